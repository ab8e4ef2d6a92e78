import type { RouterCall } from '../../model/action-result.js';
import { focusPath, type StateTree, type TreeRoute } from '../../model/tree.js';
import { namesOf, navigatorName } from '../../model/words.js';
import { treeChanges, type RouteChange } from '../step-changes.js';
import { focusedIn } from './handled.js';

type State = StateTree | undefined;

/** What differs between two states, for a step in which no router was asked. */
export function describeChanges(before: State, after: State): string {
  const { added, removed, params, focus } = treeChanges(before, after);
  const clauses = hostsOf([...removed, ...added]).map((host) => {
    const [went, came] = [removed, added].map((changes) => namesIn(changes, host));
    if (isUnmounted(removed, host)) return `${host} is not mounted now`;
    if (went && came) return `${host} replaced ${went} with ${went === came ? 'a new one' : came}`;
    return went ? `${host} removed ${went}` : `${host} added ${came}`;
  });
  if (params.length > 0) {
    clauses.push(`the params of ${namesOf(params.map(({ route }) => route))} changed`);
  }
  const to = focus?.to;
  if (to && !added.some(({ route }) => route === to)) {
    clauses.push(clauses.length > 0 ? `showing ${to.name}` : `the focus moved to ${to.name}`);
  }
  return clauses.join(', ');
}

/**
 * What followed in navigators other than those that took an action: a parent brings the handler into
 * view, a blurred tab is reset, a new navigator opens on a screen.
 */
export function describeSideEffects(
  before: State,
  after: State,
  handlers: readonly RouterCall[],
): string[] {
  const tookNothing = (host: TreeRoute | undefined) =>
    !handlers.some((handler) => handler.host?.name === host?.name);
  const changes = treeChanges(before, after);
  const removed = changes.removed.filter(({ host }) => tookNothing(host));
  const clauses = hostsOf(removed).map((host) => {
    if (isUnmounted(removed, host)) return `${host} is not mounted now`;
    return namesIn(changes.added, host)
      ? `${host} started afresh`
      : `${host} removed ${namesIn(removed, host)}`;
  });

  const [from, to] = [focusPath(before), focusPath(after)];
  const depth = to.findIndex(
    ({ key, name }, at) => key !== from[at]?.key || name !== from[at].name,
  );
  const [host, arrived] = [to[depth - 1], to[depth]];
  if (!arrived) return clauses;
  const isDescribed = (route: TreeRoute) =>
    handlers.some((handler) => focusOf(handler, 'after') === route.name);
  // In 2 and 3 a drawer switches in silence, and is only seen to close.
  const isSwitchDescribed =
    from[depth]?.name === arrived.name ||
    handlers.some(
      (handler) =>
        focusOf(handler, 'after') === arrived.name && focusOf(handler, 'before') !== arrived.name,
    );
  if (from[depth] && !isSwitchDescribed && (host?.state ?? after)?.type !== 'stack') {
    clauses.unshift(`${navigatorName(host)} switched to ${arrived.name}`);
  }
  const shown = to.at(-1) ?? arrived;
  return shown === arrived || isDescribed(shown) ? clauses : [...clauses, `showing ${shown.name}`];
}

function focusOf(asked: RouterCall, when: 'before' | 'after'): string | undefined {
  const state = asked[when];
  return state && focusedIn(state, asked.type === 'stack')?.name;
}

/** The library leaves out the state of a navigator that is not mounted, even if it still has it. */
function isUnmounted(removed: readonly RouteChange[], name: string): boolean {
  return removed.some(({ host }) => host?.name === name && !host.state);
}

function hostsOf(changes: readonly RouteChange[]): string[] {
  return [...new Set(changes.map(({ host }) => navigatorName(host)))];
}

function namesIn(changes: readonly RouteChange[], host: string): string {
  return namesOf(changes.flatMap((one) => (navigatorName(one.host) === host ? one.route : [])));
}

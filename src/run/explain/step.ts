import type { Action } from '../../model/action.js';
import type { CallRecord, Effect } from '../../model/effect.js';
import { focusedRoute, type StateTree } from '../../model/tree.js';
import { treeChanges, type RouteChange } from '../changes.js';
import { explainCall } from './call.js';
import { listOf, namesOf, navigatorName, plural } from './words.js';

/** An action, or the launch if there is none, with what the engine saw and the states around it. */
export interface Moment {
  readonly action?: Action;
  readonly effect: Effect;
  readonly before: StateTree | undefined;
  readonly after: StateTree | undefined;
}

const MOST_CALLS = 6;

/** What happened and why, from what was observed. */
export function explain(moment: Moment): string {
  const { action, effect, after } = moment;
  const { calls } = effect;
  if (effect.outcome === 'threw' && calls.length === 1) return calls.map(explainCall).join('');
  const focused = focusedRoute(after)?.name;
  if (!action) return focused === undefined ? 'no navigator is rendered' : `opened on ${focused}`;
  if (action.verb === 'restart') return explainRestart(moment);
  if (action.verb === 'wait') {
    return [`${action.milliseconds} ms passed`, describeChanges(moment)].filter(Boolean).join(': ');
  }
  const told = calls.map((call) => explainCall(call) || withoutDispatch(call, moment));
  const text = joinRepeats(told);
  const lastTaker = calls.flatMap(({ asked }) => asked).findLast((asked) => asked.after);
  return lastTaker ? text + arrival(moment, lastTaker.after?.routes ?? []) : text;
}

/** Names the screen that came into view, where it lies inside the route that the taker chose. */
function arrival({ before, after }: Moment, siblings: readonly { name: string }[]): string {
  const [from, to] = [focusedRoute(before), focusedRoute(after)];
  if (!to || (from?.key === to.key && from.name === to.name)) return '';
  return siblings.some(({ name }) => name === to.name) ? '' : `, showing ${to.name}`;
}

function withoutDispatch({ action }: CallRecord, moment: Moment): string {
  const alone = moment.effect.calls.every(({ asked }) => asked.length === 0);
  const changes = alone ? describeChanges(moment) : '';
  if (action.verb === 'set') {
    const values = Object.entries(action.flags).map(
      ([flag, value]) => `${flag} is ${JSON.stringify(value)}`,
    );
    if (!alone) return listOf(values);
    if (moment.action?.verb === 'set') return changes || 'no screen came or went';
    return changes ? `${listOf(values)}, so ${changes}` : listOf(values);
  }
  if (action.verb === 'tabPress' && !changes) return `${action.name} already had the focus`;
  return changes || 'nothing changed';
}

/** Keys may be new after a restart, so the two states are compared by their names alone. */
function explainRestart({ before, after }: Moment): string {
  const changes = describeChanges({ before: withoutKeys(before), after: withoutKeys(after) });
  const focused = focusedRoute(after)?.name;
  if (changes) return `started again from the saved state, but ${changes}`;
  return `started again from the saved state${focused === undefined ? '' : `, on ${focused}`}`;
}

function withoutKeys(tree: StateTree | undefined): StateTree | undefined {
  if (!tree) return undefined;
  const routes = tree.routes.map((route) => ({
    ...route,
    key: '',
    state: withoutKeys(route.state),
  }));
  return { ...tree, routes };
}

function describeChanges({ before, after }: Pick<Moment, 'before' | 'after'>): string {
  const { added, removed, params, focus } = treeChanges(before, after);
  const hosts = new Set([...removed, ...added].map(({ host }) => navigatorName(host)));
  const clauses = [...hosts].map((host) => {
    const [went, came] = [removed, added].map((changes) => namesIn(changes, host));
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

function namesIn(changes: readonly RouteChange[], host: string): string {
  return namesOf(changes.flatMap((one) => (navigatorName(one.host) === host ? one.route : [])));
}

function joinRepeats(sentences: readonly string[]): string {
  const runs: { text: string; count: number }[] = [];
  for (const text of sentences) {
    const last = runs.at(-1);
    if (last?.text === text) last.count++;
    else runs.push({ text, count: 1 });
  }
  const told = runs.map(({ text, count }) =>
    count === 1 ? text : `${text} (${count === 2 ? 'twice' : plural(count, 'time')})`,
  );
  if (told.length > MOST_CALLS) {
    const skipped = runs.slice(3, -2).reduce((sum, { count }) => sum + count, 0);
    told.splice(3, told.length - 5, `${skipped} more calls`);
  }
  return told.join('; then ');
}

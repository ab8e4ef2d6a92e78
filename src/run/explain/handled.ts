import type { RouterCall, RouterState } from '../../model/action-result.js';
import { isObject } from '../../model/json.js';
import { namesOf } from '../../model/words.js';
import { pairRoutes, sameParams } from '../step-changes.js';
import { requestOf } from './request.js';

type Route = RouterState['routes'][number];

export const NO_CHANGE = 'took it and changed nothing';

/**
 * What a navigator did, read from its state before and after. It follows the navigator's name.
 * `named` is a screen that the sentence has already mentioned, and may call "it".
 */
export function describeHandled(asked: RouterCall, after: RouterState, named?: string): string {
  const { before } = asked;
  const { type, name } = requestOf(asked.action);
  const isStack = asked.type === 'stack';
  const [earlier, now] = [shown(before, isStack), shown(after, isStack)];
  const [from, to] = [focusedIn(before, isStack), focusedIn(after, isStack)];
  if (type === 'RESET') {
    return `reset to ${isStack || !to ? stackOf(now) : to.name}`;
  }
  const { pairs, gone } = pairRoutes(earlier, now);
  const added = pairs.flatMap(([old, route]) => (old ? [] : route));
  const edited = pairs.flatMap(([old, route]) => (old && !sameParams(old, route) ? route : []));
  const moved = from?.key !== to?.key || from?.name !== to?.name;
  const call = (routes: readonly Route[]) =>
    named !== undefined && routes.length === 1 && routes[0]?.name === named
      ? 'it'
      : namesOf(routes);

  const clauses: string[] = [];
  const arrived = moved && to && !added.includes(to) ? to : undefined;
  const withParams = arrived && edited.includes(arrived) ? ' with new params' : '';
  if (!isStack) {
    const verb = type === 'GO_BACK' ? 'went back to' : 'switched to';
    if (to && from?.name !== to.name) clauses.push(`${verb} ${call([to])}${withParams}`);
    else if (added.length > 0) clauses.push(`made a new ${namesOf(added)}`);
  } else if (added.length > 0 && gone.length > 0) {
    clauses.push(`replaced ${namesOf(gone)} with ${call(added)}`);
  } else if (added.length > 0) {
    const repeats = added.length === 1 && earlier.some((route) => route.name === added[0]?.name);
    clauses.push(`pushed ${repeats ? `another ${namesOf(added)}` : call(added)}`);
  } else if (arrived && gone.length > 0) {
    clauses.push(`went back to ${call([arrived])}${withParams}`);
    if (gone.length > 1 || name !== undefined)
      clauses.push(`removed ${namesOf(gone) === arrived.name ? 'the one above' : namesOf(gone)}`);
  } else if (arrived) {
    clauses.push(`moved ${call([arrived])} to the top${withParams}`);
  } else if (gone.length > 0) {
    clauses.push(`removed ${namesOf(gone)}`);
  }
  const others = edited.filter((route) => route !== arrived);
  if (others.length > 0) clauses.push(`changed the params of ${namesOf(others)}`);
  if (asked.type === 'drawer' && isOpen(before) !== isOpen(after)) {
    clauses.push(`${isOpen(after) ? 'opened' : 'closed'} the drawer`);
  }
  if (!to && now.length > 0) clauses.push(`set its index to ${String(after.index)}`);
  if (clauses.length > 0) return clauses.join(' and ');
  if (type === 'PRELOAD' && name !== undefined) return `preloaded ${name === named ? 'it' : name}`;
  if (name !== undefined && name === to?.name) return `was already on ${name}`;
  return NO_CHANGE;
}

/** In 8, a stack keeps its preloaded routes past the index. A faulty router can leave holes. */
function shown({ routes, index }: RouterState, isStack: boolean): readonly Route[] {
  const end = isStack && index !== undefined && index >= 0 ? index + 1 : undefined;
  return routes.slice(0, end).filter(Boolean);
}

export function focusedIn({ routes, index }: RouterState, isStack: boolean): Route | undefined {
  return routes[index ?? (isStack ? routes.length - 1 : 0)];
}

function stackOf(routes: readonly Route[]): string {
  if (routes.length === 0) return 'no screens';
  const names = routes.map(({ name }) => name);
  return (names.length > 5 ? [...names.slice(0, 2), '…', ...names.slice(-2)] : names).join(' > ');
}

/** From 5 on, an entry in `history` means that the drawer is not in its default position. */
function isOpen(state: RouterState): boolean {
  const { open, history, default: status } = state as RouterState & Record<string, unknown>;
  if (typeof open === 'boolean') return open;
  const entries = Array.isArray(history) ? history.filter(isObject) : [];
  return entries.some(({ type }) => type === 'drawer') !== (status === 'open');
}

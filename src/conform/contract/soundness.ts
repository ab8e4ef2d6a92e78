import { isObject } from '../../model/json.js';

/** What is wrong with one navigator's state, in the terms that every version shares. */
export function whyUnsound(
  state: unknown,
  names: readonly string[],
  nameField: 'name' | 'routeName',
): string | undefined {
  if (!isObject(state) || !Array.isArray(state.routes)) return 'The answer is no state.';
  const { index } = state;
  const routes: unknown[] = state.routes;
  if (routes.length === 0) return 'The state has no routes.';
  if (typeof index !== 'number' || !(index in routes)) {
    return `The index is ${String(index)}, but the last route is at ${routes.length - 1}.`;
  }
  const keys = new Set<unknown>();
  for (const route of routes) {
    if (!isObject(route) || typeof route.key !== 'string') return 'A route has no key.';
    const name = String(route[nameField]);
    if (!names.includes(name)) return `The state holds ${name}, which is not one of the screens.`;
    if (keys.has(route.key)) return `${name} has the same key as an earlier route.`;
    keys.add(route.key);
  }
  const history: unknown[] = Array.isArray(state.history) ? state.history : [];
  return history.some((entry) => isObject(entry) && entry.type === 'route' && !keys.has(entry.key))
    ? 'The history names a route that is not in the state.'
    : undefined;
}

import { findMismatch } from '../../checks/contains.js';
import type { Matchers } from '../../model/expectation.js';
import { isObject, type JsonObject } from '../../model/json.js';
import type { AppView } from '../../model/session.js';
import { printShape } from '../../model/shape.js';
import { focusedRoute, type LiveRoute, type LiveTree, type StateTree } from '../../model/tree.js';
import { searchFault, type Fault } from './fault.js';

/** The state as an app would save it. Objects are not edited while `no-mutation` holds. */
export interface Saved {
  readonly tree: LiveTree | undefined;
  readonly state: unknown;
}

type Fields = Readonly<Record<string, unknown>>;

/** What the library makes anew, and what has no effect once the app has started. */
const UNPROMISED = new Set(
  'key stale routeNames preloadedRouteKeys routeKeyHistory isTransitioning'.split(' '),
);

export function save(view: AppView): Saved {
  return { tree: view.tree(), state: view.rawState() };
}

/**
 * New keys are no fault, nor is state that a navigator adds when it mounts. Nor is the state of a
 * lazy tab, which the library keeps out of sight until the tab is shown again.
 */
export function restartFault(before: Saved, view: AppView): Fault | undefined {
  const after = save(view);
  const hidden = new Set<object>();
  const tree = before.tree && visiblePart(before.tree, after.tree, view, hidden);
  const fault = (message: string, expect: Matchers) =>
    searchFault('restart-restores', message, {
      isPassing: true,
      ending: { action: { verb: 'restart' }, expect },
    });
  if (isRestored(before.state, after.state, hidden)) {
    if (!tree || !after.tree || keepsHistory(tree, after.tree)) return undefined;
    const state = promised(before.state, hidden, true);
    return state && fault('A restart changes the order of the history.', { state });
  }
  const state = promised(before.state, hidden, false);
  const mismatch = state && findMismatch(state, after.state);
  if (!mismatch) return undefined;
  const [shape, restored] = [printShape(tree), printShape(after.tree)];
  if (shape !== restored) return fault(`A restart turns ${shape} into ${restored}.`, { shape });
  const route = focusedRoute(tree);
  const params = JSON.parse(JSON.stringify(route?.params ?? {})) as JsonObject;
  if (findMismatch(params, focusedRoute(after.tree)?.params ?? {})) {
    return fault(`A restart changes the params of ${route?.name}.`, { params });
  }
  return fault(`A restart changes state${mismatch.path}.`, { state });
}

/** The saved tree without the navigators that have not mounted again, whose states go in `hidden`. */
function visiblePart(
  saved: LiveTree,
  restored: LiveTree | undefined,
  view: AppView,
  hidden: Set<object>,
): StateTree {
  let mounted: LiveRoute[] | undefined;
  const trim = (route: LiveRoute, now: LiveRoute | undefined) => {
    if (!route.state || now?.name !== route.name) return route;
    if (now.state || (mounted ??= view.mounted()).includes(now)) {
      return { ...route, state: visiblePart(route.state, now.state, view, hidden) };
    }
    hidden.add(route.state.source);
    return { ...route, state: undefined };
  };
  // A preloaded screen's navigator starts afresh, and no person has seen it.
  for (const { state } of saved.preloaded ?? []) if (state) hidden.add(state.source);
  return { ...saved, routes: saved.routes.map((route, at) => trim(route, restored?.routes[at])) };
}

/** A quick yes for the usual case. After a no, the states are compared as JSON. */
function isRestored(saved: unknown, now: unknown, hidden: ReadonlySet<object>, depth = 0): boolean {
  if (saved === undefined || saved === now) return true;
  if (typeof saved !== 'object' || saved === null || depth > 100) return false;
  if (hidden.has(saved)) return true;
  if (typeof now !== 'object' || now === null) return false;
  if (Array.isArray(saved)) {
    return (
      Array.isArray(now) &&
      now.length === saved.length &&
      saved.every((item, at) => isRestored(item, now[at], hidden, depth + 1))
    );
  }
  for (const field in saved) {
    if (UNPROMISED.has(field)) continue;
    const value = (saved as Fields)[field];
    if (!isRestored(value, (now as Fields)[field], hidden, depth + 1)) return false;
  }
  return true;
}

function keepsHistory(saved: StateTree, restored: StateTree): boolean {
  const order = ({ history = [], routes }: StateTree) =>
    history.map((key) => routes.findIndex((route) => route.key === key)).join();
  if (saved.history?.length === restored.history?.length && order(saved) !== order(restored)) {
    return false;
  }
  return saved.routes.every(({ state }, at) => {
    const now = restored.routes[at]?.state;
    return !state || !now || keepsHistory(state, now);
  });
}

/** Undefined if the state cannot be saved, which `survives-json` reports. */
function promised(
  state: unknown,
  hidden: ReadonlySet<object>,
  withHistoryKeys: boolean,
): JsonObject | undefined {
  const replacer = (_field: string, value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (hidden.has(value)) return undefined;
    if (withHistoryKeys && value.type === 'route') return value;
    return Object.fromEntries(Object.entries(value).filter(([key]) => !UNPROMISED.has(key)));
  };
  try {
    return JSON.parse(JSON.stringify(state, replacer)) as JsonObject;
  } catch {
    return undefined;
  }
}

import { findMismatch } from '../../checks/find-mismatch.js';
import { screensOf } from '../../model/app.js';
import { attempt } from '../../model/attempt.js';
import { supports, type Version } from '../../model/capabilities.js';
import type { Matchers } from '../../model/expectation.js';
import { isObject, withFields, type JsonObject } from '../../model/json.js';
import { conditionsOf } from '../../model/screen-locations.js';
import type { AppView } from '../../model/session.js';
import { printShape } from '../../model/shape.js';
import {
  allRoutes,
  focusedRoute,
  type LiveRoute,
  type LiveTree,
  type StateTree,
  type TreeRoute,
} from '../../model/tree.js';
import type { SearchContext } from '../context.js';
import { searchFault, type Fault } from './fault.js';

/** The state as an app would save it. Objects are not edited while `no-mutation` holds. */
export interface Saved {
  readonly tree: LiveTree | undefined;
  readonly state: unknown;
}

type Excuse = (route: LiveRoute) => boolean;

interface Comparison {
  readonly view: AppView;
  readonly isExcused: Excuse;
  /** Takes the library's states that are not to be compared. */
  readonly hidden: Set<object>;
  mounted?: readonly LiveRoute[];
}

type Fields = Readonly<Record<string, unknown>>;

/** What the library makes anew, and what has no effect once the app has started. */
const NOT_RESTORED = new Set(
  'key stale routeNames preloadedRouteKeys routeKeyHistory isTransitioning'.split(' '),
);

const NESTED_PARAMS =
  'React Navigation follows a route’s screen or state param again when it restores saved state. ' +
  'This matters only if the app saves its state.';

export function save(view: AppView): Saved {
  return { tree: view.tree(), state: view.rawState() };
}

/**
 * The library reads a route's `screen` and `state` params again at a restart, and may prefer them
 * to the saved state. That is told apart from other faults, and only if the app passed them itself.
 */
export function restartFault(
  before: Saved,
  view: AppView,
  context: SearchContext,
): Fault | undefined {
  const { mode, engine: version } = context;
  const fault = difference(before, view, version, hasNestedParams);
  if (fault || mode === 'api' || !allRoutes(before.tree).some(hasNestedParams)) return fault;
  const known = difference(before, view, version, () => false);
  return (
    known && { ...known, cause: 'nested params', meaning: NESTED_PARAMS, isLibraryFault: true }
  );
}

function hasNestedParams({ params, state }: LiveRoute): boolean {
  return state !== undefined && (params?.screen !== undefined || params?.state !== undefined);
}

/**
 * New keys are no fault, nor is state that a navigator adds when it mounts. Nor is the state of a
 * lazy tab, which the library keeps out of sight until the tab is shown again.
 */
function difference(
  before: Saved,
  view: AppView,
  version: Version,
  isExcused: Excuse,
): Fault | undefined {
  const after = save(view);
  const hidden = new Set<object>();
  const tree = before.tree && comparablePart(before.tree, after.tree, { view, hidden, isExcused });
  const fault = (message: string, expect: Matchers) =>
    searchFault('restart-restores', message, {
      isRecoverable: true,
      lastStep: { action: { verb: 'restart' }, expect },
    });
  const isAlike = !tree || !after.tree || keepsHistory(tree, after.tree, version);
  if (isAlike && isRestored(before.state, after.state, hidden)) return undefined;
  const state = restorablePart(before.state, hidden, !isAlike);
  const mismatch = state && findMismatch(state, after.state);
  if (!mismatch) return undefined;
  const [shape, restored] = [printShape(tree), printShape(after.tree)];
  if (shape !== restored) return fault(`A restart turns ${shape} into ${restored}.`, { shape });
  const route = focusedRoute(tree);
  const params = JSON.parse(JSON.stringify(route?.params ?? {})) as JsonObject;
  if (findMismatch(params, focusedRoute(after.tree)?.params ?? {})) {
    return fault(`A restart changes the params of ${route?.name}.`, { params });
  }
  const what = isAlike ? `state${mismatch.path}` : 'the history that back follows';
  return fault(`A restart changes ${what}.`, { state });
}

/** The saved tree, with what came back in place of the states that are not to be compared. */
function comparablePart(
  saved: LiveTree,
  restored: LiveTree | undefined,
  comparison: Comparison,
): StateTree {
  const { view, hidden, isExcused } = comparison;
  const trim = (route: LiveRoute, now: LiveRoute | undefined) => {
    if (!route.state || now?.name !== route.name) return route;
    if (!isExcused(route) && (now.state || (comparison.mounted ??= view.mounted()).includes(now))) {
      return withFields<TreeRoute>(route, {
        state: comparablePart(route.state, now.state, comparison),
      });
    }
    hidden.add(route.state.source);
    return withFields(route, { state: now.state });
  };
  // A preloaded screen's navigator starts afresh, and no person has seen it.
  for (const { state } of saved.preloaded ?? []) if (state) hidden.add(state.source);
  const routes = saved.routes.map((route, at) => trim(route, restored?.routes[at]));
  return withFields<StateTree>(saved, { routes });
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
    if (NOT_RESTORED.has(field) || isStockHistory(saved as Fields, field)) continue;
    const value = (saved as Fields)[field];
    if (!isRestored(value, (now as Fields)[field], hidden, depth + 1)) return false;
  }
  return true;
}

/** The library rewrites its entries, so this is compared through the tree. */
function isStockHistory(owner: Fields, field: string): boolean {
  const { history } = owner;
  if (field !== 'history' || !('routes' in owner) || !Array.isArray(history)) return false;
  return history.every((entry) => isObject(entry) && 'type' in entry);
}

/** Early tab routers leave their history behind when screens come and go, until a restart. */
function repairsHistory({ definition }: LiveTree, version: Version): boolean {
  if (!definition || supports(version, 'historyFollowsScreenChanges')) return false;
  return screensOf(definition).some(
    (screen) => screen.navigationKey !== undefined || conditionsOf(screen, definition).length > 0,
  );
}

function keepsHistory(saved: StateTree, restored: LiveTree, version: Version): boolean {
  const order = ({ history = [], routes }: StateTree) =>
    history.map((key) => routes.findIndex((route) => route.key === key)).join();
  if (saved.open !== restored.open) return false;
  if (order(saved) !== order(restored) && !repairsHistory(restored, version)) return false;
  return saved.routes.every(({ state }, at) => {
    const now = restored.routes[at]?.state;
    return !state || !now || keepsHistory(state, now, version);
  });
}

/** Undefined if the state cannot be saved, which `survives-json` reports. */
function restorablePart(
  state: unknown,
  hidden: ReadonlySet<object>,
  withHistory: boolean,
): JsonObject | undefined {
  const replacer = (_field: string, value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (hidden.has(value)) return undefined;
    if (value.type === 'route' && withHistory) return { type: 'route', key: value.key };
    const isRestorable = (field: string) =>
      !NOT_RESTORED.has(field) && (withHistory || !isStockHistory(value, field));
    return Object.fromEntries(Object.entries(value).filter(([field]) => isRestorable(field)));
  };
  return attempt(() => JSON.parse(JSON.stringify(state, replacer)) as JsonObject);
}

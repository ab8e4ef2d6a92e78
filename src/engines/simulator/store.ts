/* Each navigator reads and writes its state through its parent's, up to the container's store. */
import { isObject, withFields } from '../../model/json.js';
import type { RawRoute, RawState } from '../modern/types.js';
import { focusedKey, isReady, nodeBelow, sceneOf, type Mounted, type TreeNode } from './mounted.js';
import type { Simulation } from './simulation.js';

/** What the store holds for this navigator, ready or not. */
export function storedState(sim: Simulation, { mounted, parent }: TreeNode): RawState | undefined {
  if (!parent) return sim.store;
  return routeWithKey(getState(sim, parent).routes, mounted.instance.host?.key)?.state;
}

export function getState(sim: Simulation, node: TreeNode): RawState {
  const { mounted, unmounted } = node;
  const isPrivate = unmounted && sim.traits.afterUnmount === 'keeps-privately';
  const state = isPrivate ? unmounted.privateState : storedState(sim, node);
  return readyState(mounted, state);
}

function readyState({ fallback, instance }: Mounted, stored: RawState | undefined): RawState {
  return stored !== fallback && isReady(stored, instance) ? stored : fallback;
}

/** As `navigation.getState()` answers. */
export function stateSeenAt(sim: Simulation, node: TreeNode): RawState {
  const state = getState(sim, node);
  if (sim.waiting) return state;
  const { initial, state: rendered } = node.mounted;
  const isOverwritten = sim.traits.keepsOverwrittenState && state === initial.state;
  if (!isOverwritten || node.unmounted || rendered === state) return state;
  // The answer comes from a second render that React discards, in which a new route gets another key.
  const routes = rendered.routes.map((route) =>
    routeWithKey(state.routes, route.key) ? route : { ...route, key: `${route.key} again` },
  );
  return { ...rendered, routes };
}

export function setState(sim: Simulation, node: TreeNode, state: RawState): void {
  const { unmounted } = node;
  const { afterUnmount } = sim.traits;
  if (unmounted && afterUnmount === 'keeps-privately') unmounted.privateState = state;
  else if (!unmounted?.cleanedUp || afterUnmount === 'stores') store(sim, node, state);
}

export function store(
  sim: Simulation,
  { mounted, parent }: TreeNode,
  child: RawState | undefined,
): void {
  if (!parent) {
    sim.store = child;
    return;
  }
  const state = getState(sim, parent);
  const route = routeWithKey(state.routes, mounted.instance.host?.key);
  const clears = sim.traits.nestedParams === 'cleared' && hasNestedParams(route?.params);
  if (sim.traits.skipsEqualChildState && (!route || route.state === child) && !clears) return;
  const routes = state.routes.slice();
  if (route) {
    const kept = clears ? withoutNestedParams(route) : route;
    routes[routes.lastIndexOf(route)] = withFields(kept, { state: child });
  }
  const next = withFields(state, { routes });
  const around = parent.mounted;
  if (state === around.state && state === around.computed && !clears) around.sameOutside = next;
  setState(sim, parent, next);
}

export function hasNestedParams(params: RawRoute['params']): boolean {
  return typeof params?.screen === 'string' || isObject(params?.state);
}

function withoutNestedParams({ params: given, ...route }: RawRoute): RawRoute {
  const { state, screen, params, initial, ...rest } = given ?? {};
  return Object.keys(rest).length > 0 ? { ...route, params: rest } : route;
}

/** Whether its parent knows of it. A screen's effect can run before a new navigator's own. */
export function isRegistered({ traits, waiting }: Simulation, { instance }: Mounted): boolean {
  return !waiting?.has(instance) || waiting.get(instance) !== undefined || traits.registersEarly;
}

/** The route as it was last rendered. */
export function routeOf({ mounted: { state } }: TreeNode, key: string): RawRoute | undefined {
  return routeWithKey(state.routes, key) ?? state.preloadedRoutes?.find((one) => one.key === key);
}

export function routeWithKey(routes: readonly RawRoute[], key?: string): RawRoute | undefined {
  for (let position = routes.length - 1; position >= 0; position--) {
    if (routes[position]?.key === key) return routes[position];
  }
  return undefined;
}

/** As `navigation.isFocused()` answers: from the store, which may be ahead of the last render. */
export function isFocused(
  sim: Simulation,
  { mounted, parent }: TreeNode,
  stateAt = stateSeenAt,
): boolean {
  if (!parent) return true;
  if (mounted.inPlaceholder) return false;
  const key = focusedKey(stateAt(sim, parent));
  return key === mounted.instance.host?.key && isFocused(sim, parent, stateAt);
}

/** The same navigator after later renders, or as it was when it unmounted. */
export function currentNode(sim: Simulation, node: TreeNode): TreeNode {
  const { instance } = node.mounted;
  const parent = node.parent && currentNode(sim, node.parent);
  const live = parent ? sceneOf(parent.mounted, instance.host?.key)?.child : sim.root;
  if (live?.instance === instance && !parent?.unmounted) {
    return live === node.mounted && parent === node.parent ? node : nodeBelow(parent, live);
  }
  const unmounted =
    node.unmounted ?? sim.unmounted.find(({ mounted }) => mounted.instance === instance);
  return { mounted: unmounted?.mounted ?? node.mounted, parent, unmounted };
}

/** `getRootState()`: the state of every mounted navigator, and of no other. */
export function snapshot(
  mounted: Mounted,
  stored: RawState | undefined,
  cached: boolean,
): RawState {
  const state = readyState(mounted, stored);
  if (cached && mounted.snapshot && mounted.snapshotOf === state) return mounted.snapshot;
  const { routes } = state;
  let shown: RawRoute[] | undefined;
  let next = 0;
  for (let position = 0; position < routes.length; position++) {
    const route = routes[position] as RawRoute;
    const inner = route.state;
    if (inner === undefined && !mounted.config.hasHosts) continue;
    const { key } = route;
    const inOrder = next < mounted.scenes.length ? mounted.scenes[next] : undefined;
    const child = (inOrder?.key === key ? (next++, inOrder) : sceneOf(mounted, key))?.child;
    const childState = child && snapshot(child, inner, cached);
    if (childState === inner) continue;
    // The same object as last time, if it can be, so that the checks pass over it.
    const memo = cached && child?.route === route ? child : undefined;
    let copy = memo?.snapshotRoute;
    if (!copy || copy.state !== childState) copy = withFields(route, { state: childState });
    if (memo) memo.snapshotRoute = copy;
    (shown ??= routes.slice())[position] = copy;
  }
  mounted.snapshotOf = state;
  return (mounted.snapshot = shown ? withFields(state, { routes: shown }) : state);
}

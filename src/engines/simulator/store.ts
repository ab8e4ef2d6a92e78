/* Each navigator reads and writes its state through its parent's, up to the container's store. */
import { isObject } from '../../model/json.js';
import type { RawRoute, RawState } from '../modern/types.js';
import { focusedKey, isReady, nodeBelow, sceneOf, type Mounted, type TreeNode } from './mounted.js';
import type { Simulation } from './simulation.js';

/** What the store holds for this navigator, ready or not. */
export function storedState(sim: Simulation, { mounted, parent }: TreeNode): RawState | undefined {
  if (!parent) return sim.store;
  const { routes } = getState(sim, parent);
  return routes[positionOf(routes, mounted.instance.host?.key)]?.state;
}

export function getState(sim: Simulation, node: TreeNode): RawState {
  const { mounted, unmounted } = node;
  const isPrivate = unmounted && sim.traits.afterUnmount === 'keeps-privately';
  const state = isPrivate ? unmounted.privateState : storedState(sim, node);
  return isReady(state, mounted.instance) ? state : mounted.fallback;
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
    positionOf(state.routes, route.key) < 0 ? { ...route, key: `${route.key} again` } : route,
  );
  return withRoutes(rendered, routes);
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
  const position = positionOf(state.routes, mounted.instance.host?.key);
  const route = state.routes[position];
  const clears = sim.traits.nestedParams === 'cleared' && hasNestedParams(route?.params);
  if (sim.traits.skipsEqualChildState && (!route || route.state === child) && !clears) return;
  const routes = state.routes.slice();
  if (route) routes[position] = withState(clears ? withoutNestedParams(route) : route, child);
  setState(sim, parent, withRoutes(state, routes));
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
  const route = state.routes[positionOf(state.routes, key)];
  return route ?? state.preloadedRoutes?.find((preloaded) => preloaded.key === key);
}

export function positionOf(routes: readonly RawRoute[], key: string | undefined): number {
  let position = routes.length - 1;
  while (position >= 0 && routes[position]?.key !== key) position--;
  return position;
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
  const state = isReady(stored, mounted.instance) ? stored : mounted.fallback;
  if (cached && mounted.snapshot && mounted.snapshotOf === state) return mounted.snapshot;
  let routes: RawRoute[] | undefined;
  let next = 0;
  for (let position = 0; position < state.routes.length; position++) {
    const route = state.routes[position] as RawRoute;
    const inOrder = mounted.scenes[next];
    const scene = inOrder?.key === route.key ? (next++, inOrder) : sceneOf(mounted, route.key);
    const child = scene?.child && snapshot(scene.child, route.state, cached);
    if (child !== route.state)
      (routes ??= state.routes.slice())[position] = withState(route, child);
  }
  mounted.snapshotOf = state;
  return (mounted.snapshot = routes ? withRoutes(state, routes) : state);
}

/* A spread would give each copy a hidden class of its own, which slows all code that reads it. */

function withState(route: RawRoute, state: RawState | undefined): RawRoute {
  const copy: { state?: RawState } = Object.assign({}, route);
  copy.state = state;
  return copy as RawRoute;
}

function withRoutes(state: RawState, routes: readonly RawRoute[]): RawState {
  const copy: { routes: readonly RawRoute[] } = Object.assign({}, state);
  copy.routes = routes;
  return copy as RawState;
}

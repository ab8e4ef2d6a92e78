/* Each navigator reads and writes its state through its parent's, up to the container's store. */
import type { RawRoute, RawState } from '../modern/types.js';
import { focusedKey, isReady, placeBelow, sceneOf, type Mounted, type Place } from './mounted.js';
import type { World } from './world.js';

/** What the store holds for this navigator, ready or not. */
export function storedState(world: World, { mounted, parent }: Place): RawState | undefined {
  if (!parent) return world.store;
  const { routes } = getState(world, parent);
  return routes[positionOf(routes, mounted.identity.host?.key)]?.state;
}

export function getState(world: World, place: Place): RawState {
  const { mounted, gone } = place;
  const isPrivate = gone && world.traits.afterUnmount === 'keeps-privately';
  const state = isPrivate ? gone.privateState : storedState(world, place);
  return isReady(state, mounted.identity) ? state : mounted.fallback;
}

/** As `navigation.getState()` answers between renders. */
export function stateSeenAt(world: World, place: Place): RawState {
  const state = getState(world, place);
  const { seed, state: rendered } = place.mounted;
  return world.traits.recallsLostState && state === seed.state && !place.gone ? rendered : state;
}

export function setState(world: World, place: Place, state: RawState): void {
  const { gone } = place;
  const { afterUnmount } = world.traits;
  if (gone && afterUnmount === 'keeps-privately') gone.privateState = state;
  else if (!gone?.cleanedUp || afterUnmount === 'stores') store(world, place, state);
}

export function store(world: World, { mounted, parent }: Place, child: RawState | undefined): void {
  if (!parent) {
    world.store = child;
    return;
  }
  const state = getState(world, parent);
  const position = positionOf(state.routes, mounted.identity.host?.key);
  const route = state.routes[position];
  if (world.traits.skipsEqualChildState && (!route || route.state === child)) return;
  const routes = state.routes.slice();
  if (route) routes[position] = withState(route, child);
  setState(world, parent, withRoutes(state, routes));
}

export function positionOf(routes: readonly RawRoute[], key: string | undefined): number {
  let position = routes.length - 1;
  while (position >= 0 && routes[position]?.key !== key) position--;
  return position;
}

/** As `navigation.isFocused()` answers: from the store, which may be ahead of the last render. */
export function isFocused(
  world: World,
  { mounted, parent }: Place,
  stateAt = stateSeenAt,
): boolean {
  if (!parent) return true;
  if (mounted.inPlaceholder) return false;
  const key = focusedKey(stateAt(world, parent));
  return key === mounted.identity.host?.key && isFocused(world, parent, stateAt);
}

/** The same navigator after later renders, or as it was when it unmounted. */
export function currentPlace(world: World, place: Place): Place {
  const { identity } = place.mounted;
  const parent = place.parent && currentPlace(world, place.parent);
  const live = parent ? sceneOf(parent.mounted, identity.host?.key)?.child : world.root;
  if (live?.identity === identity && !parent?.gone) {
    return live === place.mounted && parent === place.parent ? place : placeBelow(parent, live);
  }
  const gone = place.gone ?? world.gone.find(({ mounted }) => mounted.identity === identity);
  return { mounted: gone?.mounted ?? place.mounted, parent, gone };
}

/** `getRootState()`: the state of every mounted navigator, and of no other. */
export function snapshot(
  mounted: Mounted,
  stored: RawState | undefined,
  cached: boolean,
): RawState {
  const state = isReady(stored, mounted.identity) ? stored : mounted.fallback;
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

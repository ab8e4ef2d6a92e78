/* How an action finds its navigator: the caller's, then up, then down through mounted children. */
import type { RawAction } from '../../model/action-result.js';
import type { RawState } from '../modern/types.js';
import { isRemovalPrevented } from './guards.js';
import { childPlace, focusedKey, placeBelow, type Mounted, type Place } from './mounted.js';
import { getState, setState, stateSeenAt } from './store.js';
import type { World } from './world.js';

export function dispatch(world: World, place: Place, action: RawAction): void {
  if (!offer(world, place, action, [])) world.stage.unhandled = true;
}

/** The innermost focused navigator, which is where the container ref dispatches. */
export function focusedPlace(world: World): Place | undefined {
  let place = world.root && placeBelow(undefined, world.root);
  while (place?.mounted.scenes.some((scene) => scene.child)) {
    const inner = childPlace(place, focusedKey(stateSeenAt(world, place)));
    if (!inner || inner.mounted.inPlaceholder) break;
    place = inner;
  }
  return place;
}

export function canGoBack(world: World, place: Place | undefined): boolean {
  if (!place) return false;
  const state = getState(world, place);
  const options = { routeNames: state.routeNames, routeParamList: {}, routeGetIdList: {} };
  const result = place.mounted.identity.router.getStateForAction(
    state,
    { type: 'GO_BACK' },
    options,
  );
  return result !== null || canGoBack(world, place.parent);
}

function offer(world: World, place: Place, action: RawAction, visited: string[]): boolean {
  const { traits, stage } = world;
  const { mounted, parent } = place;
  const state = getState(world, place);
  if (visited.includes(state.key)) return false;
  visited.push(state.key);
  const isTarget = action.target === state.key;
  const hasTarget = typeof action.target === 'string';
  if (isTarget || !hasTarget) {
    const result = stage.ask(mounted.identity, state, action, mounted.options);
    if (result !== null || (isTarget && traits.targetAlwaysHandles)) {
      accept(world, place, action, state, result === null ? state : result);
      return true;
    }
    if (isTarget) return false;
  }
  if (parent && offer(world, parent, action, visited)) return true;
  const optedIn =
    traits.optInChildSearch &&
    (stage.blueprint.app.navigationInChildEnabled || action.type === 'NAVIGATE_DEPRECATED');
  if (place.gone || !(hasTarget || traits.searchesChildren || optedIn)) return false;
  return newestFirst(mounted).some((child) =>
    offer(world, placeBelow(place, child), action, visited),
  );
}

function newestFirst({ scenes }: Mounted): Mounted[] {
  const children: Mounted[] = [];
  for (const { child } of scenes) if (child) children.push(child);
  return children.length > 1
    ? children.sort((a, b) => b.identity.order - a.identity.order)
    : children;
}

function accept(world: World, place: Place, action: RawAction, state: RawState, result: RawState) {
  const { identity, options } = place.mounted;
  const { router } = identity;
  const isPartial = world.traits.rehydratesOnDispatch && result.stale !== false;
  const next = isPartial ? router.getRehydratedState(result, options) : result;
  if (next !== state) {
    if (isRemovalPrevented(world, place, state.routes, next.routes)) return;
    setState(world, place, next);
  }
  if (place.parent && router.shouldActionChangeFocus(action)) focusHosts(world, place);
}

function focusHosts(world: World, { mounted, parent }: Place): void {
  const key = mounted.identity.host?.key;
  if (!parent || key === undefined) return;
  const state = getState(world, parent);
  const next = parent.mounted.identity.router.getStateForRouteFocus(state, key);
  if (next !== state) setState(world, parent, next);
  focusHosts(world, parent);
}

/* The methods of navigation objects and of the container ref. */
import type { RawAction } from '../../model/action-result.js';
import { dispatch, focusedPlace } from './dispatch.js';
import { placeBelow, sceneOf, type Place, type Scene } from './mounted.js';
import { currentPlace, getState } from './store.js';
import type { World } from './world.js';

/** A screen's navigation object, as of the render in which it was looked up. */
export interface Navigation {
  readonly place: Place;
  readonly scene: Scene;
}

const asItIs = (action: unknown) => action as RawAction;

/** A method that the screen's own navigator lacks is inherited from the screen around it. */
export function invokeOnScreen(
  world: World,
  { place, scene }: Navigation,
  method: string,
  args: unknown[],
): boolean {
  const { identity } = place.mounted;
  const create = commonCreator(world, method) ?? identity.router.actionCreators?.[method];
  if (!create) {
    const host = place.parent && sceneOf(place.parent.mounted, identity.host?.key);
    if (!place.parent || !host) return false;
    return invokeOnScreen(world, { place: place.parent, scene: host }, method, args);
  }
  if (scene.placeholder) throw new Error('Actions cannot be dispatched from a placeholder screen.');
  dispatch(world, currentPlace(world, place), { source: scene.key, ...create(...args) });
  return true;
}

export function invokeOnRef(world: World, method: string, args: unknown[]): boolean {
  const create = commonCreator(world, method === 'resetRoot' ? 'reset' : method);
  if (!create) return false;
  const action = create(...args);
  const place = focusedPlace(world);
  if (!place || !world.root) {
    if (world.traits.refThrowsUnready) throw new Error('No navigator is mounted.');
  } else if (method === 'resetRoot') {
    const given = world.traits.resetRootTrustsKey ? (args[0] as { key?: string }).key : undefined;
    const target = given ?? getState(world, placeBelow(undefined, world.root)).key;
    dispatchUrgently(world, place, { ...action, target });
  } else {
    dispatch(world, place, action);
  }
  return true;
}

/** For the dispatches that core does not wrap in a transition. */
export function dispatchUrgently(world: World, place: Place, action: RawAction): void {
  const before = world.store;
  dispatch(world, place, action);
  world.urgent ||= world.store !== before;
}

function commonCreator(world: World, method: string) {
  return method === 'dispatch' ? asItIs : world.stage.blueprint.core.CommonActions[method];
}

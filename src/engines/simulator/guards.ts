import type { RawRoute } from '../modern/types.js';
import { childPlace, sceneOf, type Place } from './mounted.js';
import { getState, positionOf } from './store.js';
import type { World } from './world.js';

const NO_ROUTES: readonly RawRoute[] = [];

/** Sends `beforeRemove` to the screens that would go, last and innermost first, until one blocks. */
export function isRemovalPrevented(
  world: World,
  place: Place,
  routes: readonly RawRoute[],
  nextRoutes: readonly RawRoute[],
  asked: string[] = [],
): boolean {
  if (place.gone || routes === nextRoutes) return false;
  for (let position = routes.length - 1; position >= 0; position--) {
    const route = routes[position] as RawRoute;
    const { key } = route;
    let next = nextRoutes[position];
    if (next === route) continue;
    if (next?.key !== key) next = nextRoutes[positionOf(nextRoutes, key)];
    if (next && !(world.traits.guardsKeptRoutes && route.state && route.state !== next.state)) {
      continue;
    }
    if (asked.includes(key)) continue;
    const inner = childPlace(place, key);
    const nextInner = next?.state?.routes ?? NO_ROUTES;
    if (
      inner &&
      isRemovalPrevented(world, inner, getState(world, inner).routes, nextInner, asked)
    ) {
      return true;
    }
    if (next) continue;
    asked.push(key);
    const scene = sceneOf(place.mounted, key);
    if (!scene || scene.placeholder) continue;
    if (world.stage.beforeRemove(scene.screen, key, place.mounted.flags)) return true;
  }
  return false;
}

/* Asks the published router where the app is. */
import type { RawState } from '../modern/types.js';
import type { Library } from './library.js';
import type { RefObject, RouteInfo } from './types.js';

export function containerRefOf({ expo }: Library): RefObject | undefined {
  return expo.store?.navigationRef ?? expo.navigationRef;
}

export function containerOf(library: Library): RefObject['current'] | undefined {
  return containerRefOf(library)?.current;
}

/** What `usePathname` and `useSegments` read. */
export function routeInfoOf({ expo }: Library, state: RawState | undefined): RouteInfo | undefined {
  const { store } = expo;
  return store ? (store.routeInfo ?? store.getRouteInfo()) : expo.getRouteInfoFromState?.(state);
}

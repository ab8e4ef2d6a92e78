/* Asks the published router where the app is, and where an href would lead from there. */
import { focusPath, type LiveRoute } from '../../model/tree.js';
import type { RawState } from '../modern/types.js';
import type { Library } from './library.js';
import type { TreeReader } from './read-tree.js';
import type { RefObject, RouteInfo } from './types.js';

/** A scheme, or `//host`. The router hands these to the device. */
const EXTERNAL = /^([\w+.-]+:|\/\/)/;

export function containerOf({ expo }: Library): RefObject['current'] | undefined {
  return (expo.store?.navigationRef ?? expo.navigationRef)?.current;
}

/** What `usePathname` and `useSegments` read. */
export function routeInfoOf({ expo }: Library, state: RawState | undefined): RouteInfo | undefined {
  const { store } = expo;
  return store ? (store.routeInfo ?? store.getRouteInfo()) : expo.getRouteInfoFromState?.(state);
}

/** The routes that an href names, outermost first. None if it is not the app's. */
export function routesOfHref(
  href: string,
  options: object,
  state: RawState | undefined,
  library: Library,
  reader: TreeReader,
): LiveRoute[] {
  const container = containerOf(library);
  const linking = container && library.linkingOf(container);
  const from = routeInfoOf(library, state);
  if (!linking || !from || EXTERNAL.test(href)) return [];
  const path = library.expo.resolveHrefStringWithSegments(href, from, options);
  return focusPath(
    reader.read(lastFocused(linking.getStateFromPath(path, linking.config, from.segments))),
  );
}

/** A parsed href has each anchor first and the target last, and may have no index. */
function lastFocused(state: RawState | undefined): RawState | undefined {
  const route = state?.routes.at(-1);
  return (
    route &&
    state && { ...state, index: 0, routes: [{ ...route, state: lastFocused(route.state) }] }
  );
}

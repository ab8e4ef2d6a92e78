/* Asks the published router where an href would lead from where the app is. */
import { holds, type Flags } from '../../model/condition.js';
import type { HrefMatch } from '../../model/session.js';
import { focusPath, type LiveRoute } from '../../model/tree.js';
import type { RawState } from '../modern/types.js';
import type { Instance } from './instances.js';
import { containerOf, routeInfoOf } from './location.js';

/** A scheme, or `//host`. The router hands these to the device. */
const EXTERNAL = /^([\w+.-]+:|\/\/)/;

export function matchHref(
  instance: Instance,
  state: RawState | undefined,
  href: string,
  options: object,
): HrefMatch | undefined {
  const route = routesOf(instance, state, href, options).at(-1);
  const screen = route?.screen?.file === undefined ? undefined : route.screen;
  return route && { screen, params: route.params ?? {} };
}

/** The outermost route of an href that a Protected keeps out. */
export function protectedRouteOf(
  instance: Instance,
  state: RawState | undefined,
  href: string,
  flags: Flags,
): LiveRoute | undefined {
  if (instance.guarded.every((screen) => holds(screen.if, flags))) return undefined;
  return routesOf(instance, state, href, {}).find(
    (route) => !holds(route.screen?.if, flags, route),
  );
}

export function withScheme(url: string, scheme: string): string {
  return /^[\w+.-]+:/.test(url) ? url : `${scheme}://${url}`;
}

/** The routes that an href names, outermost first. None if it is not the app's. */
function routesOf(
  { library, reader }: Instance,
  state: RawState | undefined,
  href: string,
  options: object,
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

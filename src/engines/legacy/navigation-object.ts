import type { LiveRoute } from '../../model/tree.js';
import { DRAWER_CLOSE } from './drawer-state.js';
import type { Dispatch, Exports, NavigationObject, Route, Router, State } from './library.js';
import type { Mounted } from './mounting.js';

/** A mounted screen as it was rendered: each navigator down to it, and the route taken there. */
export type ScreenPath = readonly { readonly mounted: Mounted; readonly route: Route }[];

/** Undefined unless the last route's screen is mounted. */
export function screenPathOf(
  root: Mounted | undefined,
  routes: readonly LiveRoute[],
): ScreenPath | undefined {
  const path = [];
  let mounted = root;
  for (const { key, name } of routes) {
    if (mounted?.node.content) mounted = mounted.scenes.get(DRAWER_CLOSE)?.nested;
    const scene = mounted?.scenes.get(key);
    if (!mounted || scene?.route.routeName !== name) return undefined;
    path.push({ mounted, route: scene.route });
    mounted = scene.nested;
  }
  return path;
}

const addListener = () => ({ remove: () => undefined });

/**
 * The `navigation` prop that the library's helpers give this screen. It is made when it is called,
 * from the state of the render that the caller saw, so a stale object stays stale.
 */
export function navigationObject(
  exports: Exports,
  path: ScreenPath,
  dispatch: Dispatch,
): NavigationObject | undefined {
  const { addNavigationHelpers, getNavigation, createNavigator } = exports;
  const root = path[0]?.mounted;
  if (!root) return undefined;
  if (getNavigation) {
    const current: { navigation?: NavigationObject } = {};
    current.navigation = getNavigation(
      root.node.router,
      root.state,
      dispatch,
      new Set(),
      () => undefined,
      () => current.navigation,
    );
    return path.reduce<NavigationObject | undefined>(
      (parent, { route }) => parent?.getChildNavigation?.(route.key) ?? undefined,
      current.navigation,
    );
  }
  if (createNavigator) {
    return path.reduce<NavigationObject | undefined>(
      (parent, { mounted: { node, state }, route }) =>
        fromDescriptor(createNavigator, node.router, parent, state, route),
      { dispatch, addListener },
    );
  }
  return addNavigationHelpers?.({ dispatch, addListener, state: path.at(-1)?.route });
}

/** Before 2.3, the navigator component itself builds its children's navigation objects. */
function fromDescriptor(
  createNavigator: NonNullable<Exports['createNavigator']>,
  router: Router,
  parent: NavigationObject | undefined,
  state: State,
  route: Route,
): NavigationObject | undefined {
  const Navigator = createNavigator(null, router, {});
  const props = { navigation: { ...parent, state: { ...state, index: 0, routes: [route] } } };
  const instance = new Navigator(props);
  const derived = Navigator.getDerivedStateFromProps?.(props, instance.state);
  instance.state = { ...instance.state, ...derived };
  return instance.render().descriptors[route.key]?.navigation;
}

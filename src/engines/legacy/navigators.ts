import type { Navigator, NavigatorType, Screen } from '../../model/app.js';
import { setOwn, withoutUndefined } from '../../model/json.js';
import { DRAWER_CLOSE, DRAWER_OPEN, DRAWER_TOGGLE } from './drawer-state.js';
import type { Library, Router, RouterFactory } from './library.js';
import type { RouterWatcher } from './router-watcher.js';
import type { Traits } from './traits.js';

/** One of the app's navigators, with the library's router for it. */
export interface NavigatorNode {
  readonly definition: Navigator;
  readonly router: Router;
  readonly screens: ReadonlyMap<string, ScreenNode>;
  /** Set on the outer router of a drawer in 1: the navigator under its DrawerClose route. */
  readonly content?: NavigatorNode;
}

export interface ScreenNode {
  /** Absent for the routes that a drawer adds in 1. */
  readonly screen?: Screen;
  readonly navigator?: NavigatorNode;
}

export interface LegacySetup {
  readonly library: Library;
  readonly traits: Traits;
}

interface Parts extends LegacySetup {
  /** The app's own routers, by path. */
  readonly customRouters: ReadonlyMap<string, unknown>;
}

/** Composes the routers as the library's `create...Navigator` functions do. */
export function buildNavigator(
  definition: Navigator,
  parts: Parts,
  watcher: RouterWatcher,
): NavigatorNode {
  const screens = new Map<string, ScreenNode>();
  for (const screen of definition.screens) {
    const [nested] = screen.navigators;
    const navigator = nested && buildNavigator(nested, parts, watcher);
    screens.set(screen.name, { screen, navigator });
  }
  const { library, traits, customRouters } = parts;
  const create = definition.router
    ? (customRouters.get(definition.router.path) as RouterFactory)
    : publishedRouter(definition.type, library, traits);
  const router = create(routeConfigsOf(screens), configOf(definition, traits));
  if (typeof router?.getStateForAction !== 'function') {
    throw new Error(
      'In 1 to 4 a router module is (routeConfigs, config) => router, and this one returned nothing with getStateForAction.',
    );
  }
  const isFramed = definition.type === 'drawer' && traits.drawerRoutes;
  const watched = watcher.watch(router, { type: definition.type, routeNames: [...screens.keys()] });
  const node = { definition, screens, router: watched };
  return isFramed ? frameDrawer(node, library, watcher) : node;
}

function frameDrawer(content: NavigatorNode, library: Library, watcher: RouterWatcher) {
  const screens = new Map<string, ScreenNode>([
    [DRAWER_CLOSE, { navigator: content }],
    [DRAWER_OPEN, {}],
    [DRAWER_TOGGLE, {}],
  ]);
  const frame = library.exports.TabRouter(routeConfigsOf(screens), {
    initialRouteName: DRAWER_CLOSE,
  });
  const routeNames = [...content.screens.keys(), ...screens.keys()];
  const router = watcher.watch(frame, { type: 'drawer', routeNames, isDrawerFrame: true });
  return { definition: content.definition, screens, router, content };
}

export function publishedRouter(
  type: NavigatorType,
  library: Library,
  traits: Traits,
): RouterFactory {
  const { StackRouter, TabRouter, SwitchRouter, DrawerRouter } = library.exports;
  const drawer = traits.drawerRoutes ? TabRouter : DrawerRouter;
  const factory = { stack: StackRouter, tabs: TabRouter, switch: SwitchRouter, drawer }[type];
  if (factory) return factory;
  throw new Error(
    type === 'drawer'
      ? 'A drawer needs react-navigation-drawer, which is not installed.'
      : `React Navigation ${library.release.version} has no ${type} navigator.`,
  );
}

function routeConfigsOf(screens: ReadonlyMap<string, ScreenNode>): object {
  const configs: Record<string, object> = {};
  for (const [name, { screen, navigator }] of screens) {
    setOwn(configs, name, {
      screen: Object.assign(() => null, navigator && { router: navigator.router }),
      ...withoutUndefined({
        path: screen?.path,
        params: screen?.initialParams,
        navigationOptions: screen?.options,
      }),
    });
  }
  return configs;
}

function configOf(definition: Navigator, traits: Traits): object {
  const { initialRouteName, backBehavior, resetOnBlur, mode, screens } = definition;
  const initial = screens.find(({ name }) => name === initialRouteName) ?? screens[0];
  const initialRouteParams = traits.paramsOnRouteConfig ? undefined : initial?.initialParams;
  const config = { initialRouteName, backBehavior, resetOnBlur, mode, initialRouteParams };
  return withoutUndefined(config);
}

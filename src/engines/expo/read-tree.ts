/*
 * Reads Expo Router's state into a tree of the app's own files. It leaves out the `__root` stack,
 * the params that only carry a call to a nested screen, and the tabs that nobody can see.
 */
import type { App, Navigator, Screen } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { supports, type Version } from '../../model/capabilities.js';
import { isObject, type Params } from '../../model/json.js';
import { BUILT_IN_SCREENS, ROOT_LAYOUT } from '../../model/routes.js';
import type { LiveRoute, LiveTree } from '../../model/tree.js';
import type { RawRoute, RawState } from '../modern/types.js';
import { isDrawerOpen } from '../modern/views.js';

const ROOT_WRAPPER = '__root';
const INTERNAL_PARAM = /^__(internal|EXPO_ROUTER)/;
const NESTING_PARAMS = ['screen', 'params', 'initial', 'state', 'path', 'pop', 'merge'];

const BUILT_INS = new Map(
  BUILT_IN_SCREENS.map((name): [string, Screen] => [name, { name, navigators: [], buttons: [] }]),
);

/** The library never changes a state that it has handed out, so each is read once. */
export class TreeReader {
  private readonly trees = new WeakMap<RawState, LiveTree>();
  private readonly routes = new WeakMap<RawRoute, LiveRoute>();
  private readonly screens = new Map<Navigator, ReadonlyMap<string | undefined, Screen>>();
  private readonly rootScreen: Screen;
  private readonly tabsOnDemand: boolean;

  constructor({ navigators }: App, version: Version) {
    this.tabsOnDemand = supports(version, 'tabsOnDemand');
    this.rootScreen = { name: ROOT_LAYOUT, file: ROOT_LAYOUT, navigators, buttons: [] };
  }

  read(state: RawState | undefined): LiveTree | undefined {
    const [root] = this.rootScreen.navigators;
    if (!state) return undefined;
    const isWrapper = (state.routeNames ?? state.routes.map(({ name }) => name)).includes(
      ROOT_WRAPPER,
    );
    if (!isWrapper) return this.readState(state, root);
    const [first] = state.routes;
    if (state.routes.length === 1 && first?.name === ROOT_WRAPPER)
      return this.readState(first.state, root);
    return cached(this.trees, state, () => this.readWrapper(state, root));
  }

  /** A built-in screen stands beside the root layout. If that is a stack, the two read as one. */
  private readWrapper(source: RawState, root: Navigator | undefined): LiveTree {
    const routes = source.routes
      .slice(0, indexOf(source, true) + 1)
      .flatMap((route): readonly LiveRoute[] => {
        if (route.name !== ROOT_WRAPPER) return [this.readRoute(route, undefined)];
        const state = this.readState(route.state, root);
        if (state?.type === 'stack') return state.routes;
        return [
          { key: route.key, name: ROOT_LAYOUT, state, screen: this.rootScreen, source: route },
        ];
      });
    const definition = root?.type === 'stack' ? root : undefined;
    const partial = source.stale !== false || routes.some(({ key }) => !key) || undefined;
    return { type: 'stack', index: routes.length - 1, routes, partial, definition, source };
  }

  private readState(source: RawState | undefined, definition: Navigator | undefined, hostKey = '') {
    if (!source || !Array.isArray(source.routes)) return undefined;
    const known = this.trees.get(source);
    if (known) return known;
    const type = definition?.type ?? 'stack';
    const index = indexOf(source, type === 'stack');
    const partial = source.stale !== false || undefined;
    const read = (route: RawRoute) => this.readRoute(route, definition, hostKey);
    if (type === 'stack') {
      const ahead = [...source.routes.slice(index + 1), ...(source.preloadedRoutes ?? [])];
      const routes = source.routes.slice(0, index + 1).map(read);
      const preloaded = ahead.length > 0 ? ahead.map(read) : undefined;
      return this.keep(source, { type, index, routes, preloaded, partial, definition, source });
    }
    const all = tabsOf(source);
    const visited = (source.history ?? []).flatMap(({ type: kind, key = '' }) =>
      kind === 'route'
        ? (all.find((tab) => tab.key === key) ??
          all.find((tab) => tab.name === key) ?? { key, name: key })
        : [],
    );
    const history = source.history && visited.map((tab) => this.keyOf(tab, definition, hostKey));
    const focused = source.routes[index];
    const tabs = all.filter(
      (tab) => !BUILT_INS.has(tab.name) || tab === focused || visited.includes(tab),
    );
    return this.keep(source, {
      ...{ type, index: focused ? tabs.indexOf(focused) : index, routes: tabs.map(read), history },
      open:
        type === 'drawer'
          ? isDrawerOpen({ default: definition?.defaultStatus, ...source })
          : undefined,
      ...{ partial, definition, source },
    });
  }

  private readRoute(source: RawRoute, parent: Navigator | undefined, hostKey = ''): LiveRoute {
    const known = this.routes.get(source);
    if (known) return known;
    const screen = this.screenNamed(source.name, parent) ?? BUILT_INS.get(source.name);
    const [navigator] = screen?.navigators ?? [];
    const key = this.keyOf(source, parent, hostKey);
    const route: LiveRoute = {
      key,
      name: screen?.name ?? source.name,
      localName: source.name,
      params: ownParams(source.params, navigator && screen?.name),
      state: navigator && this.readState(source.state, navigator, key),
      screen,
      source,
    };
    this.routes.set(source, route);
    return route;
  }

  /** A tab that gets its route only when it is visited keeps one key in the tree throughout. */
  keyOf({ key = '', name }: RawRoute, parent: Navigator | undefined, hostKey: string): string {
    return this.tabsOnDemand && parent && parent.type !== 'stack' ? `${hostKey}/${name}` : key;
  }

  screenNamed(localName: string, navigator: Navigator | undefined): Screen | undefined {
    if (!navigator) return undefined;
    const byName = () => new Map(navigator.screens.map((screen) => [screen.localName, screen]));
    return cached(this.screens, navigator, byName).get(localName);
  }

  private keep(source: RawState, tree: LiveTree): LiveTree {
    this.trees.set(source, tree);
    return tree;
  }
}

function indexOf({ index, routes }: RawState, isStack: boolean): number {
  return index ?? (isStack ? routes.length - 1 : 0);
}

/** From SDK 58 a tab has no route until it is visited. Its tab bar fills the gaps, and so does this. */
function tabsOf({ routes, routeNames, stale }: RawState): readonly RawRoute[] {
  const isComplete = routeNames?.every((name, position) => routes[position]?.name === name);
  if (stale !== false || isComplete) return routes;
  return [
    ...routeNames.map((name) => routes.find((route) => route.name === name) ?? { key: name, name }),
    ...routes.filter(({ name }) => !routeNames.includes(name)),
  ];
}

/**
 * The router hands the params of a call down through every layout, along with its own. Those of a
 * layout are the dynamic segments of its folder.
 */
function ownParams(params: Params | undefined, folder: string | undefined): Params | undefined {
  if (!params) return undefined;
  const own = Object.entries(params).filter(([name, value]) => {
    if (value === undefined || INTERNAL_PARAM.test(name)) return false;
    if (folder !== undefined)
      return folder.includes(`[${name}]`) || folder.includes(`[...${name}]`);
    return !NESTING_PARAMS.includes(name) || !(isObject(value) || typeof value === 'boolean');
  });
  return own.length > 0 ? Object.fromEntries(own) : undefined;
}

import type { Navigator, NavigatorType, Screen } from './app.js';
import type { Params } from './json.js';

/** A navigator's state in the one form that every version is read into. */
export interface StateTree {
  readonly type: NavigatorType;
  readonly index: number;
  /** In a stack, up to the focused route. */
  readonly routes: readonly TreeRoute[];
  /** A stack's routes that are rendered ahead of time, or retained. */
  readonly preloaded?: readonly TreeRoute[];
  /** The keys of the routes that back will visit, oldest first, where the router keeps them. */
  readonly history?: readonly string[];
  /** Whether a drawer is open. */
  readonly open?: boolean;
  /** Given to a navigator that has not mounted yet, so keys may be empty. */
  readonly partial?: boolean;
}

export interface TreeRoute {
  readonly key: string;
  readonly name: string;
  /** As a screen's. Shapes and drawn trees show it, since the parents give the rest of the path. */
  readonly localName?: string;
  readonly params?: Params;
  readonly state?: StateTree;
}

/**
 * The tree of a running app, tied to its definition and to the library's own objects. Nodes are
 * never changed. A node is the same object as in the previous tree only if its source is too.
 */
export interface LiveTree extends StateTree {
  readonly routes: readonly LiveRoute[];
  readonly preloaded?: readonly LiveRoute[];
  /** Absent for state under a screen that is no navigator. */
  readonly definition?: Navigator;
  /** The library's state object that this was read from. */
  readonly source: object;
}

export interface LiveRoute extends TreeRoute {
  readonly state?: LiveTree;
  /** Absent if the navigator declares no such screen under the current flags. */
  readonly screen?: Screen;
  /** The library's route object that this was read from. */
  readonly source: object;
}

type RouteOf<Tree extends StateTree> = Tree['routes'][number];

/** The focused route of each navigator, outermost first. */
export function focusPath<Tree extends StateTree>(tree: Tree | undefined): RouteOf<Tree>[] {
  const path: TreeRoute[] = [];
  for (
    let route = tree?.routes[tree.index];
    route;
    route = route.state?.routes[route.state.index]
  ) {
    path.push(route);
  }
  return path;
}

export function focusedRoute<Tree extends StateTree>(
  tree: Tree | undefined,
): RouteOf<Tree> | undefined {
  let route: TreeRoute | undefined;
  for (let next = tree?.routes[tree.index]; next; next = next.state?.routes[next.state.index]) {
    route = next;
  }
  return route;
}

export function focusedScreen(tree: LiveTree | undefined): Screen | undefined {
  return focusedRoute(tree)?.screen;
}

/** The navigators on the way to the focused screen, outermost first. */
export function focusedLevels(tree: LiveTree | undefined): LiveTree[] {
  const levels: LiveTree[] = [];
  for (let level = tree; level; level = level.routes[level.index]?.state) levels.push(level);
  return levels;
}

/** Every route in the state, parents first. Preloaded routes are left out. */
export function allRoutes<Tree extends StateTree>(tree: Tree | undefined): RouteOf<Tree>[] {
  const all: TreeRoute[] = [];
  const add = (route: TreeRoute) => {
    all.push(route);
    route.state?.routes.forEach(add);
  };
  tree?.routes.forEach(add);
  return all;
}

/** Whether the route holds a navigator, mounted or not. */
export function isHost({ state, screen }: TreeRoute & Pick<LiveRoute, 'screen'>): boolean {
  return state !== undefined || Boolean(screen?.navigators.length);
}

/** Whether the route's screen holds tabs or a drawer. */
export function hasTabs({ screen }: LiveRoute): boolean {
  return screen?.navigators.some(({ type }) => type === 'tabs' || type === 'drawer') ?? false;
}

import { DRAWER_CLOSE } from './drawer-state.js';
import { stateOf, type Route, type State } from './library.js';
import type { NavigatorNode, ScreenNode } from './navigators.js';
import type { Traits } from './traits.js';

/** What one navigator has rendered. It is never changed, so forks can share it. */
export interface Mounted {
  readonly node: NavigatorNode;
  readonly state: State;
  readonly scenes: ReadonlyMap<string, Scene>;
}

export interface Scene {
  readonly route: Route;
  /** False for the routes that a drawer adds in 1. */
  readonly isScreen: boolean;
  readonly nested?: Mounted;
}

/** What a render did. Children come before their parents, as in React's commit. */
export class Commit {
  readonly mounted: Scene[] = [];
  readonly unmounted: Scene[] = [];
  /** Removed from a stack, and still on screen while it animates. */
  readonly leaving: Scene[] = [];
  readonly updates: { readonly now: Mounted; readonly before?: Mounted }[] = [];
}

/**
 * Decides which screens the views mount. A route that is not declared, or an index out of range,
 * would crash the app here. They are passed over, for the invariants to report and explain.
 */
export function mount(
  node: NavigatorNode,
  state: State,
  before: Mounted | undefined,
  traits: Traits,
  commit: Commit,
): Mounted {
  if (before?.state === state) return before;
  const scenes = new Map<string, Scene>();
  const kept = new Set<Scene>();
  state.routes.forEach((route, at) => {
    const declared = node.screens.get(route.routeName);
    if (!declared || scenes.has(route.key)) return;
    const sameKey = before?.scenes.get(route.key);
    const earlier = sameKey?.route.routeName === route.routeName ? sameKey : undefined;
    if (!isShown(node, route, at === state.index, earlier !== undefined, traits)) return;
    const scene = earlier?.route === route ? earlier : sceneOf(route, declared, earlier);
    scenes.set(route.key, scene);
    if (earlier) kept.add(earlier);
    else commit.mounted.push(scene);
  });
  const animatesOut =
    node.definition.type === 'stack' && (state.isTransitioning || !traits.stackDropsScreensAtOnce);
  for (const scene of before?.scenes.values() ?? []) {
    if (!kept.has(scene))
      (animatesOut ? commit.leaving : commit.unmounted).push(...withNested(scene));
  }
  const now = { node, state, scenes };
  commit.updates.push({ now, before });
  return now;

  function sceneOf(route: Route, { screen, navigator }: ScreenNode, earlier?: Scene): Scene {
    const isScreen = screen !== undefined;
    if (!navigator) return { route, isScreen };
    const nested = stateOf(route);
    if (!nested)
      throw new Error(`${route.routeName} is a navigator, but its route has no "routes".`);
    return { route, isScreen, nested: mount(navigator, nested, earlier?.nested, traits, commit) };
  }
}

function isShown(
  { definition, content }: NavigatorNode,
  route: Route,
  isFocused: boolean,
  wasShown: boolean,
  traits: Traits,
): boolean {
  if (content) return route.routeName === DRAWER_CLOSE;
  const isLazy = definition.screenOptions?.lazy !== false;
  switch (definition.type) {
    case 'stack':
      return true;
    case 'switch':
      return isFocused;
    case 'tabs':
      return isFocused || wasShown || !isLazy || !traits.lazyTabs;
    case 'drawer':
      return isFocused || (traits.drawerKeepsScreens && (wasShown || !isLazy));
  }
}

/** Parents first, the order in which React unmounts. */
export function withNested(scene: Scene): Scene[] {
  return [scene, ...[...(scene.nested?.scenes.values() ?? [])].flatMap(withNested)];
}

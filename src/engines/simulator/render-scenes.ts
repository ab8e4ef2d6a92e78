/* Which screens one render of a navigator mounts, keeps and removes. */
import { ACTIVE, focusedTabOf, inactiveRoutes, nextPause } from '../modern/inactive.js';
import type { NavigatorConfig } from '../modern/navigator-config.js';
import type { RawRoute } from '../modern/types.js';
import { defersScreens, mountedRoutes, withLoaded } from '../modern/views.js';
import { copyScene, sceneOf, type Mounted, type Scene, type TreeNode } from './mounted.js';
import type { NavigatorEffect, Outlet, RenderPass } from './render.js';

type RenderOutlet = (
  pass: RenderPass,
  outlet: Outlet,
  occupant: Mounted | undefined,
) => Mounted | undefined;

const NO_ROUTES: readonly RawRoute[] = [];

export function screenNamed(config: NavigatorConfig, name: string): Scene['screen'] {
  const entry = config.byName.get(name);
  if (!entry) throw new Error(`There is no screen named ${name} to render.`);
  return entry.screen;
}

export function renderScenes(
  pass: RenderPass,
  effect: NavigatorEffect,
  renderOutlet: RenderOutlet,
): void {
  const { node, previous } = effect;
  const { state, config } = node.mounted;
  const { setup, clock } = pass.sim.context;
  const loaded = withLoaded(node.mounted.loaded, state, config.definition, setup.traits);
  node.mounted.loaded = loaded;
  let shown = mountedRoutes(state, config, loaded, setup.traits);
  if (defersScreens(config, setup.traits)) shown = withoutDeferred(pass, effect, shown);
  const inactive = setup.pausesScreens ? new Set(inactiveRoutes(state, config, loaded)) : undefined;
  const preloaded = config.definition.type === 'stack' ? state.preloadedRoutes : undefined;
  const routes = preloaded?.length ? [...shown, ...preloaded] : shown;
  const firstRemoval = pass.removals.length;
  const sameConfig = previous?.config === config;
  const scenes = (node.mounted.scenes = new Array<Scene>(routes.length));
  const known =
    sameConfig && config.definition.type === 'stack' ? previous.state.routes : NO_ROUTES;
  const isTrusted = setup.isPassive && !config.mayUnmount;
  let kept = 0;
  for (let position = 0; position < routes.length; position++) {
    const route = routes[position] as RawRoute;
    let earlier = previous?.scenes[kept];
    const isUnchanged =
      isTrusted && kept < known.length && known[kept] === route && position < shown.length;
    if (isUnchanged && earlier?.screen.navigators.length === 0) {
      scenes[position] = earlier;
      kept++;
      continue;
    }
    if (previous && earlier?.key !== route.key) earlier = sceneOf(previous, route.key);
    const isKnown = sameConfig && earlier?.screen.name === route.name;
    const screen = earlier && isKnown ? earlier.screen : screenNamed(config, route.name);
    if (earlier?.screen === screen) kept++;
    else earlier = undefined;
    const placeholder = position >= shown.length;
    const pause = inactive
      ? nextPause(earlier?.pause, inactive.has(route), focusedTabOf(state, config), clock.now)
      : ACTIVE;
    const isReusable = !setup.hasEffects && earlier?.placeholder === placeholder;
    const scene =
      earlier && isReusable
        ? earlier
        : {
            key: route.key,
            screen,
            placeholder,
            child: undefined,
            hooks: earlier?.hooks,
            pause,
          };
    scenes[position] = renderScene(pass, node, route, scene, earlier, renderOutlet);
  }
  if (!previous || kept === previous.scenes.length) return;
  // React runs the cleanups of a parent's own removals before those deeper down.
  const { removals } = pass;
  const deeper = removals.length > firstRemoval ? removals.splice(firstRemoval) : undefined;
  for (let position = 0; position < previous.scenes.length; position++) {
    const scene = previous.scenes[position] as Scene;
    const inPlace = position < scenes.length ? scenes[position] : undefined;
    if (inPlace === scene) continue;
    const same = inPlace?.key === scene.key ? inPlace : sceneOf(node.mounted, scene.key);
    if (same?.screen === scene.screen) continue;
    removals.push({ parent: node, scene, navigator: scene.child, replaced: false });
  }
  if (deeper) removals.push(...deeper);
}

/** For a render in which the routes are those of the last, apart from the states in them. */
export function renderHosts(
  pass: RenderPass,
  node: TreeNode,
  previous: Mounted,
  renderOutlet: RenderOutlet,
): void {
  const { scenes } = node.mounted;
  const { routes } = node.mounted.state;
  const known = previous.state.routes;
  for (let position = 0; position < routes.length; position++) {
    const route = routes[position] as RawRoute;
    const scene = route === known[position] ? undefined : sceneOf(previous, route.key);
    if (scene)
      scenes[scenes.lastIndexOf(scene)] = renderScene(
        pass,
        node,
        route,
        scene,
        scene,
        renderOutlet,
      );
  }
}

/** For a render that React discards: the screens stay, and the navigators in them are called too. */
export function keepScenes(
  pass: RenderPass,
  parent: TreeNode,
  previous: Mounted,
  renderOutlet: RenderOutlet,
): void {
  parent.mounted.scenes = previous.scenes.map((scene) => {
    if (!scene.child?.rendersAgain) return scene;
    const { route, received, inPlaceholder, isPaused } = scene.child;
    const { navigators } = scene.screen;
    const outlet = { navigators, parent, route, received, isNew: false, inPlaceholder, isPaused };
    return copyScene(scene, renderOutlet(pass, outlet, scene.child));
  });
}

/** As with `useDeferredValue`, a screen that has been put off once mounts in any transition. */
function withoutDeferred(
  { sim, priority, due: called }: RenderPass,
  { node, previous, isRedundant }: NavigatorEffect,
  routes: readonly RawRoute[],
): readonly RawRoute[] {
  if (priority === 'deferred') return routes;
  const { loaded, instance } = node.mounted;
  const inTransition = priority === 'transition' && (!isRedundant || called?.includes(instance));
  const due = routes.filter(
    ({ key }) =>
      loaded.has(key) ||
      (previous && sceneOf(previous, key)) ||
      (inTransition && previous?.state.routes.some((route) => route.key === key)),
  );
  sim.hasDeferred ||= due.length < routes.length;
  return due;
}

/** Renders the navigator inside a scene, and schedules the screen's effects. */
function renderScene(
  pass: RenderPass,
  parent: TreeNode,
  route: RawRoute,
  bare: Scene,
  earlier: Scene | undefined,
  renderOutlet: RenderOutlet,
): Scene {
  const { screen, placeholder } = bare;
  const isPaused = parent.mounted.isPaused || bare.pause.at <= pass.sim.context.clock.now;
  if (!earlier) pass.effects.push(bare);
  let scene = bare;
  if (screen.navigators.length > 0) {
    const outlet: Outlet = {
      navigators: screen.navigators,
      parent,
      route,
      received: placeholder ? undefined : route.state,
      isNew: !earlier,
      inPlaceholder: placeholder || parent.mounted.inPlaceholder,
      isPaused,
    };
    const child = renderOutlet(pass, outlet, earlier?.child);
    if (child !== bare.child) scene = copyScene(bare, child);
  }
  if (screen.effects) pass.effects.push({ owner: parent, scene, route, isPaused });
  return scene;
}

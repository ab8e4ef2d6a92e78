/* A screen's hooks and listeners: when React and core would run them. See react/effects.ts. */
import type { Screen } from '../../model/app.js';
import { holds } from '../../model/condition.js';
import { dependenciesOf } from '../../model/effects.js';
import type { Effect, EffectStep, ListenerEvent, Trigger } from '../../model/effects.js';
import type { ScreenRef } from '../adapter.js';
import { ACTIVE } from '../modern/inactive.js';
import type { RawRoute } from '../modern/types.js';
import type { Navigation } from './methods.js';
import { focusedKey, isRenderedInFocus, sceneOf } from './mounted.js';
import type { HookState, Scene, TreeNode } from './mounted.js';
import type { Simulation } from './simulation.js';
import { isFocused, routeOf, stateSeenAt } from './store.js';

/** A screen with effects that has rendered in this pass. */
export interface ScreenEffect {
  readonly owner: TreeNode;
  readonly scene: Scene;
  readonly route: RawRoute;
  readonly isPaused: boolean;
}

/** A screen's navigator also listens to it, at this place among the screen's own listeners. */
export interface NavigatorListener {
  readonly order: number;
  run(): void;
}

/** Runs the hooks whose dependencies have changed. The scene belongs to this pass. */
export function runScreenEffects(sim: Simulation, screen: ScreenEffect): void {
  const { owner, scene, route, isPaused } = screen;
  if (isPaused) {
    cleanUpEffects(sim, scene);
    scene.hooks = undefined;
    return;
  }
  const { flags, inPlaceholder } = owner.mounted;
  scene.hooks = scene.screen.effects?.map((effect, position): HookState => {
    const last = scene.hooks?.[position];
    const dependencies = dependenciesOf(effect, flags, route);
    // These stand for the navigation object, which is replaced when a placeholder is shown.
    if (effect.hook !== 'useEffect') dependencies.push(scene.placeholder, inPlaceholder);
    if (last?.dependencies.every((value, at) => Object.is(value, dependencies[at]))) return last;
    const runs = effect.hook === 'useFocusEffect' ? isInFocus(sim, owner, scene) : true;
    sim.context.effects().cleanUp(scene.key, effect);
    if (runs && effect.hook !== 'addListener') {
      run(sim, { node: owner, scene }, { hook: effect.hook, effect }, effect.steps);
    }
    return { dependencies, order: ++sim.sequence, isFocused: runs };
  });
}

export function cleanUpEffects(sim: Simulation, { key, screen }: Scene): void {
  for (const effect of screen.effects ?? []) sim.context.effects().cleanUp(key, effect);
}

/** Calls the Screen's `listeners` prop, which works whether or not the screen is mounted. */
export function callListenersProp(
  sim: Simulation,
  node: TreeNode,
  event: ListenerEvent,
  key: string,
): boolean {
  const route = routeOf(node, key);
  const screen = route && node.mounted.config.byName.get(route.name)?.screen;
  const steps = screen?.listeners?.[event];
  if (!screen || !steps) return false;
  const scene = sceneOf(node.mounted, key) ?? unmountedScene(key, screen);
  return run(sim, { node, scene }, { hook: 'listeners', event }, steps);
}

/**
 * Calls what has subscribed to a mounted screen's event, in the order of subscription. Returns
 * whether one prevented the default. For focus and blur the scene belongs to this pass.
 */
export function callSubscribers(
  sim: Simulation,
  navigation: Navigation,
  event: ListenerEvent,
  navigator: NavigatorListener | undefined,
): boolean {
  const { scene } = navigation;
  let isPrevented = false;
  const subscribers = (scene.hooks ?? []).map(({ order }, position) => ({
    order,
    run() {
      const effect = scene.screen.effects?.[position];
      if (effect?.hook === 'useFocusEffect') followFocus(sim, navigation, effect, position, event);
      const steps = effect?.hook === 'addListener' && effect.listeners[event];
      if (steps && run(sim, navigation, { hook: 'addListener', event }, steps)) isPrevented = true;
    },
  }));
  if (navigator) subscribers.push(navigator);
  for (const subscriber of subscribers.sort((a, b) => a.order - b.order)) subscriber.run();
  return isPrevented;
}

/** The `focus` and `blur` listeners inside `useFocusEffect`. */
function followFocus(
  sim: Simulation,
  navigation: Navigation,
  effect: Effect & { readonly steps: readonly EffectStep[] },
  position: number,
  event: ListenerEvent,
): void {
  const { scene } = navigation;
  const hook = scene.hooks?.[position];
  if (!hook || event !== (hook.isFocused ? 'blur' : 'focus')) return;
  scene.hooks = scene.hooks?.with(position, { ...hook, isFocused: !hook.isFocused });
  if (hook.isFocused) sim.context.effects().cleanUp(scene.key, effect);
  else run(sim, navigation, { hook: effect.hook, effect }, effect.steps);
}

function isInFocus(sim: Simulation, node: TreeNode, { key, placeholder }: Scene): boolean {
  if (sim.traits.focusFromRender) {
    return focusedKey(node.mounted.state) === key && isRenderedInFocus(node);
  }
  return !placeholder && focusedKey(stateSeenAt(sim, node)) === key && isFocused(sim, node);
}

function run(
  sim: Simulation,
  navigation: Navigation,
  trigger: Trigger & { readonly effect?: Effect },
  all: readonly EffectStep[],
): boolean {
  const { node, scene } = navigation;
  const route = routeOf(node, scene.key);
  const steps = all.filter((step) => holds(step.if, node.mounted.flags, route));
  if (steps.length === 0) return false;
  return sim.context.effects<Navigation>().run({ ...trigger, screen: refOf(navigation), steps });
}

function refOf(navigation: Navigation): ScreenRef<Navigation> {
  const { node, scene } = navigation;
  const host = node.parent && sceneOf(node.parent.mounted, node.mounted.instance.host?.key);
  const parent = node.parent && host && refOf({ node: node.parent, scene: host });
  return { name: scene.screen.name, key: scene.key, navigation, parent };
}

function unmountedScene(key: string, screen: Screen): Scene {
  return {
    key,
    screen,
    placeholder: false,
    child: undefined,
    hooks: undefined,
    pause: ACTIVE,
  };
}

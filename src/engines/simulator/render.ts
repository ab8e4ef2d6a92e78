import { activeNavigator, type Navigator } from '../../model/app.js';
import type { Params } from '../../model/json.js';
import { configOf } from '../modern/navigator-config.js';
import type { RawRoute, RawState } from '../modern/types.js';
import { isDrawerToggled, NOTHING_LOADED } from '../modern/views.js';
import { copyForPass, focusedKey, isReady, isSameRouteProp, nodeBelow } from './mounted.js';
import type { Instance, Mounted, TreeNode, Scene } from './mounted.js';
import type { ScreenEffect } from './effects.js';
import { remembersUnhandled, unhandledAtRender } from './last-unhandled.js';
import { nextState } from './next-state.js';
import { createRouter, declareOptions, initialOptions } from './router-setup.js';
import { initialStateOf, type RenderInputs } from './initial-state.js';
import { keepScenes, renderHosts, renderScenes, screenNamed } from './render-scenes.js';
import { hasNestedParams, setState } from './store.js';
import type { Simulation } from './simulation.js';

/** One render of the whole app, and what it leaves for the commit, in React's order. */
export interface RenderPass {
  readonly sim: Simulation;
  readonly number: number;
  /** The number of the pass whose effects caused this one. */
  readonly follows: number | undefined;
  /** In 8, a change of flags renders before the calls that were made with it. */
  readonly skipsTransitions: boolean;
  /** `deferred` is the render that `useDeferredValue` asks for. It comes when no other is left. */
  readonly priority: 'urgent' | 'transition' | 'deferred';
  /** It shows every call so far, and goes ahead of the transition of an unhandled action. */
  readonly putsOffTransition: boolean;
  /** Set if the pass must reach the views of unchanged navigators: it lists those that React calls. */
  readonly due: readonly Instance[] | undefined;
  readonly removals: Removal[];
  /** The screens that mount, and the navigators and the screens with effects that rendered. */
  readonly effects: (Scene | NavigatorEffect | ScreenEffect)[];
  readonly consumed: Params[];
}

/** A screen that unmounts, or only the navigator in it. */
export interface Removal {
  readonly parent: TreeNode | undefined;
  readonly scene: Scene | undefined;
  readonly navigator: Mounted | undefined;
  /** Another navigator takes its place in the same screen. */
  readonly replaced: boolean;
}

export interface NavigatorEffect {
  readonly node: TreeNode;
  readonly previous: Mounted | undefined;
  /** The render changed the state, which must be stored. */
  readonly updated: boolean;
  readonly inNewScene: boolean;
  /** See `rendersAgain`. React skips the effects of such a render, and does not run them later. */
  readonly isRedundant: boolean;
}

/** Where a navigator can be: in a route, or directly in the container. */
export interface Outlet {
  readonly navigators: readonly Navigator[];
  readonly parent: TreeNode | undefined;
  readonly route: RawRoute | undefined;
  readonly received: RawState | undefined;
  readonly isNew: boolean;
  readonly inPlaceholder: boolean;
  readonly isPaused: boolean;
}

const NO_SCENES: Scene[] = [];

export function renderOutlet(
  pass: RenderPass,
  outlet: Outlet,
  occupant: Mounted | undefined,
): Mounted | undefined {
  const { flags } = pass.sim;
  const definition = activeNavigator(outlet.navigators, flags);
  const previous = occupant?.instance.definition === definition ? occupant : undefined;
  if (occupant && !previous) {
    const replaced = definition !== undefined;
    pass.removals.push({ parent: outlet.parent, scene: undefined, navigator: occupant, replaced });
  }
  if (!definition) return undefined;
  const { received, route } = outlet;
  const hasSameProps =
    previous?.flags === flags &&
    previous.params === route?.params &&
    previous.inPlaceholder === outlet.inPlaceholder &&
    previous.isPaused === outlet.isPaused;
  const isUnchanged =
    hasSameProps && previous.received === received && isSameRouteProp(previous.route, route);
  if (hasSameProps && !previous.rendersAgain && !pass.due) {
    if (isUnchanged) return previous;
    if (takesAsItIs(pass.sim, previous, received))
      return renderNewState(pass, outlet, previous, received);
  }
  return renderNavigator(pass, outlet, definition, previous, isUnchanged);
}

/** Whether a render with the props of the last one would show this new state as it is. */
function takesAsItIs(sim: Simulation, last: Mounted, state?: RawState): state is RawState {
  const { params, instance } = last;
  const hasNoRequest = params?.screen === undefined && params?.state === undefined;
  return (
    state !== last.received &&
    sim.context.setup.isPassive &&
    last.options === last.declared &&
    (hasNoRequest || sim.consumed.has(params)) &&
    !remembersUnhandled(sim, instance) &&
    isReady(state, instance) &&
    state.routeNames === last.state.routeNames
  );
}

/** A shortcut for the usual render. Around the navigator that took an action, it is shorter still. */
function renderNewState(pass: RenderPass, outlet: Outlet, previous: Mounted, state: RawState) {
  const mounted = copyForPass(previous, pass.number);
  mounted.route = outlet.route;
  mounted.received = mounted.state = mounted.computed = mounted.fallback = state;
  mounted.initial = { state, isFirst: false };
  mounted.snapshot = mounted.snapshotRoute = undefined;
  const node = nodeBelow(outlet.parent, mounted);
  const effect = { node, previous, updated: false, inNewScene: false, isRedundant: false };
  const isAround = state === previous.sameOutside && !pass.sim.hasDeferred;
  return renderView(pass, effect, isAround);
}

function renderNavigator(
  pass: RenderPass,
  outlet: Outlet,
  definition: Navigator,
  previous: Mounted | undefined,
  isRedundant: boolean,
): Mounted {
  const { sim } = pass;
  const { traits } = sim;
  const inputs = prepare(sim, outlet, definition, previous);
  const { instance, config, received } = inputs;
  // A deferred render starts in the view, so a navigator with nothing new keeps what it has.
  const isViewOnly = isRedundant && pass.due && !sim.unhandledActions?.has(instance);
  const initial = previous && isViewOnly ? previous.initial : initialStateOf(sim, inputs);
  const before = isReady(received, instance) ? received : initial.state;
  const isSkipped =
    previous &&
    (isViewOnly || (isRedundant && previous.hasWorkBelow && previous.pass === pass.follows));
  if (inputs.remembers) inputs.unhandled = unhandledAtRender(pass, inputs, initial);
  const state = isSkipped ? previous.state : nextState(pass, inputs, initial, before);
  const isDiscarded = previous && isRedundant && !pass.due;
  const mounted: Mounted = {
    instance,
    pass: pass.number,
    route: outlet.route,
    received,
    params: inputs.params,
    flags: inputs.flags,
    config,
    declared: inputs.declared,
    options: inputs.options,
    initial,
    state: isDiscarded ? previous.state : state,
    computed: isSkipped ? previous.computed : state,
    computedKey: '',
    loaded: previous?.loaded ?? NOTHING_LOADED,
    inPlaceholder: outlet.inPlaceholder,
    isPaused: outlet.isPaused,
    unhandled: inputs.unhandled,
    toggledAt: previous?.toggledAt ?? 0,
    scenes: NO_SCENES,
    rendersAgain: false,
    hasWorkBelow: false,
    fallback: traits.fallbackLags && previous ? previous.fallback : initial.state,
    lastFocusedKey: previous?.lastFocusedKey,
    forwardKey: previous?.forwardKey,
    forwardOrder: previous?.forwardOrder ?? 0,
    tabPressOrder: previous?.tabPressOrder ?? 0,
    snapshot: undefined,
    snapshotOf: undefined,
    snapshotRoute: undefined,
    sameOutside: undefined,
  };
  const node = nodeBelow(outlet.parent, mounted);
  const updated =
    !isViewOnly &&
    (state !== before || (traits.storesToClearParams && hasNestedParams(inputs.params)));
  if (updated && traits.storesWhileRendering && !isSkipped) setState(sim, node, state);
  return renderView(pass, { node, previous, updated, inNewScene: outlet.isNew, isRedundant });
}

/** With `isAround`, only the states inside its routes have changed, so it has no effects to run. */
function renderView(pass: RenderPass, effect: NavigatorEffect, isAround = false): Mounted {
  const { sim, removals, effects } = pass;
  const { node, previous, isRedundant } = effect;
  const { mounted } = node;
  const firstRemoval = removals.length;
  const firstEffect = effects.length;
  if (previous && isAround) renderHosts(pass, node, previous, renderOutlet);
  else {
    mounted.computedKey = focusedKey(mounted.computed);
    assertScreens(mounted, previous);
    if (previous && isRedundant && !pass.due) keepScenes(pass, node, previous, renderOutlet);
    else renderScenes(pass, effect, renderOutlet);
  }
  if (sim.traits.storesWhileRendering) {
    mounted.rendersAgain =
      effect.updated || mounted.scenes.some(({ child }) => child?.rendersAgain);
    mounted.hasWorkBelow =
      sim.traits.rerendersParent && changesNavigators(pass, firstRemoval, firstEffect);
  }
  if (!previous || !isDrawerToggled(previous.state, previous.config, sim.context.setup.traits)) {
    mounted.toggledAt = sim.context.isFirstCommit ? 0 : ++sim.sequence;
  }
  if (!isAround) effects.push(effect);
  return mounted;
}

function prepare(
  sim: Simulation,
  { route, received }: Outlet,
  definition: Navigator,
  previous: Mounted | undefined,
): RenderInputs {
  const { flags, traits } = sim;
  const params = route?.params;
  const sameFlags = previous?.flags === flags;
  const config = sameFlags ? previous.config : configOf(definition, flags);
  const declared = sameFlags ? previous.declared : declareOptions(config);
  const instance: Instance = previous?.instance ?? {
    router: createRouter(sim, config, params),
    definition,
    host: route && { name: route.name, key: route.key },
    order: ++sim.sequence,
  };
  const options = traits.keepsNestedParams ? initialOptions(config, declared, params) : declared;
  const isConsumed = params !== undefined && sim.consumed.has(params);
  const remembers = remembersUnhandled(sim, instance);
  return {
    instance,
    config,
    declared,
    options,
    previous,
    received,
    params,
    flags,
    isConsumed,
    remembers,
    unhandled: undefined,
  };
}

/** Whether a navigator mounts or unmounts, from these positions in the pass's lists on. */
function changesNavigators(pass: RenderPass, firstRemoval: number, firstEffect: number): boolean {
  return (
    pass.removals.some(({ navigator }, at) => at >= firstRemoval && navigator) ||
    pass.effects.some((one, at) => at >= firstEffect && 'node' in one && !one.previous)
  );
}

/** Core throws on an unknown screen too, mostly with a TypeError. */
function assertScreens({ computed, config }: Mounted, previous: Mounted | undefined): void {
  // A stack mounts every route, so its names are looked up anyway.
  if (config.definition.type === 'stack') return;
  const known = previous?.config === config ? previous.state.routes : undefined;
  if (known === computed.routes) return;
  computed.routes.forEach((route, position) => {
    if (known?.[position] !== route) screenNamed(config, route.name);
  });
}

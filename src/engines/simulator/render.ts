import { activeNavigator, type Navigator } from '../../model/app.js';
import type { Params } from '../../model/json.js';
import { configOf, type NavigatorConfig } from '../modern/navigator-config.js';
import type { RawRoute, RawState } from '../modern/types.js';
import { isDrawerToggled, NOTHING_LOADED, withLoaded } from '../modern/views.js';
import { focusedKey, isReady, isSameRouteProp, nodeBelow } from './mounted.js';
import type { Instance, Mounted, TreeNode, Scene } from './mounted.js';
import type { ScreenEffect } from './effects.js';
import { remembersUnhandled, unhandledAtRender } from './last-unhandled.js';
import { nextState } from './next-state.js';
import { createRouter, declareOptions, initialOptions } from './router-setup.js';
import { initialStateOf, type RenderInputs } from './initial-state.js';
import { keepScenes, renderScenes, screenNamed } from './render-scenes.js';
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
  const isUnchanged =
    previous?.flags === flags &&
    previous.received === outlet.received &&
    previous.params === outlet.route?.params &&
    previous.inPlaceholder === outlet.inPlaceholder &&
    previous.isPaused === outlet.isPaused &&
    isSameRouteProp(previous.route, outlet.route);
  if (isUnchanged && !previous.rendersAgain && !pass.due) return previous;
  return renderNavigator(pass, outlet, definition, previous, isUnchanged);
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
  const viewTraits = sim.context.setup.traits;
  const inputs = prepare(sim, outlet, definition, previous);
  const { instance, config, received } = inputs;
  // A deferred render starts in the view, so a navigator with nothing new keeps what it has.
  const isViewOnly = isRedundant && pass.due && !sim.unhandledActions?.has(instance);
  const initial = previous && isViewOnly ? previous.initial : initialStateOf(sim, inputs);
  const before = isReady(received, instance) ? received : initial.state;
  const isSkipped =
    previous &&
    (isViewOnly || (isRedundant && previous.hasWorkBelow && previous.pass === pass.follows));
  const inTransition =
    pass.priority === 'transition' && (!isRedundant || !!pass.due?.includes(instance));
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
    loaded: isDiscarded
      ? previous.loaded
      : withLoaded(previous?.loaded ?? NOTHING_LOADED, state, definition, viewTraits),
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
  };
  const node = nodeBelow(outlet.parent, mounted);
  const updated =
    !isViewOnly &&
    (state !== before || (traits.storesToClearParams && hasNestedParams(inputs.params)));
  if (updated && traits.storesWhileRendering && !isSkipped) setState(sim, node, state);
  assertRenderable(state, config, previous);
  const firstRemoval = pass.removals.length;
  const firstEffect = pass.effects.length;
  if (isDiscarded) keepScenes(pass, node, previous, renderOutlet);
  else renderScenes(pass, node, previous, inTransition, renderOutlet);
  mounted.hasWorkBelow =
    traits.rerendersParent &&
    (pass.removals.some(({ navigator }, at) => at >= firstRemoval && navigator) ||
      pass.effects.some((one, at) => at >= firstEffect && 'node' in one && !one.previous));
  if (traits.storesWhileRendering) {
    mounted.rendersAgain = updated || mounted.scenes.some(({ child }) => child?.rendersAgain);
  }
  if (!previous || !isDrawerToggled(previous.state, previous.config, viewTraits)) {
    mounted.toggledAt = sim.context.isFirstCommit ? 0 : ++sim.sequence;
  }
  pass.effects.push({ node, previous, updated, inNewScene: outlet.isNew, isRedundant });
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

/** Core throws on these too, mostly with a TypeError. */
function assertRenderable(
  state: RawState,
  config: NavigatorConfig,
  previous: Mounted | undefined,
): void {
  focusedKey(state);
  // A stack mounts every route, so its names are looked up anyway.
  if (config.definition.type === 'stack') return;
  const known = previous?.config === config ? previous.state.routes : undefined;
  if (known === state.routes) return;
  state.routes.forEach(({ name }, position) => {
    if (known?.[position]?.name !== name) screenNamed(config, name);
  });
}

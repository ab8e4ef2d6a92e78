/* What a render does to a navigator's state: follow the screen list, and obey nested params. */
import { isDeepStrictEqual } from 'node:util';
import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';
import { isSameList } from '../../model/lists.js';
import type { NavigatorConfig } from '../modern/navigator-config.js';
import type { RawState } from '../modern/types.js';
import { lacksAll } from './last-unhandled.js';
import type { RenderPass } from './render.js';
import type { InitialState } from './mounted.js';
import { hasNestedState, stateFromParams, type RenderInputs } from './initial-state.js';
import type { Simulation } from './simulation.js';
import { startsFromParams } from './traits.js';

const NO_CHANGES: readonly string[] = [];

export function nextState(
  { sim, consumed }: RenderPass,
  inputs: RenderInputs,
  initial: InitialState,
  state: RawState,
): RawState {
  const next = withUnhandled(inputs, state) ?? withScreenList(sim, inputs, state);
  return withNestedParams(sim, inputs, initial, next, consumed);
}

/** The remembered state, once all of its screens are there and none of the current ones. */
function withUnhandled(inputs: RenderInputs, state: RawState): RawState | undefined {
  const { unhandled, config, instance, options } = inputs;
  if (!unhandled?.routes.every(({ name }) => config.byName.has(name))) return undefined;
  if (!lacksAll(config, state)) return undefined;
  inputs.unhandled = undefined;
  return instance.router.getRehydratedState(unhandled, options);
}

function withScreenList({ traits }: Simulation, inputs: RenderInputs, state: RawState): RawState {
  const { instance, config, options, previous } = inputs;
  const routeKeyChanges = previous ? keyChanges(previous.config, config) : NO_CHANGES;
  if (!state.routeNames) throw new Error('The state has no routeNames.');
  if (routeKeyChanges.length === 0 && isSameList(state.routeNames, options.routeNames))
    return state;
  const { router } = instance;
  return router.getStateForRouteNamesChange(
    state,
    traits.navigationKeys ? { routeKeyChanges, ...options } : options,
  );
}

function keyChanges(before: NavigatorConfig, after: NavigatorConfig): readonly string[] {
  if (before === after) return NO_CHANGES;
  return after.screens
    .filter(({ screen, group, navigationKey }) => {
      const earlier = before.byName.get(screen.name);
      return earlier && (earlier.group !== group || earlier.navigationKey !== navigationKey);
    })
    .map(({ screen }) => screen.name);
}

/** Adds the params to `consumed` where core would mark them. */
function withNestedParams(
  sim: Simulation,
  inputs: RenderInputs,
  initial: InitialState,
  state: RawState,
  consumed: Params[],
): RawState {
  const { instance, options, params } = inputs;
  if (!params) return state;
  const action =
    sim.traits.nestedParams === 'consumed'
      ? actionIfUnconsumed(inputs, params, initial, consumed)
      : actionIfChanged(sim, inputs, params, initial);
  const result = action && sim.context.ask(instance, state, action, options);
  return result ? instance.router.getRehydratedState(result, options) : state;
}

function actionIfChanged(
  { traits }: Simulation,
  { previous }: RenderInputs,
  params: Params,
  initial: InitialState,
): RawAction | undefined {
  const earlier = previous ? previous.params : params;
  const byStateAlone = traits.nestedParams === 'state-changed';
  const isNewState = byStateAlone ? params.state !== earlier?.state : params !== earlier;
  if (typeof params.state === 'object' && params.state !== null && isNewState) {
    return { type: 'RESET', payload: params.state };
  }
  if (typeof params.screen !== 'string') return undefined;
  if (params === earlier && !followsFirstScreen(params, initial)) return undefined;
  const { screen: name, params: inner, path, merge, pop } = params;
  if (byStateAlone) return { type: 'NAVIGATE', payload: { name, params: inner } };
  const options = startsFromParams(traits) ? { merge, pop } : undefined;
  return { type: 'NAVIGATE', payload: { name, params: inner, path, ...options } };
}

function actionIfUnconsumed(
  inputs: RenderInputs,
  params: Params,
  initial: InitialState,
  consumed: Params[],
): RawAction | undefined {
  const { instance, config, isConsumed, remembers } = inputs;
  if (params === initial.usedParams) {
    consumed.push(params);
    return undefined;
  }
  if (hasNestedState(params) && !isConsumed) {
    consumed.push(params);
    const payload = stateFromParams(params, instance.router.type);
    if (!payload || !remembers || !lacksAll(config, payload))
      return payload && { type: 'RESET', payload };
    if (payload !== inputs.unhandled) remember(inputs, initial, payload);
    return undefined;
  }
  if (typeof params.screen !== 'string') return undefined;
  if (isConsumed && !followsFirstScreen(params, initial)) return undefined;
  consumed.push(params);
  const { screen: name, path, merge, pop } = params;
  if (remembers && !config.byName.has(name)) {
    const state = stateFromParams(params, instance.router.type);
    if (state && !isDeepStrictEqual(state, inputs.unhandled)) remember(inputs, initial, state);
    return undefined;
  }
  return { type: 'NAVIGATE', payload: { name, params: params.params, path, merge, pop } };
}

/** Core sets this state while rendering, and then sets the first one again, without end. */
function remember(inputs: RenderInputs, initial: InitialState, state: RawState): void {
  if (initial.unhandled) throw new Error('Too many re-renders.');
  inputs.unhandled = state;
}

function followsFirstScreen(params: Params, initial: InitialState): boolean {
  return params.initial === false && initial.isFirst;
}

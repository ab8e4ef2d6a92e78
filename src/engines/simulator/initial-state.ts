import type { Params } from '../../model/json.js';
import type { NavigatorConfig } from '../modern/navigator-config.js';
import type { RawState, RouterOptions } from '../modern/types.js';
import { lacksAll } from './last-unhandled.js';
import { fitsRouter, isReady } from './mounted.js';
import type { InitialState, Inputs, Instance, Mounted } from './mounted.js';
import { initialOptions } from './router-setup.js';
import type { Simulation } from './simulation.js';
import { startsFromParams } from './traits.js';

/** Everything that one render of one navigator works from. */
export interface RenderInputs extends Inputs {
  readonly instance: Instance;
  readonly config: NavigatorConfig;
  readonly declared: RouterOptions;
  readonly options: RouterOptions;
  readonly previous: Mounted | undefined;
  /** Whether an earlier render has acted on these very params. */
  readonly isConsumed: boolean;
  /** Whether it has `lastUnhandled`, and the state that it remembers. A render may change that. */
  readonly remembers: boolean;
  unhandled: RawState | undefined;
}

/** Core's `initializedState`, which it computes again only when the received state changes. */
export function initialStateOf({ traits }: Simulation, inputs: RenderInputs): InitialState {
  const { previous, received, instance } = inputs;
  if (previous && previous.received === received) {
    if (!traits.resumesLastRender || isReady(received, instance)) return previous.initial;
    const { state } = previous;
    if (previous.initial.resumed === state) return previous.initial;
    if (fitsRouter(state, instance.router.type)) return { state, isFirst: false, resumed: state };
    return { resumed: state, ...initialStateFrom7(inputs) };
  }
  return startsFromParams(traits) ? initialStateFrom7(inputs) : initialStateBefore7(inputs);
}

/** Until 7, a `screen` param reaches the first state as the router's `initialRouteName`. */
function initialStateBefore7(inputs: RenderInputs): InitialState {
  const { received, params, instance } = inputs;
  const given = params?.state as RawState | null | undefined;
  const usable = received && fitsRouter(received, instance.router.type) ? received : undefined;
  const source = given ?? usable;
  return { state: hydrate(inputs, source), isFirst: source === undefined };
}

function initialStateFrom7(inputs: RenderInputs): InitialState {
  const { received, params, instance, isConsumed } = inputs;
  const { type } = instance.router;
  const asksForScreen = typeof params?.screen === 'string' && params.initial !== false;
  const hasNothing = received === undefined || !fitsRouter(received, type);
  if (hasNothing && params?.state == null && !asksForScreen && !isConsumed) {
    return { state: hydrate(inputs, undefined), isFirst: true };
  }
  const fresh = isConsumed ? undefined : params;
  const source = (fresh && stateFromParams(fresh, type)) ?? received;
  const state = hydrate(inputs, source);
  if (inputs.remembers && source && fitsRouter(source, type) && lacksAll(inputs.config, source)) {
    return { state, isFirst: true, usedParams: fresh, unhandled: source };
  }
  return { state, isFirst: false, usedParams: isReady(received, instance) ? undefined : fresh };
}

function hydrate(inputs: RenderInputs, source: RawState | undefined): RawState {
  const { instance, config, declared, params } = inputs;
  // A stock router returns a complete state as it is, whatever the options.
  if (source?.stale === false && !instance.definition.router) return source;
  const options = initialOptions(config, declared, params);
  if (source === undefined) return instance.router.getInitialState(options);
  return instance.router.getRehydratedState(source, options);
}

export function hasNestedState(params: Params): boolean {
  return Array.isArray((params.state as RawState | null | undefined)?.routes);
}

export function stateFromParams(params: Params, type: string): RawState | undefined {
  if (hasNestedState(params)) {
    const state = params.state as RawState;
    return state.type == null || state.type === type ? state : undefined;
  }
  if (typeof params.screen !== 'string' || params.initial === false) return undefined;
  const route = { name: params.screen, params: params.params, path: params.path };
  return { routes: [route] } as unknown as RawState;
}

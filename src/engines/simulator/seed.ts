import type { Params } from '../../model/json.js';
import type { Layout } from '../modern/layout.js';
import type { RawState, RouterOptions } from '../modern/types.js';
import {
  fitsRouter,
  isReady,
  type Identity,
  type Inputs,
  type Mounted,
  type Seed,
} from './mounted.js';
import { initialOptions } from './router-setup.js';
import type { World } from './world.js';

/** Everything that one render of one navigator works from. */
export interface Rendering extends Inputs {
  readonly identity: Identity;
  readonly layout: Layout;
  readonly declared: RouterOptions;
  readonly options: RouterOptions;
  readonly previous: Mounted | undefined;
  /** Whether an earlier render has acted on these very params. */
  readonly isConsumed: boolean;
}

/** Core makes the seed again only when the received state changes. */
export function seedOf({ traits }: World, rendering: Rendering): Seed {
  const { previous, received, identity } = rendering;
  if (previous && previous.received === received) {
    if (!traits.resumesLastRender || isReady(received, identity)) return previous.seed;
    const { state } = previous;
    if (previous.seed.resumed === state) return previous.seed;
    const fits = fitsRouter(state, identity.router.type);
    return {
      ...(fits ? { state, isFirst: false } : seedUnlessConsumed(rendering)),
      resumed: state,
    };
  }
  return traits.nestedParams === 'consumed' ? seedUnlessConsumed(rendering) : seedOfOld(rendering);
}

/** Until 7, a `screen` param reaches the first state as the router's `initialRouteName`. */
function seedOfOld(rendering: Rendering): Seed {
  const { received, params, identity } = rendering;
  const given = params?.state as RawState | null | undefined;
  const usable = received && fitsRouter(received, identity.router.type) ? received : undefined;
  const source = given ?? usable;
  return { state: hydrate(rendering, source), isFirst: source === undefined };
}

function seedUnlessConsumed(rendering: Rendering): Seed {
  const { received, params, identity, isConsumed } = rendering;
  const { type } = identity.router;
  const asksForScreen = typeof params?.screen === 'string' && params.initial !== false;
  const hasNothing = received === undefined || !fitsRouter(received, type);
  if (hasNothing && params?.state == null && !asksForScreen && !isConsumed) {
    return { state: hydrate(rendering, undefined), isFirst: true };
  }
  const fresh = isConsumed ? undefined : params;
  return {
    state: hydrate(rendering, (fresh && stateFromParams(fresh, type)) ?? received),
    isFirst: false,
    usedParams: isReady(received, identity) ? undefined : fresh,
  };
}

function hydrate(rendering: Rendering, source: RawState | undefined): RawState {
  const { identity, layout, declared, params } = rendering;
  // A stock router returns a complete state as it is, whatever the options.
  if (source?.stale === false && !identity.definition.router) return source;
  const options = initialOptions(layout, declared, params);
  if (source === undefined) return identity.router.getInitialState(options);
  return identity.router.getRehydratedState(source, options);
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

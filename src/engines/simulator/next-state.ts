/* What a render does to a navigator's state: follow the screen list, and obey nested params. */
import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';
import type { Layout } from '../modern/layout.js';
import { isSameList } from '../modern/read-tree.js';
import type { RawState } from '../modern/types.js';
import type { Seed } from './mounted.js';
import { hasNestedState, stateFromParams, type Rendering } from './seed.js';
import type { World } from './world.js';

const NO_CHANGES: readonly string[] = [];

export function withScreenList({ traits }: World, rendering: Rendering, state: RawState): RawState {
  const { identity, layout, options, previous } = rendering;
  const routeKeyChanges = previous ? keyChanges(previous.layout, layout) : NO_CHANGES;
  if (!state.routeNames) throw new Error('The state has no routeNames.');
  if (routeKeyChanges.length === 0 && isSameList(state.routeNames, options.routeNames))
    return state;
  const { router } = identity;
  return router.getStateForRouteNamesChange(
    state,
    traits.navigationKeys ? { ...options, routeKeyChanges } : options,
  );
}

function keyChanges(before: Layout, after: Layout): readonly string[] {
  if (before === after) return NO_CHANGES;
  return after.screens
    .filter(({ screen, group, navigationKey }) => {
      const earlier = before.byName.get(screen.name);
      return earlier && (earlier.group !== group || earlier.navigationKey !== navigationKey);
    })
    .map(({ screen }) => screen.name);
}

/** Adds the params to `consumed` where core would mark them. */
export function withNestedParams(
  world: World,
  rendering: Rendering,
  seed: Seed,
  state: RawState,
  consumed: Params[],
): RawState {
  const { identity, options, params } = rendering;
  if (!params) return state;
  const action =
    world.traits.nestedParams === 'consumed'
      ? actionIfUnconsumed(rendering, params, seed, consumed)
      : actionIfChanged(world, rendering, params, seed);
  const result = action && world.stage.ask(identity, state, action, options);
  return result ? identity.router.getRehydratedState(result, options) : state;
}

function actionIfChanged(
  { traits }: World,
  { previous }: Rendering,
  params: Params,
  seed: Seed,
): RawAction | undefined {
  const earlier = previous ? previous.params : params;
  const byStateAlone = traits.nestedParams === 'state-changed';
  const isNewState = byStateAlone ? params.state !== earlier?.state : params !== earlier;
  if (typeof params.state === 'object' && params.state !== null && isNewState) {
    return { type: 'RESET', payload: params.state };
  }
  if (typeof params.screen !== 'string') return undefined;
  if (params === earlier && !followsFirstScreen(params, seed)) return undefined;
  const payload = { name: params.screen, params: params.params };
  return { type: 'NAVIGATE', payload: byStateAlone ? payload : { ...payload, path: params.path } };
}

function actionIfUnconsumed(
  { identity, isConsumed }: Rendering,
  params: Params,
  seed: Seed,
  consumed: Params[],
): RawAction | undefined {
  if (params === seed.usedParams) {
    consumed.push(params);
    return undefined;
  }
  if (hasNestedState(params) && !isConsumed) {
    consumed.push(params);
    const payload = stateFromParams(params, identity.router.type);
    return payload && { type: 'RESET', payload };
  }
  if (typeof params.screen !== 'string') return undefined;
  if (isConsumed && !followsFirstScreen(params, seed)) return undefined;
  consumed.push(params);
  const { screen: name, path, merge, pop } = params;
  return { type: 'NAVIGATE', payload: { name, params: params.params, path, merge, pop } };
}

function followsFirstScreen(params: Params, seed: Seed): boolean {
  return params.initial === false && seed.isFirst;
}

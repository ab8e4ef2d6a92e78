import type { StateTree, TreeRoute } from '../../model/tree.js';

/** The page shows no more of a navigator's history than this. */
const HISTORY_KEPT = 12;

/** A state stored as a change to the one before, so that a deep stack is not written at every step. */
export interface StateDelta extends Omit<StateTree, 'routes'> {
  /** How many routes at the start are as they were. */
  readonly kept: number;
  readonly routes: readonly (Omit<TreeRoute, 'state'> & { readonly state?: StateDelta })[];
}

export function toDelta(tree: StateTree, before: StateTree | undefined): StateDelta {
  const { routes, history, ...rest } = tree;
  const earlier = before?.routes ?? [];
  let kept = 0;
  while (kept < routes.length && routes[kept] === earlier[kept]) kept++;
  return {
    ...rest,
    history:
      history && history.length > HISTORY_KEPT ? ['…', ...history.slice(-HISTORY_KEPT)] : history,
    kept,
    routes: routes.slice(kept).map((route, at) => ({
      ...route,
      state: route.state && toDelta(route.state, earlier[kept + at]?.state),
    })),
  };
}

export function fromDelta(delta: StateDelta, before: StateTree | undefined): StateTree {
  const { kept, routes, ...rest } = delta;
  const earlier = before?.routes ?? [];
  const changed = routes.map((route, at) => ({
    ...route,
    state: route.state && fromDelta(route.state, earlier[kept + at]?.state),
  }));
  return { ...rest, routes: [...earlier.slice(0, kept), ...changed] };
}

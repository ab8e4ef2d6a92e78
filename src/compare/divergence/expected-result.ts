import { findMismatch } from '../../checks/find-mismatch.js';
import { isFailingOutcome } from '../../model/action.js';
import type { Matchers } from '../../model/expectation.js';
import type { JsonObject } from '../../model/json.js';
import { sameShape } from '../../model/shape.js';
import type { LiveRoute, LiveTree } from '../../model/tree.js';
import { ownParams, sameParams } from '../state/ignored-differences.js';
import type { Divergence } from './find-divergence.js';

/** Matchers that hold for what `from` does, and not for what `to` does. */
export function expectedOf({ from, to, comparison }: Divergence): Matchers {
  const needsOutcome = from.outcome !== to.outcome || isFailingOutcome(from.outcome);
  const outcome = needsOutcome ? { outcome: from.outcome } : {};
  if (!sameShape(from.shape, to.shape)) return { shape: from.shape, ...outcome };
  const isTold = needsOutcome || findMismatch(from.params, to.params);
  const state = !isTold && differingParams(comparison.from.after, comparison.to.after);
  return { shape: from.shape, ...(state ? { state } : { params: from.params }), ...outcome };
}

/** The part of `from`'s raw state that leads to the first params that differ. */
function differingParams(
  from: LiveTree | undefined,
  to: LiveTree | undefined,
): JsonObject | undefined {
  for (const [position, route] of from?.routes.entries() ?? []) {
    const other = to?.routes[position];
    const expected = other && differingRoute(route, other);
    if (!expected) continue;
    const { routes } = from?.source as { routes: readonly unknown[] };
    return { routes: routes.map((_, at) => (at === position ? expected : {})) };
  }
  return undefined;
}

function differingRoute(route: LiveRoute, other: LiveRoute): JsonObject | undefined {
  if (!sameParams(route, other)) {
    // A matcher ignores the keys that it does not name, and null stands for an absent one.
    const absent = Object.fromEntries(Object.keys(ownParams(other)).map((key) => [key, null]));
    return { params: route.params ? { ...absent, ...ownParams(route) } : null };
  }
  const state = differingParams(route.state, other.state);
  // In 1 to 4 a route is its navigator's state.
  return state && ('routeName' in route.source ? state : { state });
}

import { isFailingOutcome, type Action } from '../../model/action.js';
import type { Position } from '../../model/problem.js';
import { focusedRoute } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import type { Divergence } from '../divergence/find-divergence.js';
import { detourOf, isInterruption, type Detour } from './path-cost.js';

/** A button or gesture that behaves differently from the same state, on the real engines. */
export interface Difference {
  /** From the start. The last one differs. */
  readonly actions: readonly Action[];
  readonly divergence: Divergence;
  /** Absent for a gesture. */
  readonly button?: string;
  /** The screen that has the button, or the focus. Absent for the app's own buttons. */
  readonly screen?: string;
  readonly source?: string;
  readonly at?: Position;
  readonly detour: Detour;
}

/** Back and the like are made anywhere, so taps before them are no detour. Before a link they are. */
export function detourToGesture(path: readonly Move[], gesture: Move): Detour {
  const taps = path.filter((move) => !isInterruption(move) && move.kind !== 'flags');
  return detourOf(path, isInterruption(gesture) ? [] : taps);
}

export function compareDetours(a: Detour, b: Detour): number {
  return Number(a.isInterrupted) - Number(b.isInterrupted) || a.steps - b.steps;
}

/** The direct ones first, and of those the ones that a person would notice most. */
export function compareDifferences(a: Difference, b: Difference): number {
  return (
    compareDetours(a.detour, b.detour) ||
    harmOf(b.divergence) - harmOf(a.divergence) ||
    a.actions.length - b.actions.length
  );
}

function harmOf({ comparison: { from, to }, changes }: Divergence): number {
  if (isFailingOutcome(to.result.outcome)) return 3;
  if (focusedRoute(from.after)?.name !== focusedRoute(to.after)?.name) return 2;
  return changes.some(({ change }) => change !== 'params') ? 1 : 0;
}

import type { Move } from '../../moves/person-moves.js';

/**
 * Lengths are weighted, so that the shortest way is the one that a person would take: a way by
 * taps alone is shorter than any that needs a made-up call, a link or a notification.
 */
const STEP = 1;
const SYNTHETIC_CALL = 100;
const INTERRUPTION = 100_000;

/** What comes from outside the screen that the person is on. */
export function isInterruption({ kind, owner }: Move): boolean {
  return kind === 'link' || (kind === 'tap' && owner === undefined);
}

export function lengthOf(move: Move): number {
  if (move.kind === 'call') return SYNTHETIC_CALL;
  return isInterruption(move) ? INTERRUPTION : STEP;
}

export interface Detour {
  /** How many more steps than the shortest way. Changes of flags are not counted. */
  readonly steps: number;
  /** Whether it needs an interruption that the shortest way does not. */
  readonly isInterrupted: boolean;
}

/** A flag that changes back interrupts too. One that is set once is only how the app is set up. */
function interruptionsIn(way: readonly Move[]): number {
  const names = way.flatMap(({ action }) =>
    action.verb === 'set' ? Object.keys(action.flags) : [],
  );
  return way.filter(isInterruption).length + names.length - new Set(names).size;
}

function stepsIn(way: readonly Move[]): number {
  return way.filter(({ kind }) => kind !== 'flags').length;
}

export function detourOf(way: readonly Move[], shortest: readonly Move[]): Detour {
  const isInterrupted = interruptionsIn(way) > interruptionsIn(shortest);
  return {
    steps: Math.max(stepsIn(way) - stepsIn(shortest), isInterrupted ? 1 : 0),
    isInterrupted,
  };
}

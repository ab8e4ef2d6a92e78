import type { Move } from '../../moves/move.js';

/**
 * Moves are weighted, so that the cheapest path is the one that a person would take: a path of
 * taps alone costs less than any that needs a synthetic call, a link or a notification.
 */
const STEP = 1;
const SYNTHETIC_CALL = 100;
const INTERRUPTION = 100_000;
/** Of opening a screen that nothing in the app is known to open. */
export const ASSUMPTION = 1e9;

/** What comes from outside the screen that the person is on. */
export function isInterruption({ kind, owner }: Move): boolean {
  return kind === 'link' || (kind === 'tap' && owner === undefined);
}

export function costOf(move: Move): number {
  if (move.kind === 'call') return SYNTHETIC_CALL;
  return isInterruption(move) ? INTERRUPTION : STEP;
}

export interface Detour {
  /** How many more steps than the shortest path. Changes of flags are not counted. */
  readonly steps: number;
  /** Whether it needs an interruption that the shortest path does not. */
  readonly isInterrupted: boolean;
}

/** A flag that changes back interrupts too. One that is set once is only how the app is set up. */
function interruptionsIn(path: readonly Move[]): number {
  const names = path.flatMap(({ action }) =>
    action.verb === 'set' ? Object.keys(action.flags) : [],
  );
  return path.filter(isInterruption).length + names.length - new Set(names).size;
}

function stepsIn(path: readonly Move[]): number {
  return path.filter(({ kind }) => kind !== 'flags').length;
}

export function detourOf(path: readonly Move[], shortest: readonly Move[]): Detour {
  const isInterrupted = interruptionsIn(path) > interruptionsIn(shortest);
  return {
    steps: Math.max(stepsIn(path) - stepsIn(shortest), isInterrupted ? 1 : 0),
    isInterrupted,
  };
}

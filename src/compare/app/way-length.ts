import type { Move } from '../../search/moves/person.js';

/**
 * Lengths are weighted, so that the shortest way is the one that a person would take: a way by
 * taps alone is shorter than any that needs a made-up call, a link, a notification or a restart.
 */
const STEP = 1;
const MADE_UP_CALL = 100;
const INTERRUPTION = 100_000;

/** What comes from outside the screen that the person is on. */
export function isInterruption({ kind, owner }: Move): boolean {
  return kind === 'link' || kind === 'restart' || (kind === 'tap' && owner === undefined);
}

export function lengthOf(move: Move): number {
  if (move.kind === 'call') return MADE_UP_CALL;
  return isInterruption(move) ? INTERRUPTION : STEP;
}

export interface Detour {
  /** How many more steps than the shortest way. Changes of flags are not counted. */
  readonly steps: number;
  /** Whether it needs an interruption that the shortest way does not. */
  readonly isInterrupted: boolean;
}

export function detourOf(way: readonly Move[], shortest: readonly Move[]): Detour {
  const more = (counts: (move: Move) => boolean) =>
    way.filter(counts).length - shortest.filter(counts).length;
  const isInterrupted = more(isInterruption) > 0;
  const steps = more(({ kind }) => kind !== 'flags');
  return { steps: Math.max(steps, isInterrupted ? 1 : 0), isInterrupted };
}

import type { Move } from '../../moves/move.js';

/**
 * Moves are weighted, so that the cheapest path is the one that a person would take: a path of
 * taps alone costs less than any that needs a synthetic call, a link or a notification.
 */
const STEP = 1;
/** A tap that may do nothing in the real app, since its call has a guard. */
const GUARDED_STEP = 5;
const SYNTHETIC_CALL = 100;
export const INTERRUPTION = 100_000;
/** Of opening a screen that nothing in the app is known to open. */
export const ASSUMPTION = 1e9;

/** What comes from outside the screen that the person is on. */
export function isInterruption({ kind, owner }: Move): boolean {
  return kind === 'link' || (kind === 'tap' && owner === undefined);
}

export function costOf(move: Move): number {
  if (move.kind === 'call') return SYNTHETIC_CALL;
  if (isInterruption(move)) return INTERRUPTION;
  return move.button?.steps.some(({ guard }) => guard) ? GUARDED_STEP : STEP;
}

export interface Detour {
  /** How many more steps than the shortest path. Changes of flags are not counted. */
  readonly steps: number;
  /** Whether it needs an interruption that the shortest path does not. */
  readonly isInterrupted: boolean;
  /** It needs the screen to be opened in a navigator that the call was not written for. */
  readonly isElsewhere?: boolean;
}

/** Moves, from the launch or from a cold start with a link. */
export interface MovePath {
  readonly url?: string;
  readonly moves: readonly Move[];
}

/** A flag that changes back interrupts too. One that is set once is only how the app is set up. */
function interruptionsIn({ url, moves }: MovePath): number {
  const names = moves.flatMap(({ action }) =>
    action.verb === 'set' ? Object.keys(action.flags) : [],
  );
  const links = url === undefined ? 0 : 1;
  return links + moves.filter(isInterruption).length + names.length - new Set(names).size;
}

function stepsIn({ moves }: MovePath): number {
  return moves.filter(({ kind }) => kind !== 'flags').length;
}

export function detourOf(path: MovePath, shortest: MovePath): Detour {
  const isInterrupted = interruptionsIn(path) > interruptionsIn(shortest);
  return {
    steps: Math.max(stepsIn(path) - stepsIn(shortest), isInterrupted ? 1 : 0),
    isInterrupted,
  };
}

/** Back and the like are made anywhere, so taps before them are no detour. Before a link they are. */
export function detourToGesture({ url, moves }: MovePath): Detour {
  const [gesture, earlier] = [moves.at(-1), moves.slice(0, -1)];
  if (!gesture) return { steps: 0, isInterrupted: false };
  const taps = earlier.filter((move) => !isInterruption(move) && move.kind !== 'flags');
  return detourOf({ url, moves: earlier }, { moves: isInterruption(gesture) ? [] : taps });
}

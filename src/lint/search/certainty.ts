import { focusedLevels } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import type { Transition } from '../rule.js';

/** How sure it is that a user can take some steps, from the surest. A path is as its least step. */
export const CERTAINTY = {
  certain: 0,
  /** It starts from a link, which the app may hold back until it is ready. */
  link: 1,
  /** A step is behind a condition that cannot be decided. */
  guarded: 2,
  /** A step comes from outside the screens, and may not be possible at that moment. */
  untimed: 3,
  /** It goes straight to a screen that no steps were found to reach. */
  direct: 4,
} as const;

export interface Certainty {
  readonly level: (typeof CERTAINTY)[keyof typeof CERTAINTY];
  /** What must hold for the least certain step. */
  readonly guard?: string;
}

export const CERTAIN: Certainty = { level: CERTAINTY.certain };

/** Of two that are as uncertain, the later is kept, as it is nearer to the finding. */
export function leastCertain(earlier: Certainty, later: Certainty): Certainty {
  return later.level >= earlier.level ? later : earlier;
}

export function certaintyOfStep(move: Move | undefined, { calls, after }: Transition): Certainty {
  const guard = calls.find(({ step }) => step.guard)?.step.guard;
  if (move?.action.verb === 'set') {
    const names = Object.keys(move.action.flags).join(', ');
    return { level: CERTAINTY.untimed, guard: `${names} changes at that moment` };
  }
  if (move?.button && !move.owner && move.button.steps.some(({ source }) => source)) {
    return { level: CERTAINTY.untimed, guard: guard ?? 'code outside the screens runs then' };
  }
  if (guard) return { level: CERTAINTY.guarded, guard };
  const guessed = focusedLevels(after.tree).find((level) => level.definition?.initialRouteGuessed);
  if (!guessed) return CERTAIN;
  return { level: CERTAINTY.guarded, guard: `initialRouteName is ${guessed.routes[0]?.name}` };
}

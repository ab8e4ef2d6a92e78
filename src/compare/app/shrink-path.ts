import type { Move } from '../../moves/move.js';
import { shrink } from '../../search/shrink/shrink.js';
import { simplerActions, type Steps } from '../../search/shrink/simpler-steps.js';
import type { Lockstep } from '../lockstep.js';
import { movesTo, type DifferingMove } from './move-comparer.js';

/** Shrinking a longer path would take time that grows with its square, for each call of the app. */
const LONGEST_TO_SHRINK = 25;

/** The moves up to and including a differing one, less each step and flag that makes no difference to it. */
export async function shrinkPath(
  { node, move: last, site }: DifferingMove,
  searched: Lockstep,
): Promise<Move[]> {
  const path = movesTo(node);
  if (!last) return [];
  if (!site || path.length > LONGEST_TO_SHRINK) return [...path, last];
  const lockstep = searched.coldStart(node.url);
  const moves = new Map(path.map((move) => [move.action, move]));
  const shrunk = await shrink(
    path.map(({ action }) => action),
    {
      *simpler(steps: Steps) {
        for (const [at, action] of [...steps.entries()].reverse()) {
          // Without its swipe, a person could not press a drawer's item.
          if (moves.get(action)?.kind !== 'drawer') yield steps.toSpliced(at, 1);
          for (const simpler of simplerActions(action, 'person')) yield steps.with(at, simpler);
        }
      },
      replay(actions) {
        const found = lockstep.firstDisagreement([...actions, last.action]);
        if (found?.count !== actions.length + 1) return undefined;
        const { calls, effectCalls = [] } = found.comparison.from.result;
        const isMade = [...calls, ...effectCalls].some(({ action }) => action === site.call);
        return isMade ? { actions } : undefined;
      },
    },
  );
  const kept = shrunk?.actions.map(
    (action): Move => moves.get(action) ?? { kind: 'flags', action },
  );
  return [...(kept ?? path), last];
}

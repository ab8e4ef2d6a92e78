import type { Move } from '../../moves/person-moves.js';
import type { Lockstep } from '../lockstep.js';
import { movesTo, type DifferingMove } from './move-comparer.js';

/** Trying to leave out each step of a longer way would take time that grows with its square. */
const LONGEST_TO_SHORTEN = 25;

/** The way to a differing, less each step and flag that makes no difference to it. */
export function shortened({ node, move: last, site }: DifferingMove, lockstep: Lockstep): Move[] {
  let way = movesTo(node);
  const shows = (moves: readonly Move[]) => {
    const found = lockstep.firstDisagreement([...moves, last].map(({ action }) => action));
    const calls = found?.count === moves.length + 1 ? found.comparison.from.result.calls : [];
    return calls.some(({ action }) => action === site?.call);
  };
  if (!site || way.length > LONGEST_TO_SHORTEN) return way;
  for (let position = way.length - 1; position >= 0; position--) {
    const { action } = way[position] ?? last;
    // Without its swipe, a press on a drawer's item would be no way for a person.
    if (way[position]?.kind !== 'drawer' && shows(way.toSpliced(position, 1))) {
      way = way.toSpliced(position, 1);
    } else if (action.verb === 'set') {
      let { flags } = action;
      for (const name of Object.keys(flags)) {
        const { [name]: dropped, ...rest } = flags;
        const lighter = way.with(position, { kind: 'flags', action: { ...action, flags: rest } });
        if (shows(lighter)) [way, flags] = [lighter, rest];
      }
    }
  }
  return way;
}

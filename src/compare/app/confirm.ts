import type { Action } from '../../model/action.js';
import type { Move } from '../../search/moves/person.js';
import type { Lockstep } from '../lockstep.js';
import { findParting, type Parting } from '../parting/parting.js';
import { movesTo, type Sighting } from './prober.js';

export interface Confirmed {
  /** The last one differs. */
  readonly actions: readonly Action[];
  readonly parting: Parting;
}

/** Trying to leave out each step of a longer way would take time that grows with its square. */
const LONGEST_TO_SHORTEN = 25;

/** The way to a sighting, less each step and flag that makes no difference to it. */
export function shortened({ node, move: last, site }: Sighting, lockstep: Lockstep): Move[] {
  let way = movesTo(node);
  const shows = (moves: readonly Move[]) => {
    const found = lockstep.firstDisagreement([...moves, last].map(({ action }) => action));
    const calls = found?.count === moves.length + 1 ? found.comparison.from.effect.calls : [];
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

/**
 * Undefined unless the real engines agree on every move but the last. The search takes no notice
 * of `debounce`, since a person's moves are far apart, so the way may need pauses.
 */
export async function confirm(
  moves: readonly Move[],
  real: Lockstep,
): Promise<Confirmed | undefined> {
  const plain = moves.map(({ action }) => action);
  const { debounce } = real.app;
  const pause: Action = { verb: 'wait', milliseconds: debounce ?? 0 };
  const tries = debounce ? [plain, plain.flatMap((action) => [pause, action]).slice(1)] : [plain];
  for (const actions of tries) {
    const parting = await findParting(actions, real);
    if (parting?.count === actions.length) return { actions, parting };
  }
  return undefined;
}

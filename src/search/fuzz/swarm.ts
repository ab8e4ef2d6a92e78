import type { Action } from '../../model/action.js';
import type { OfferedButton, Session } from '../../model/session.js';
import type { LiveTree } from '../../model/tree.js';
import type { Dice } from './dice.js';
import type { Offers } from './offers.js';

/** All that a move is chosen from. */
export interface Turn {
  readonly session: Session;
  /** The navigators around the focused screen, outermost first. */
  readonly levels: readonly LiveTree[];
  readonly dice: Dice;
  readonly style: Style;
  readonly offers: Offers;
}

/** What one run is partial to. Faults that need many like steps hide from a run that does it all. */
export interface Style {
  /** Each kind as many times as its weight. */
  readonly kinds: readonly Kind[];
  /** How many of a navigator's screens are named, and from which one on. */
  readonly names: number;
  readonly offset: number;
  /** Whether calls carry params and options, or come from other screens. */
  readonly isFancy: boolean;
  readonly repeats: boolean;
  /** Whether some buttons are left alone, such as one that keeps signing out. */
  readonly shuns: boolean;
}

export interface Choice extends Partial<OfferedButton> {
  readonly action: Action;
}

export interface Kind {
  readonly weight: number;
  /** Left out of few runs, because little happens without it. */
  readonly isStaple?: boolean;
  /** Undefined if there is no such move in this state. */
  choose(turn: Turn): Choice | undefined;
}

/** Swarm testing: each run leaves out some kinds of move, and favours others. */
export function drawStyle(all: readonly Kind[], dice: Dice): Style {
  const percent = dice.pick([12, 25, 50, 100]);
  const kinds: Kind[] = [];
  for (const kind of all) {
    if (dice.below(100) >= (kind.isStaple ? Math.max(percent, 80) : percent)) continue;
    for (let left = kind.weight * dice.pick([1, 1, 1, 3]); left > 0; left--) kinds.push(kind);
  }
  return {
    kinds: kinds.length > 0 ? kinds : all,
    names: dice.pick([1, 2, 3, Infinity, Infinity, Infinity]),
    offset: dice.below(2 ** 20),
    isFancy: dice.oneIn(2),
    repeats: dice.oneIn(4),
    shuns: dice.oneIn(2),
  };
}

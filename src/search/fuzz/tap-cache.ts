import type { Action } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import type { Session } from '../../model/session.js';
import type { LiveTree } from '../../model/tree.js';
import { callMove, tapMove, type Move } from '../../moves/move.js';

/** Remembers the taps that each screen last offered, since an imported one can have hundreds. */
export class TapCache {
  private readonly last = new Map<Screen | undefined, { flags: Flags; taps: readonly Move[] }>();

  taps(session: Session, levels: readonly LiveTree[]): readonly Move[] {
    const level = levels.at(-1);
    const screen = level?.routes[level.index]?.screen;
    const { flags } = session;
    const known = this.last.get(screen);
    if (screen && known?.flags === flags) return known.taps;
    const taps = session.buttons().map(tapMove);
    this.last.set(screen, { flags, taps });
    return taps;
  }

  /** The action, with its button if it is a tap. */
  moveOf(action: Action, session: Session, levels: readonly LiveTree[]): Move {
    if (action.verb !== 'tap') return callMove(action);
    const taps = this.taps(session, levels);
    return taps.find(({ button }) => button?.label === action.label) ?? callMove(action);
  }
}

import type { Action } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import type { OfferedButton, Session } from '../../model/session.js';
import type { LiveTree } from '../../model/tree.js';
import type { Choice } from './swarm.js';

export interface Tap extends OfferedButton {
  readonly action: Action;
}

/** Remembers the taps that each screen last offered, since an imported one can have hundreds. */
export class TapCache {
  private readonly last = new Map<Screen | undefined, { flags: Flags; taps: readonly Tap[] }>();

  taps(session: Session, levels: readonly LiveTree[]): readonly Tap[] {
    const level = levels.at(-1);
    const screen = level?.routes[level.index]?.screen;
    const { flags } = session;
    const known = this.last.get(screen);
    if (screen && known?.flags === flags) return known.taps;
    const taps = session.buttons().map(({ button, owner }): Tap => {
      return { action: { verb: 'tap', label: button.label }, button, owner };
    });
    this.last.set(screen, { flags, taps });
    return taps;
  }

  /** The action, with its button if it is a tap. */
  choiceOf(action: Action, session: Session, levels: readonly LiveTree[]): Choice {
    if (action.verb !== 'tap') return { action };
    const taps = this.taps(session, levels);
    return taps.find(({ button }) => button.label === action.label) ?? { action };
  }
}

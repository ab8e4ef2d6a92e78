/*
 * A move is a step that can be taken in some state of an app. This folder lists the moves of a
 * state and replays paths of them, for the searches, the app diff and the terminal UI alike.
 */
import type { Action } from '../model/action.js';
import type { Flags } from '../model/condition.js';
import type { OfferedButton } from '../model/session.js';

export type MoveKind =
  | 'tap'
  | 'doubleTap'
  | 'back'
  | 'tab'
  | 'drawer'
  | 'link'
  | 'flags'
  | 'restart'
  | 'resend'
  | 'wait'
  | 'call';

/** A tap has its button too. */
export interface Move extends Partial<OfferedButton> {
  readonly kind: MoveKind;
  readonly action: Action;
}

export const BACK: Move = { kind: 'back', action: { verb: 'hardwareBack' } };
export const RESTART: Move = { kind: 'restart', action: { verb: 'restart' } };
export const RESEND: Move = { kind: 'resend', action: { verb: 'resend' } };

export function tapMove({ button, owner }: OfferedButton): Move {
  return { kind: 'tap', action: { verb: 'tap', label: button.label }, button, owner };
}

export function doubleTapMove({ action, button, owner }: Move): Move {
  return { kind: 'doubleTap', action: { times: 2, ...action }, button, owner };
}

export function callMove(action: Action): Move {
  return { kind: 'call', action };
}

/** Sets those of the wanted flags that differ. Undefined if none does. */
export function flagsMove(current: Flags, wanted: Flags = {}): Move | undefined {
  const changed = Object.entries(wanted).filter(([name, value]) => current[name] !== value);
  if (changed.length === 0) return undefined;
  return { kind: 'flags', action: { verb: 'set', flags: Object.fromEntries(changed) } };
}

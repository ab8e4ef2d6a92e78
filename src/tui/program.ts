/*
 * `play` and `learn` are programs: state and key handling with no React in them, so that they can be
 * tested alone. components/ and draw/ show their views, and terminal/ owns the real terminal.
 */

import { getOwn } from '../model/json.js';

/** One character, pasted text, or a named key in angle brackets, such as `<up>` or `<ctrl-w>`. */
export type Key = string;

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** A full-screen command apart from its components: keys go in, and a view comes out. */
export interface Program<View> {
  view(): View;
  /** Resolves to false once the user has quit. `redraw` shows the view during a long wait. */
  press(key: Key, size: Size, redraw: () => void): Promise<boolean>;
}

export type Ending = 'quit' | 'interrupted';

const DISTANCES: Record<Key, number> = {
  '<up>': -1,
  '<down>': 1,
  '<pageUp>': -10,
  '<pageDown>': 10,
};

/** Where a key takes a position between 0 and `last`. Undefined if it is not a key that moves. */
export function moved(position: number, last: number, key: Key): number | undefined {
  const distance = getOwn(DISTANCES, key);
  return distance === undefined ? undefined : clamp(position + distance, 0, last);
}

/** As `moved`, but one step past an end of a list leads to its other end. */
export function movedInList(position: number, length: number, key: Key): number | undefined {
  if (key === '<up>' && position === 0) return Math.max(0, length - 1);
  if (key === '<down>' && position === length - 1) return 0;
  return moved(position, length - 1, key);
}

/** `least` wins if the two bounds cross. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The position that the keys 1 to 9 stand for. */
export function digitIndex(key: Key): number | undefined {
  return /^[1-9]$/.test(key) ? Number(key) - 1 : undefined;
}

/** The key that picks this position, or a space if it is past the ninth. */
export function digitFor(position: number): string {
  return position < 9 ? String(position + 1) : ' ';
}

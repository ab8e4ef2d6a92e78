import { clamp } from '../program.js';
import { BLANK, cut, faint, lineWidth, span, spread, type Line } from '../../report/pretty/line.js';

export interface Item {
  readonly label: string;
  readonly note?: string;
}

const NARROWEST_NOTE = 8;

/** The positions that a window of this height shows, with `at` near its middle. */
export function windowAround(at: number, length: number, height: number): number[] {
  const first = clamp(at - Math.floor((height - 1) / 2), 0, length - height);
  return Array.from({ length: clamp(height, 0, length) }, (_, offset) => first + offset);
}

export function pointer(isChosen: boolean) {
  return span(isChosen ? '❯ ' : '  ', 'focus');
}

/** The part of a list around the chosen item. A note is shown as far as its label leaves room. */
export function drawList(
  items: readonly Item[],
  chosen: number,
  width: number,
  height: number,
): Line[] {
  return windowAround(chosen, items.length, height).map((at) => {
    const { label = '', note = '' } = items[at] ?? {};
    const start = [pointer(at === chosen), span(label, at === chosen ? 'focus' : 'plain')];
    const room = width - lineWidth(start) - 2;
    const end = [faint(note)];
    const fits = room >= Math.min(NARROWEST_NOTE, lineWidth(end));
    return spread(start, fits ? cut(end, room) : BLANK, width);
  });
}

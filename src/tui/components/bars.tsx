import { useContext, useLayoutEffect } from 'react';
import { truncate, widthOf } from '../../report/pretty/text.js';
import { printable } from '../../report/printable.js';
import {
  cut,
  faint,
  joined,
  lineWidth,
  span,
  spread,
  type Line,
} from '../../report/pretty/line.js';
import type { Typed } from '../line-editor.js';
import { Lines } from './lines.js';
import { Cursor } from './shell.js';

export type Hint = readonly [key: string, meaning: string];

/** One row across the screen, with a margin at each end. */
export function Bar({ start, end = [], width }: { start: Line; end?: Line; width: number }) {
  const right = end.length > 0 ? cut([span('  '), ...end], Math.floor(width * 0.6)) : [];
  return <Lines lines={[[span(' '), ...spread(start, right, width - 2)]]} />;
}

/** Where they do not all fit, the hints before the last two are left out, from the right. */
export function Hints({ hints, width }: { hints: readonly Hint[]; width: number }) {
  const draw = (shown: readonly Hint[]) =>
    joined(
      shown.map(([key, meaning]) => [span(key, 'strong'), faint(` ${meaning}`)]),
      span('  '),
    );
  let shown = hints;
  while (shown.length > 2 && lineWidth(draw(shown)) > width - 2) shown = shown.toSpliced(-3, 1);
  return <Bar start={draw(shown)} width={width} />;
}

/** The last row while a line is typed. A long line scrolls to keep the cursor in sight. */
export function Prompt({ label, typed, width }: { label: string; typed: Typed; width: number }) {
  const placeCursor = useContext(Cursor);
  const before = truncate(printable(typed.before), width - widthOf(label) - 4, 'start');
  const column = 1 + widthOf(label + before);
  useLayoutEffect(() => {
    placeCursor?.(column);
    return () => placeCursor?.(undefined);
  }, [placeCursor, column]);
  return <Bar start={[span(label, 'focus'), span(before), span(typed.after)]} width={width} />;
}

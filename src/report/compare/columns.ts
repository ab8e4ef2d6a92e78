import { hanging, indent, padEnd, widthOf } from '../pretty/index.js';
import type { Terminal } from '../terminal.js';

const GAP = 4;
/** In a pipe or a file, which is likely to be read in a window of about this width. */
const WIDEST_IN_A_PIPE = 140;

/** Blocks of text beside each other, or under each other where they do not fit. */
export function sideBySide(left: string, right: string, { width }: Terminal): string {
  const [a, b] = [left.split('\n'), right.split('\n')];
  const widest = (lines: string[]) => lines.reduce((most, one) => Math.max(most, widthOf(one)), 0);
  const column = widest(a) + GAP;
  if (column + widest(b) > Math.min(width, WIDEST_IN_A_PIPE)) return `${left}\n\n${right}`;
  return Array.from({ length: Math.max(a.length, b.length) }, (_, row) =>
    (padEnd(a[row] ?? '', column) + (b[row] ?? '')).trimEnd(),
  ).join('\n');
}

export function titled(title: string, body: string, { colour }: Terminal): string {
  return `${colour.magenta(title)}\n${indent(body)}`;
}

export type Row = readonly [label: string, text: string | undefined, paint?: (t: string) => string];

/** Labels in a column, each beside its text. A row without text is left out. */
export function renderRows(rows: readonly Row[], terminal: Terminal): string {
  const shown = rows.filter(([, text]) => text);
  const column = Math.max(...shown.map(([label]) => label.length));
  return shown
    .map(([label, text = '', paint]) =>
      hanging(`${terminal.colour.dim(label.padEnd(column))}  `, text, terminal, paint),
    )
    .join('\n');
}

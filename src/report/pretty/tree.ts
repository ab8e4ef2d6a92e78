import type { StateTree } from '../../model/tree.js';
import type { Terminal } from '../terminal.js';
import { cut, faint, lineWidth, paint, span, type Span } from './line.js';
import { hanging } from './text.js';
import { TreeMarks, type Marked } from './tree/marks.js';
import { treeRows, type Row } from './tree/rows.js';

const NARROWEST = 8;

/** Draws a state. With `previous`, it also says what is new, removed and changed since then. */
export function renderTree(
  state: StateTree | null | undefined,
  marked: Marked,
  terminal: Terminal,
): string {
  const { colour, width } = terminal;
  if (!state) return hanging('', 'no navigator is rendered', terminal, colour.dim);
  return treeRows(state, new TreeMarks(state, marked))
    .flatMap((row) => wrapRow(row(), width))
    .map((line) => paint(line, colour))
    .join('\n');
}

/** What does not fit beside the name goes on lines of its own. */
function wrapRow({ branch = '', trunk = '', label, extras = [], notes = [] }: Row, width: number) {
  const lines: Span[][] = [];
  for (const part of [...label, ...extras, ...notes]) {
    const last = lines.at(-1);
    if (last && lineWidth([...last, part]) < width) {
      last.push(span(' '), part);
    } else {
      const lead = last ? trunk.padEnd(branch.length + 2) : branch;
      lines.push([faint(lead), ...cut([part], Math.max(NARROWEST, width - lead.length))]);
    }
  }
  return lines;
}

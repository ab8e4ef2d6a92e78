import { cut, faint, joined, lineWidth, span, type Line } from '../../report/pretty/line.js';
import { truncate } from '../../report/pretty/text.js';
import { TreeMarks } from '../../report/pretty/tree/marks.js';
import { treeRows, type Row } from '../../report/pretty/tree/rows.js';
import type { Side } from '../replay/sides.js';
import { windowAround } from './list.js';

const NARROWEST_EXTRAS = 10;

/** The state, with the focus, what the step changed and how its action bubbled, folded to fit. */
export function drawTree(side: Side, width: number, height: number): Line[] {
  const { played, previous, differing } = side;
  const { state } = played.frame;
  if (!state) return [[faint('No navigator is rendered.')]];
  const marks = new TreeMarks(state, { previous: previous?.state, step: played.frame, differing });
  let lazy = treeRows(state, marks, { folds: false, reach: height });
  for (let reach = height; reach >= -1 && lazy.length > height; reach--) {
    lazy = treeRows(state, marks, { folds: true, reach });
  }
  const rows = lazy.map((row) => row());
  const focus = rows.findLastIndex(({ hasFocus }) => hasFocus);
  const shown = windowAround(focus, rows.length, height);
  return shown.map((at, position) => {
    const above = position === 0 ? at : 0;
    const below = position === shown.length - 1 ? rows.length - 1 - at : 0;
    const elided = { label: [faint(`… ${above + below + 1} more lines`)] };
    return cutRow((at === focus || above + below === 0 ? rows[at] : undefined) ?? elided, width);
  });
}

/** In a narrow pane the extras give way first, then the label, then the notes. */
function cutRow({ branch = '', label, extras = [], notes = [], answer }: Row, width: number): Line {
  const indent = faint(truncate(branch, Math.floor(width * 0.35), 'start'));
  const spaced = (spans: Line) => joined([[], ...spans.map((one) => [one])], span(' '));
  const end = spaced(answer ? [...notes, answer.note] : notes);
  const start = [answer?.gutter ?? span('  '), span(' '), indent, ...spaced(label).slice(1)];
  const head = cut(start, Math.max(width - lineWidth(end), Math.floor(width * 0.6)));
  const room = width - lineWidth(head) - lineWidth(end);
  const middle = spaced(extras);
  const hasRoom = room >= Math.min(NARROWEST_EXTRAS, lineWidth(middle));
  return cut([...head, ...(hasRoom ? cut(middle, room) : []), ...end], width);
}

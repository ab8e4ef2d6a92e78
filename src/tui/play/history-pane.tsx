import { useMemo } from 'react';
import { stepLabel } from '../../report/pretty/step-label.js';
import { heading, inside, Pane, type Extent } from '../components/pane.js';
import { faint, joined, span, spread, type Line } from '../draw/line.js';
import { pointer, windowAround } from '../draw/list.js';
import { differAt, failsAt, shotAt, type Reels } from '../replay/sides.js';
import { forksAt, type History } from './history.js';

interface Props extends Extent {
  readonly history: History;
  readonly reels: Reels;
}

export function HistoryPane({ history, reels, ...extent }: Props) {
  const { width, height } = inside(extent);
  const { at, branch, branches } = history;
  const [reel, compared] = reels;
  const last = reel.shots.length - 1;
  const verdict = useMemo(() => verdictOn(reels), [reel, compared]);

  const lines = windowAround(at, last + 1, height).map((position) => {
    const { frame } = shotAt(reel, position);
    const fails = failsAt(reels, position);
    const number = String(position || '').padStart(String(last).length);
    const tone = position === at ? 'focus' : position > at ? 'faint' : 'plain';
    const start = [
      pointer(position === at),
      faint(`${number}${forksAt(history, position) ? '├' : ' '}`),
      span(stepLabel(frame), tone),
    ];
    const marks = [
      frame.outcome !== 'handled' && span(` ${frame.outcome}`, 'changed'),
      differAt(reels, position) && span(' ≠', 'parted'),
      fails && span(' ✗', 'bad'),
    ];
    return spread(
      start,
      marks.filter((mark) => mark !== false),
      width,
    );
  });
  const branchNote = branches.length > 1 ? `branch ${branch + 1} of ${branches.length}, ` : '';
  return (
    <Pane
      {...{ ...extent, lines }}
      title={heading('History')}
      note={[faint(`${branchNote}${at}/${last}`)]}
      bottomNote={verdict}
    />
  );
}

/** The first failure and the first parting, which may be out of sight. */
function verdictOn(reels: Reels): Line {
  const { shots } = reels[0];
  const failing = shots.findIndex((_, at) => failsAt(reels, at));
  const parting = shots.findIndex((_, at) => differAt(reels, at));
  const name = (at: number) => (at === 0 ? 'the start' : `step ${at}`);
  const notes: Line[] = [];
  if (parting >= 0) notes.push([span(`≠ part at ${name(parting)}`, 'parted')]);
  else if (reels.length > 1) notes.push([span('they agree', 'good')]);
  if (failing >= 0) notes.push([span(`✗ ${name(failing)} fails`, 'bad')]);
  return joined(notes, span(' '));
}

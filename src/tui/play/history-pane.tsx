import { useMemo } from 'react';
import { stepLabel } from '../../report/pretty/step-label.js';
import { heading, inside, Pane, type Extent } from '../components/pane.js';
import { faint, joined, span, spread, type Line } from '../../report/pretty/line.js';
import { pointer, windowAround } from '../draw/list.js';
import { differAt, failsAt, playedAt, type Replays } from '../replay/sides.js';
import { branchesAt, type History } from './history.js';

interface Props extends Extent {
  readonly history: History;
  readonly replays: Replays;
}

export function HistoryPane({ history, replays, ...extent }: Props) {
  const { width, height } = inside(extent);
  const { at, branch, branches } = history;
  const [replay, compared] = replays;
  const last = replay.playedSteps.length - 1;
  const verdict = useMemo(() => verdictOn(replays), [replay, compared]);

  const lines = windowAround(at, last + 1, height).map((position) => {
    const { frame } = playedAt(replay, position);
    const number = String(position || '').padStart(String(last).length);
    const tone = position === at ? 'focus' : position > at ? 'faint' : 'plain';
    const start = [
      pointer(position === at),
      faint(`${number}${branchesAt(history, position) ? '├' : ' '}`),
      span(stepLabel(frame), tone),
    ];
    const marks = [
      frame.outcome !== 'handled' && span(` ${frame.outcome}`, 'changed'),
      differAt(replays, position) && span(' ≠', 'differs'),
      failsAt(replays, position) && span(' ✗', 'bad'),
    ].filter((mark) => mark !== false);
    return spread(start, marks, width);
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

/** The first failure and the first divergence, which may be out of sight. */
function verdictOn(replays: Replays): Line {
  const { playedSteps } = replays[0];
  const failing = playedSteps.findIndex((_, at) => failsAt(replays, at));
  const divergence = playedSteps.findIndex((_, at) => differAt(replays, at));
  const name = (at: number) => (at === 0 ? 'the start' : `step ${at}`);
  const notes: Line[] = [];
  if (divergence >= 0) notes.push([span(`≠ diverge at ${name(divergence)}`, 'differs')]);
  else if (replays.length > 1) notes.push([span('they agree', 'good')]);
  if (failing >= 0) notes.push([span(`✗ ${name(failing)} fails`, 'bad')]);
  return joined(notes, span(' '));
}

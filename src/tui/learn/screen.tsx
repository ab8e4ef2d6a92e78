import { Bar, Hints, type Hint } from '../components/bars.js';
import { heading, inside, Pane, type Extent } from '../components/pane.js';
import type { ScreenProps } from '../components/shell.js';
import { EnginePanes } from '../components/engine-panes.js';
import { BLANK, faint, span } from '../../report/pretty/line.js';
import { drawList } from '../draw/list.js';
import type { Side } from '../replay/sides.js';
import type { LearnView } from './state.js';
import { lessonLines } from './text.js';

type Props = Extent & { readonly view: LearnView };

/** With less height than this left for the app, the words get all of it. */
const LOWEST_PANES = 8;
const LOWEST_LESSON = 10;
/** The apps are small, so more room would only put the words further from the picture. */
const LARGEST = { columns: 140, rows: 32 };

export function LearnScreen({ view, size }: ScreenProps<LearnView>) {
  const { state, lessons, lesson } = view;
  const width = Math.min(size.columns, LARGEST.columns);
  const body = { view, width, height: Math.min(size.rows, LARGEST.rows) - 2 };
  const isOpen = state.page !== 'contents';
  const title = [span('navsim learn', 'focus'), span(isOpen ? `  ${lesson.title}` : '')];
  const progress = isOpen ? `lesson ${state.lesson + 1}` : `done ${state.finished.size}`;
  return (
    <>
      <Bar start={title} end={[faint(`${progress} of ${lessons.length}`)]} width={width} />
      {isOpen ? <LessonPage {...body} /> : <Contents {...body} />}
      <Hints hints={hintsFor(view)} width={width} />
    </>
  );
}

function Contents({ view: { state, lessons }, ...extent }: Props) {
  const { width, height } = inside(extent);
  const items = lessons.map(({ name, title }, at) => ({
    label: `${state.finished.has(at) ? '✓' : ' '} ${String(at + 1).padStart(2)}  ${title}`,
    note: name,
  }));
  const welcome =
    state.finished.size === lessons.length
      ? 'That was all of them. Try your own app with navsim play.'
      : 'Say what will happen, then watch the real library do it.';
  const list = drawList(items, state.lesson, Math.min(width, 76), height - 3);
  return (
    <Pane {...extent} title={heading('Lessons')} lines={[BLANK, [span(welcome)], BLANK, ...list]} />
  );
}

function LessonPage({ view, width, height }: Props) {
  const { state, lesson, exercise, sides } = view;
  const lines = lessonLines(view, width - 4);
  const wanted = Math.max(lines.length + 2, LOWEST_LESSON);
  const upper = height - wanted < LOWEST_PANES ? height : wanted;
  const task = exercise.kind === 'goal' ? 'Reach the goal' : 'Predict';
  const title = state.page === 'idea' ? 'The idea' : state.page === 'answer' ? 'Why' : task;
  const note =
    state.page === 'idea' ? [] : [faint(`${state.exercise + 1} of ${lesson.exercises.length}`)];
  return (
    <>
      <Pane {...{ width, lines, note }} height={upper} title={heading(title)} />
      {upper < height && (
        <EnginePanes sides={sides.map(withoutFailures)} width={width} height={height - upper} />
      )}
    </>
  );
}

/** An action that nobody handles would fail a scenario, but here it is what is being taught. */
function withoutFailures(side: Side): Side {
  return { ...side, played: { ...side.played, frame: { ...side.played.frame, failures: [] } } };
}

function hintsFor({ state: { page }, exercise }: LearnView): Hint[] {
  const leave: Hint[] = [
    ['esc', 'lessons'],
    ['q', 'quit'],
  ];
  if (page === 'contents')
    return [
      ['↑↓', 'choose'],
      ['enter', 'start'],
      ['q', 'quit'],
    ];
  if (page === 'idea') return [['enter', 'go on'], ...leave];
  if (page === 'answer') return [['enter', 'go on'], ['←→', 'before and after'], ...leave];
  if (exercise.kind === 'predict') return [['↑↓', 'choose'], ['enter', 'answer'], ...leave];
  return [['↑↓', 'choose'], ['enter', 'do'], ['u', 'undo'], ['s', 'show me'], ...leave];
}

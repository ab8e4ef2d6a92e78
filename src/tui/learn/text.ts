import { widthOf, wrap } from '../../report/pretty/text.js';
import { BLANK, faint, fit, span, type Line, type Tone } from '../../report/pretty/line.js';
import { pointer } from '../draw/list.js';
import { labelOf } from '../play/offers.js';
import type { Goal } from './lessons.js';
import type { LearnView } from './state.js';

const LONGEST_LINE = 100;
/** Stands for the spaces inside code, so that a line is not broken there. */
const NO_BREAK_SPACE = '\u00a0';

/** What the lesson says now, and what there is to choose from. */
export function lessonLines(view: LearnView, room: number): Line[] {
  const { state, lesson, exercise } = view;
  const width = Math.min(room, LONGEST_LINE);
  if (state.page === 'idea') return prose(lesson.idea, width);
  if (state.page === 'answer')
    return [...verdict(view, width), BLANK, ...prose(exercise.why, width)];
  const options =
    exercise.kind === 'goal'
      ? moveLines(view, exercise, width)
      : exercise.choices.map(({ label }, at) => option(label, at, state.chosen));
  return [...prose(exercise.ask, width), BLANK, ...options];
}

/** Wraps each paragraph. What stands between backticks is code, and is set off. */
function prose(text: string, width: number, tone: Tone = 'plain'): Line[] {
  return text
    .trim()
    .split('\n')
    .flatMap((paragraph, position) => {
      const parts = paragraph.split('`');
      const isShort = (part: string) => widthOf(part) < width / 2;
      const kept = parts.map((part, at) =>
        at % 2 && isShort(part) ? part.replaceAll(' ', NO_BREAK_SPACE) : part,
      );
      let isCode = false;
      const lines = wrap(kept.join('`'), width).map((row) =>
        row.split('`').map((part, at) => {
          if (at > 0) isCode = !isCode;
          return span(part.replaceAll(NO_BREAK_SPACE, ' '), isCode ? 'changed' : tone);
        }),
      );
      return position === 0 ? lines : [BLANK, ...lines];
    });
}

function option(label: string, at: number, chosen: number): Line {
  return [
    pointer(at === chosen),
    faint(`${at + 1} `),
    span(label, at === chosen ? 'focus' : 'plain'),
  ];
}

function moveLines({ state }: LearnView, { moves, solution }: Goal, width: number): Line[] {
  const left = solution.length - state.taken.length;
  const lines = moves.map(({ action }, at) =>
    option(action ? labelOf(action) : '', at, state.chosen),
  );
  const status =
    left > 0
      ? faint(`  Moves left: ${left}`)
      : span(
          '  Not there yet, and no moves left. Undo with u, or see the steps with s.',
          'changed',
        );
  return [...lines, fit([status], width)];
}

function verdict({ state, exercise, answer = 0 }: LearnView, width: number): Line[] {
  if (exercise.kind === 'goal') {
    const steps = state.taken
      .flatMap(({ action }) => (action ? labelOf(action) : []))
      .join(', then ');
    return state.wasShown
      ? prose(`The steps: ${steps}`, width, 'strong')
      : prose(`✓ You got there: ${steps}`, width, 'good');
  }
  const [said, right] = [state.chosen, answer].map((at) => exercise.choices[at]?.label);
  if (said === right) return prose(`✓ Right: ${right}`, width, 'good');
  return [
    ...prose(`✗ You said: ${said}`, width, 'bad'),
    ...prose(`→ In fact: ${right}`, width, 'strong'),
  ];
}

import type { Expectation } from '../../model/expectation.js';
import type { Step } from '../../model/scenario.js';
import type { LoadedApp } from '../../model/session.js';
import { replay } from '../../run/index.js';
import type { Key, Program } from '../program.js';
import { PlayerCache } from '../replay/player-cache.js';
import { sidesAt } from '../replay/sides.js';
import type { Exercise, Lesson } from './lessons.js';
import { UNTRIED, type LearnState, type LearnView } from './state.js';
import { update } from './update.js';

/** Opens on a lesson, or on the list of them. */
export async function openLearn(
  lessons: readonly Lesson[],
  first?: number,
): Promise<Program<LearnView>> {
  const players = new PlayerCache();

  async function viewOf(state: LearnState): Promise<LearnView> {
    const lesson = lessons[state.lesson];
    const exercise = lesson?.exercises[state.exercise];
    if (!lesson || !exercise) throw new Error('There is no such exercise.');
    if (state.page === 'contents') return { state, lessons, lesson, exercise, sides: [] };
    const { scenario, engines } = exercise;
    const prepare = (id: string) => players.prepare(scenario, id);
    const player = await prepare(engines[0]);
    const others = await Promise.all(engines.slice(1).map(prepare));
    const steps = [...scenario.steps, ...state.taken];
    const sides = sidesAt(
      [player.play(steps), ...others.map((other) => other.play(steps))],
      steps.length - state.rewound,
    );
    const holds = (expect: readonly Expectation[]) =>
      holdsAfter(steps, expect, exercise, player.loaded);
    const view = { state, lessons, lesson, exercise, sides };
    if (exercise.kind === 'goal') {
      const isReached = state.page === 'question' && holds(exercise.goal);
      return isReached ? { ...view, state: { ...state, page: 'answer' } } : view;
    }
    if (state.page !== 'answer') return view;
    return { ...view, answer: exercise.choices.findIndex(({ expect }) => holds(expect)) };
  }

  const page = first === undefined ? 'contents' : 'idea';
  let view = await viewOf({
    page,
    lesson: first ?? 0,
    exercise: 0,
    finished: new Set(),
    ...UNTRIED,
  });
  return {
    view: () => view,
    async press(key: Key) {
      if (key === 'q') return false;
      view = await viewOf({ ...view.state, ...update(view, key) });
      return true;
    },
  };
}

export function holdsAfter(
  steps: readonly Step[],
  expect: readonly Expectation[],
  { scenario }: Exercise,
  loaded: LoadedApp,
): boolean {
  const { frames } = replay({ ...scenario, steps: [...steps, { expect }] }, loaded, {
    keepGoing: true,
  });
  return frames.at(-1)?.failures.length === 0;
}

import { clamp, digitIndex, movedInList, type Key } from '../program.js';
import type { Goal, Prediction } from './lessons.js';
import { UNTRIED, type LearnState, type LearnView } from './state.js';

type Change = Partial<LearnState>;

/** What a key does, apart from quitting. */
export function update(view: LearnView, key: Key): Change {
  const { state, lessons, exercise } = view;
  if (key === '<escape>') return { page: 'contents', exercise: 0, ...UNTRIED };
  switch (state.page) {
    case 'contents':
      if (key === '<enter>') return { page: 'idea' };
      return { lesson: movedInList(state.lesson, lessons.length, key) ?? state.lesson };
    case 'idea':
      return key === '<enter>' ? { page: 'question' } : {};
    case 'question':
      return exercise.kind === 'predict'
        ? predict(state, exercise, key)
        : tryMove(state, exercise, key);
    case 'answer':
      return review(view, key);
  }
}

/** The item that Enter or a digit picks. */
function picked({ chosen }: LearnState, count: number, key: Key): number | undefined {
  const at = key === '<enter>' ? chosen : digitIndex(key);
  return at !== undefined && at < count ? at : undefined;
}

function point({ chosen }: LearnState, count: number, key: Key): Change {
  return { chosen: movedInList(chosen, count, key) ?? chosen };
}

function predict(state: LearnState, { choices, steps }: Prediction, key: Key): Change {
  const chosen = picked(state, choices.length, key);
  if (chosen === undefined) return point(state, choices.length, key);
  return { page: 'answer', chosen, taken: steps };
}

function tryMove(state: LearnState, { moves, solution }: Goal, key: Key): Change {
  const { taken } = state;
  if (key === 's') return { page: 'answer', taken: solution, wasShown: true };
  if (key === 'u' || key === '<left>') return { taken: taken.slice(0, -1) };
  const chosen = picked(state, moves.length, key);
  const move = moves[chosen ?? -1];
  if (!move || chosen === undefined) return point(state, moves.length, key);
  // A copy, since a player knows a step object by the steps before it.
  return taken.length < solution.length ? { chosen, taken: [...taken, { ...move }] } : {};
}

function review({ state, lesson, lessons }: LearnView, key: Key): Change {
  if (key === '<left>' || key === '<right>') {
    return { rewound: clamp(state.rewound + (key === '<left>' ? 1 : -1), 0, state.taken.length) };
  }
  if (key !== '<enter>') return {};
  if (state.exercise + 1 < lesson.exercises.length) {
    return { page: 'question', exercise: state.exercise + 1, ...UNTRIED };
  }
  const finished = new Set(state.finished).add(state.lesson);
  const next = (state.lesson + 1) % lessons.length;
  return { page: 'contents', lesson: next, exercise: 0, finished, ...UNTRIED };
}

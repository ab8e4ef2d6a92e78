import type { Step } from '../../model/scenario.js';
import type { Side } from '../replay/sides.js';
import type { Exercise, Lesson } from './lessons.js';

export interface LearnState {
  readonly page: 'contents' | 'idea' | 'question' | 'answer';
  readonly lesson: number;
  readonly exercise: number;
  /** The choice or the move under the pointer. */
  readonly chosen: number;
  /** Since the exercise opened. */
  readonly taken: readonly Step[];
  /** How many of those have been stepped back over, to look again. */
  readonly rewound: number;
  /** Whether the learner asked to be shown the solution. */
  readonly wasShown: boolean;
  readonly finished: ReadonlySet<number>;
}

/** The state, with what the engines make of it. */
export interface LearnView {
  readonly state: LearnState;
  readonly lessons: readonly Lesson[];
  readonly lesson: Lesson;
  readonly exercise: Exercise;
  readonly sides: readonly Side[];
  /** The choice that came true, once a prediction has been made. */
  readonly answer?: number;
}

export const UNTRIED = { chosen: 0, taken: [], rewound: 0, wasShown: false } as const;

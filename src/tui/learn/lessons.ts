import { readdirSync } from 'node:fs';
import { load } from 'js-yaml';
import * as z from 'zod/mini';
import { defaultEngineOf } from '../../model/engine-id.js';
import type { Expectation } from '../../model/expectation.js';
import { InputError } from '../../model/problem.js';
import type { Scenario, Step } from '../../model/scenario.js';
import { didYouMean } from '../../model/suggest.js';
import { parseScenarios, readText } from '../../scenario/index.js';
import { packagePath } from '../../system/package-root.js';

export interface Lesson {
  readonly name: string;
  readonly title: string;
  readonly idea: string;
  readonly exercises: readonly [Exercise, ...Exercise[]];
}

interface ExerciseBase {
  readonly ask: string;
  readonly why: string;
  /** Its steps have been taken when the exercise opens. */
  readonly scenario: Scenario;
  /** The question is about the first. A second is shown beside it. */
  readonly engines: readonly [string, ...string[]];
}

/** No choice is marked as right: the engine decides which expectation holds. */
export interface Prediction extends ExerciseBase {
  readonly kind: 'predict';
  readonly steps: readonly Step[];
  readonly choices: readonly { readonly label: string; readonly expect: readonly Expectation[] }[];
}

export interface Goal extends ExerciseBase {
  readonly kind: 'goal';
  readonly goal: readonly Expectation[];
  readonly moves: readonly Step[];
  /** Its length is the most moves that the learner may take. */
  readonly solution: readonly Step[];
}

export type Exercise = Prediction | Goal;

const FOLDER = packagePath('assets', 'lessons');

// Apps, steps and expectations are in the scenario format, and its loader checks them.
const part = z.unknown();
const steps = z.array(part);
const common = {
  ask: z.string(),
  why: z.string(),
  app: z.optional(part),
  start: z.optional(part),
  given: z.optional(steps),
  engines: z.optional(z.array(z.number())),
};
const EXERCISE = z.union([
  z.strictObject({ ...common, predict: steps, choices: z.record(z.string(), part) }),
  z.strictObject({ ...common, goal: part, moves: steps, solution: steps }),
]);
const LESSON = z.strictObject({
  title: z.string(),
  idea: z.string(),
  app: part,
  exercises: z.tuple([EXERCISE], EXERCISE),
});

/** In the order of their files, which are named `01-push.yaml` and so on. */
export function loadLessons(): Lesson[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.yaml'))
    .sort()
    .map((file) => {
      const path = packagePath('assets', 'lessons', file);
      const { title, idea, app, exercises } = LESSON.parse(load(readText(path)));
      const read = (written: z.infer<typeof EXERCISE>) => readExercise({ app, ...written }, path);
      const [first, ...rest] = exercises;
      const name = file.replace(/^\d+-|\.yaml$/g, '');
      return { name, title, idea, exercises: [read(first), ...rest.map(read)] };
    });
}

/** The position of the lesson with this name or number. */
export function findLesson(lessons: readonly Lesson[], typed: string): number {
  const wanted = typed.trim().toLowerCase();
  const found = lessons.findIndex(({ name }, at) => name === wanted || Number(wanted) === at + 1);
  if (found >= 0) return found;
  const names = lessons.map(({ name }) => name);
  throw new InputError({
    message: `There is no lesson "${typed}".`,
    suggestion:
      didYouMean(wanted, names) ??
      `Give a number from 1 to ${names.length}, or one of: ${names.join(', ')}.`,
  });
}

function readExercise(written: z.infer<typeof EXERCISE>, file: string): Exercise {
  const { ask, why, app, start, given = [] } = written;
  const scenarioOf = (list: readonly unknown[]): Scenario => {
    const [scenario] = parseScenarios(JSON.stringify({ app, start, steps: list }), file);
    if (!scenario) throw new Error(`${file} holds no scenario.`);
    // Positions would point into the JSON above, and not into the file.
    return { ...scenario, steps: scenario.steps.map(({ at, ...step }) => step) };
  };
  const stepsOf = (list: readonly unknown[]) => scenarioOf(list).steps;
  const expectOf = (expect: unknown) => stepsOf([{ expect }]).flatMap((step) => step.expect);
  const scenario = scenarioOf(given);
  const [engine = defaultEngineOf(scenario), ...others] = written.engines?.map(String) ?? [];
  const shared: ExerciseBase = { ask, why, scenario, engines: [engine, ...others] };
  if ('goal' in written) {
    const [moves = [], solution = []] = [written.moves, written.solution].map(stepsOf);
    return { ...shared, kind: 'goal', goal: expectOf(written.goal), moves, solution };
  }
  const choices = Object.entries(written.choices).map(([label, expect]) => ({
    label,
    expect: expectOf(expect),
  }));
  return { ...shared, kind: 'predict', steps: stepsOf(written.predict), choices };
}

import fc from 'fast-check';
import type { Action } from '../../model/action.js';
import type { Button, Screen } from '../../model/app.js';
import type { OfferedButton } from '../../model/session.js';
import { focusedLevels, type LiveTree } from '../../model/tree.js';
import { backOut, type Example } from '../findings/reproduce.js';
import { BACK } from '../moves/person.js';
import type { Subject } from '../subject.js';
import { Trial } from '../trial/trial.js';
import { apiKinds } from './api-kinds.js';
import { Dice, scramble } from './dice.js';
import { Offers } from './offers.js';
import { personKinds } from './person-kinds.js';
import type { ShapeCounter } from './shape-counter.js';
import { drawStyle, type Choice, type Kind, type Turn } from './swarm.js';

/** All that decides what the runs do, besides the subject. */
export interface Recipe {
  readonly seed: number;
  readonly steps: number;
  /** Known ways to the app's screens and buttons. Some runs begin with one, to get past sign-in. */
  readonly openings: readonly (readonly Action[])[];
}

export interface RunResult {
  readonly examples: readonly Example[];
  /** The moves, without the presses of back that end a run. */
  readonly actions: readonly Action[];
  /** How many actions were performed in all. */
  readonly count: number;
}

/** A kind of move may have nothing to offer in a state, and then another is drawn. */
const DRAWS = 8;

/** Performs runs. What a run does depends only on the recipe and its number. */
export class Runs {
  readonly screens = new Set<Screen>();
  readonly buttons = new Set<Button>();
  newShapes = 0;
  private readonly kinds: readonly Kind[];
  private readonly tapes: fc.Arbitrary<number[]>;
  private readonly dice = new Dice();
  private readonly offers = new Offers();
  private launched: Trial | undefined;
  private lastTree: LiveTree | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly recipe: Recipe,
    private readonly shapes: ShapeCounter,
  ) {
    this.kinds = [...personKinds(subject), ...(subject.mode === 'api' ? apiKinds(subject) : [])];
    const length = recipe.steps + 1;
    this.tapes = fc.array(fc.integer(), { minLength: length, maxLength: length });
  }

  perform(run: number): RunResult {
    const { seed } = this.recipe;
    const runSeed = scramble(scramble(seed ^ Math.floor(seed / 2 ** 32)) + run);
    const [tape = []] = fc.sample(this.tapes, { seed: runSeed, numRuns: 1, unbiased: true });
    const trial = this.start();
    try {
      return { ...this.follow(tape, this.openingOf(run), trial), count: trial.count };
    } finally {
      trial.session.close();
    }
  }

  private start(): Trial {
    if (this.launched) return this.launched.fork();
    const trial = new Trial(this.subject);
    if (this.subject.mayFork && trial.canFork) this.launched = trial.fork();
    return trial;
  }

  /** Two runs in three take the next of the openings. */
  private openingOf(run: number): readonly Action[] {
    const { openings } = this.recipe;
    return run % 3 === 0 ? [] : (openings[(run - Math.ceil(run / 3)) % openings.length] ?? []);
  }

  private follow(
    tape: readonly number[],
    opening: readonly Action[],
    trial: Trial,
  ): Omit<RunResult, 'count'> {
    const { dice, recipe, offers } = this;
    const { session } = trial;
    const actions: Action[] = [];
    const examples = trial.launchFault
      ? [{ fault: trial.launchFault, actions: [] as Action[] }]
      : [];
    dice.load(tape[0] ?? 0);
    const style = drawStyle(this.kinds, dice);
    let levels = this.look(trial);
    for (let step = 0; step < recipe.steps && !trial.isOver; step++) {
      dice.load(tape[step + 1] ?? 0);
      const given = step < opening.length ? opening[step] : undefined;
      const choice = given
        ? offers.choiceOf(given, session, levels)
        : choose({ session, levels, dice, style, offers });
      actions.push(choice.action);
      if (choice.button) this.buttons.add(choice.button);
      const fault = trial.play(choice.action, choice.button && (choice as OfferedButton));
      if (fault && !examples.some((known) => known.fault.cause === fault.cause)) {
        examples.push({ fault, actions: [...actions] });
      }
      levels = this.look(trial);
    }
    const last = trial.isOver ? undefined : backOut(trial, actions);
    return { actions, examples: last ? [...examples, last] : examples };
  }

  /** Notes what has been reached. */
  private look({ session }: Trial): LiveTree[] {
    const tree = session.tree();
    const levels = focusedLevels(tree);
    if (!tree || tree === this.lastTree) return levels;
    this.lastTree = tree;
    if (this.shapes.add(tree)) this.newShapes++;
    for (const { routes, index } of levels) {
      const screen = routes[index]?.screen;
      if (screen) this.screens.add(screen);
    }
    return levels;
  }
}

function choose(turn: Turn): Choice {
  for (let draw = 0; draw < DRAWS; draw++) {
    const choice = turn.dice.pick(turn.style.kinds)?.choose(turn);
    if (choice) return choice;
  }
  return BACK;
}

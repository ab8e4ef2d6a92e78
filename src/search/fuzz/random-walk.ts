import fc from 'fast-check';
import type { Action } from '../../model/action.js';
import type { Button, Screen } from '../../model/app.js';
import type { OfferedButton } from '../../model/session.js';
import { focusedLevels, type LiveTree } from '../../model/tree.js';
import { backOut, type Counterexample } from '../findings/reproduce.js';
import { BACK } from '../../moves/person-moves.js';
import type { SearchContext } from '../context.js';
import { CheckedSession } from '../checked-session.js';
import { apiGenerators } from './api-generators.js';
import { Random, scramble } from './random.js';
import { TapCache } from './tap-cache.js';
import { personGenerators } from './person-generators.js';
import type { ShapeCounter } from './shape-counter.js';
import { drawSwarmConfig, type Choice, type MoveGenerator, type GeneratorInput } from './swarm.js';

/** All that decides what the runs do, besides the context. */
export interface WalkSettings {
  readonly seed: number;
  readonly steps: number;
  /** Known ways to the app's screens and buttons. Some runs begin with one, to get past sign-in. */
  readonly prefixes: readonly (readonly Action[])[];
}

export interface RunResult {
  readonly examples: readonly Counterexample[];
  /** The moves, without the presses of back that end a run. */
  readonly actions: readonly Action[];
  /** How many actions were performed in all. */
  readonly count: number;
}

/** A kind of move may have nothing to offer in a state, and then another is drawn. */
const DRAWS = 8;

/** Performs runs. What a run does depends only on the settings and its number. */
export class RandomWalker {
  readonly screens = new Set<Screen>();
  readonly buttons = new Set<Button>();
  newShapes = 0;
  private readonly kinds: readonly MoveGenerator[];
  private readonly tapes: fc.Arbitrary<number[]>;
  private readonly random = new Random();
  private readonly tapCache = new TapCache();
  private launched: CheckedSession | undefined;
  private lastTree: LiveTree | undefined;

  constructor(
    private readonly context: SearchContext,
    private readonly settings: WalkSettings,
    private readonly shapes: ShapeCounter,
  ) {
    this.kinds = [
      ...personGenerators(context),
      ...(context.mode === 'api' ? apiGenerators(context) : []),
    ];
    const length = settings.steps + 1;
    this.tapes = fc.array(fc.integer(), { minLength: length, maxLength: length });
  }

  perform(run: number): RunResult {
    const { seed } = this.settings;
    const runSeed = scramble(scramble(seed ^ Math.floor(seed / 2 ** 32)) + run);
    const [tape = []] = fc.sample(this.tapes, { seed: runSeed, numRuns: 1, unbiased: true });
    const checked = this.start();
    try {
      return { ...this.follow(tape, this.prefixOf(run), checked), count: checked.count };
    } finally {
      checked.session.close();
    }
  }

  private start(): CheckedSession {
    if (this.launched) return this.launched.fork();
    const checked = new CheckedSession(this.context);
    if (this.context.mayFork && checked.canFork) this.launched = checked.fork();
    return checked;
  }

  /** Two runs in three take the next of the prefixes. */
  private prefixOf(run: number): readonly Action[] {
    const { prefixes } = this.settings;
    return run % 3 === 0 ? [] : (prefixes[(run - Math.ceil(run / 3)) % prefixes.length] ?? []);
  }

  private follow(
    tape: readonly number[],
    prefix: readonly Action[],
    checked: CheckedSession,
  ): Omit<RunResult, 'count'> {
    const { random, settings, tapCache } = this;
    const { session } = checked;
    const actions: Action[] = [];
    const examples = checked.launchFault
      ? [{ fault: checked.launchFault, actions: [] as Action[] }]
      : [];
    random.load(tape[0] ?? 0);
    const swarm = drawSwarmConfig(this.kinds, random);
    let levels = this.look(checked);
    for (let step = 0; step < settings.steps && !checked.isOver; step++) {
      random.load(tape[step + 1] ?? 0);
      const given = step < prefix.length ? prefix[step] : undefined;
      const choice = given
        ? tapCache.choiceOf(given, session, levels)
        : choose({ session, levels, random, swarm, tapCache });
      actions.push(choice.action);
      if (choice.button) this.buttons.add(choice.button);
      const fault = checked.play(choice.action, choice.button && (choice as OfferedButton));
      if (fault && !examples.some((known) => known.fault.cause === fault.cause)) {
        examples.push({ fault, actions: [...actions] });
      }
      levels = this.look(checked);
    }
    const last = checked.isOver ? undefined : backOut(checked, actions);
    return { actions, examples: last ? [...examples, last] : examples };
  }

  /** Notes what has been reached. */
  private look({ session }: CheckedSession): LiveTree[] {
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

function choose(input: GeneratorInput): Choice {
  for (let draw = 0; draw < DRAWS; draw++) {
    const choice = input.random.pick(input.swarm.kinds)?.choose(input);
    if (choice) return choice;
  }
  return BACK;
}

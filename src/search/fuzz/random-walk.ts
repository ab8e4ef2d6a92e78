import type { Action } from '../../model/action.js';
import type { Button, Screen } from '../../model/app.js';
import { isExpoApp } from '../../model/routes.js';
import type { Session } from '../../model/session.js';
import { focusedLevels, type LiveTree } from '../../model/tree.js';
import { BACK, callMove, type Move } from '../../moves/move.js';
import type { SearchSession } from '../checked-session.js';
import type { SearchContext } from '../context.js';
import { Stepper } from '../core/stepper.js';
import { screensThatActed } from '../coverage.js';
import { backOut, type Counterexample } from '../findings/reproduce.js';
import { apiGenerators } from './api-generators.js';
import { hrefGenerators } from './href-generators.js';
import { personGenerators } from './person-generators.js';
import { Random } from './random.js';
import type { ShapeCounter } from './shape-counter.js';
import { drawSwarmConfig, type GeneratorInput, type MoveGenerator } from './swarm.js';

/** All that decides what the runs do, besides the context. */
export interface WalkSettings {
  readonly seed: number;
  readonly steps: number;
  /** Known paths to the app's screens and buttons. Some runs begin with one, to get past sign-in. */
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
const LAUNCH = {};

/** Performs runs. What a run does depends only on the settings and its number. */
export class RandomWalker {
  readonly screens = new Set<Screen>();
  readonly buttons = new Set<Button>();
  newShapes = 0;
  private readonly generators: readonly MoveGenerator[];
  private readonly launcher: Stepper;
  private lastTree: LiveTree | undefined;

  constructor(
    private readonly context: SearchContext,
    private readonly settings: WalkSettings,
    private readonly shapes: ShapeCounter,
  ) {
    this.launcher = new Stepper(context);
    const calls = isExpoApp(context.app) ? hrefGenerators : apiGenerators;
    this.generators = [
      ...personGenerators(context),
      ...(context.mode === 'api' ? calls(context) : []),
    ];
  }

  perform(run: number): RunResult {
    const { seed, steps } = this.settings;
    const walk = (checked: SearchSession) =>
      this.walk(new Random(seed, run), this.prefixOf(run), checked);
    return this.context.withSharedTimeLimit(() => this.launcher.visit(LAUNCH, walk), 250 + steps);
  }

  /** Two runs in three take the next of the prefixes. */
  private prefixOf(run: number): readonly Action[] {
    const { prefixes } = this.settings;
    return run % 3 === 0 ? [] : (prefixes[(run - Math.ceil(run / 3)) % prefixes.length] ?? []);
  }

  private walk(random: Random, prefix: readonly Action[], checked: SearchSession): RunResult {
    const { settings, context } = this;
    const actions: Action[] = [];
    const examples = checked.launchFault
      ? [{ fault: checked.launchFault, actions: [] as Action[] }]
      : [];
    const swarm = drawSwarmConfig(this.generators, random);
    let levels = this.record(checked);
    for (let step = 0; step < settings.steps && !checked.isOver; step++) {
      const { session } = checked;
      const given = step < prefix.length ? prefix[step] : undefined;
      const move = given
        ? moveOf(given, session, context)
        : choose({ session, levels, random, swarm });
      actions.push(move.action);
      if (move.button) this.buttons.add(move.button);
      const fault = checked.play(move.action, move);
      if (fault && !examples.some((known) => known.fault.cause === fault.cause)) {
        examples.push({ fault, actions: [...actions] });
      }
      if (fault?.isUndone) actions.pop();
      levels = this.record(checked);
    }
    const last = checked.isOver ? undefined : backOut(checked, actions);
    return { actions, examples: last ? [...examples, last] : examples, count: checked.count };
  }

  /** Notes what has been reached. */
  private record({ session, result }: SearchSession): LiveTree[] {
    if (result.effectCalls)
      for (const one of screensThatActed(this.context.app, result)) this.screens.add(one);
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

/** The action, with its button if it is a tap. */
function moveOf(action: Action, session: Session, { person }: SearchContext): Move {
  const tap =
    action.verb === 'tap' &&
    person.taps(session).find(({ button }) => button?.label === action.label);
  return tap || callMove(action);
}

function choose(input: GeneratorInput): Move {
  for (let draw = 0; draw < DRAWS; draw++) {
    const move = input.random.pick(input.swarm.generators)?.choose(input);
    if (move) return move;
  }
  return BACK;
}

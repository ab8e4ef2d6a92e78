/*
 * An app with many flags has far too many states to visit. This search goes on only from states
 * that show something for the first time, so its work grows with the size of the app. Its paths
 * are short, but not always the shortest.
 */
import type { Action } from '../../model/action.js';
import type { App, Button, Screen } from '../../model/app.js';
import { focusPath } from '../../model/tree.js';
import { directPaths } from '../../moves/api-calls.js';
import type { Move } from '../../moves/move.js';
import { actionsOf, type Path } from '../../moves/path.js';
import type { SearchContext } from '../context.js';
import { screensThatActed } from '../coverage.js';
import { Novelty } from './novelty.js';
import { Stepper, type Arrival, type MovesOf } from './stepper.js';
import { traverse } from './traverse.js';
import { yieldToEventLoop } from './yield-to-event-loop.js';

export interface NoveltyOptions {
  /** How many more to make. */
  readonly transitions: number;
  readonly depth?: number;
  readonly movesOf: MovesOf;
}

/** Enough for hundreds of screens and dozens of flags, and a few seconds at worst. */
export function noveltyBudget({ hasReact, mayFork }: SearchContext): number {
  return hasReact ? 1500 : mayFork ? 150_000 : 20_000;
}

interface Node extends Path<Move> {
  readonly depth: number;
  readonly cost: number;
}

/** Added to the cost of a state that is only a little new, so that all others come first. */
const LITTLE_NEW = 1e6;

export async function noveltySearch(stepper: Stepper, options: NoveltyOptions): Promise<void> {
  const { context } = stepper;
  if (context.mode === 'api') return followDirectPaths(stepper, options.depth);
  const novelty = new Novelty(context.app);
  const end = stepper.transitions + options.transitions;
  const launch = stepper.launch();
  if (launch.isOver) return;
  novelty.of(launch);
  const localMoves: MovesOf = (session) =>
    options
      .movesOf(session, false)
      .filter(({ kind }) => kind === 'tap' || kind === 'tab' || kind === 'wait');
  const start: Node = { depth: 0, cost: 0 };
  await traverse([start], {
    onProgress: stepper.options.onProgress,
    endingAt: () => stepper.endingWithin(end),
    *successorsOf(node) {
      if (node.depth === options.depth) return;
      const depth = node.depth + 1;
      const movesOf = node.cost < LITTLE_NEW ? options.movesOf : localMoves;
      for (const edge of stepper.expand(node, movesOf).edges) {
        const newness = !edge.isOver && edge.step.kind !== 'doubleTap' && novelty.of(edge);
        const cost = newness === 'much' ? depth : depth + LITTLE_NEW;
        if (newness) yield { before: node, step: edge.step, depth, cost };
      }
    },
  });
}

async function followDirectPaths(stepper: Stepper, depth: number | undefined): Promise<void> {
  const launch: Path<Move> = {};
  for (const { moves } of directPaths(stepper.context.app, stepper.context.initialFlags)) {
    let path = launch;
    for (const step of moves.slice(0, depth)) {
      await yieldToEventLoop(stepper.options.onProgress);
      if (stepper.endingWithin(Infinity)) return;
      if (stepper.expand(path, () => [step]).edges[0]?.isOver) break;
      path = { before: path, step };
    }
  }
}

/** The first path to each screen that has had the focus, and to the end of each button's tap. */
export class FirstPaths {
  readonly screens = new Map<Screen, Path<Move>>();
  readonly taps = new Map<Button, Path<Move>>();

  constructor(private readonly app: App) {}

  add(arrival: Arrival): void {
    const { step, tree, result } = arrival;
    if (step?.button && step.kind === 'tap' && !this.taps.has(step.button)) {
      this.taps.set(step.button, arrival);
    }
    if (result.outcome === 'threw') return;
    for (const screen of [
      ...focusPath(tree).map((route) => route.screen),
      ...screensThatActed(this.app, result),
    ]) {
      if (screen && !this.screens.has(screen)) this.screens.set(screen, arrival);
    }
  }
}

/** A path to each screen and button that can be reached, and a cold start from each link. */
export async function pathsToScreens(
  context: SearchContext,
  signal?: AbortSignal,
): Promise<Action[][]> {
  const coldStarts = context.person.coldStarts.map(({ action }) => [action]);
  if (context.mode === 'api') {
    const paths = directPaths(context.app, context.initialFlags);
    return [...paths.map(({ moves }) => moves.map(({ action }) => action)), ...coldStarts];
  }
  const first = new FirstPaths(context.app);
  await noveltySearch(new Stepper(context, { signal, onArrival: (one) => first.add(one) }), {
    transitions: noveltyBudget(context) / 3,
    movesOf: (session) => context.person.deliberate(session),
  });
  const paths = [...first.screens.values(), ...first.taps.values()].map(actionsOf);
  return [...new Map(paths.map((path) => [JSON.stringify(path), path])).values(), ...coldStarts];
}

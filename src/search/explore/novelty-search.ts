import type { Action } from '../../model/action.js';
import { screenLocationsOf } from '../../model/screen-locations.js';
import type { Session } from '../../model/session.js';
import type { Path } from '../../moves/path.js';
import { changesTo, flagValues, satisfy } from '../../moves/flag-values.js';
import { PersonMoves, type Move } from '../../moves/person-moves.js';
import type { SearchContext } from '../context.js';
import { Novelty, type Newness } from '../core/novelty.js';
import { Discoveries } from './discoveries.js';
import { actionsOf, Stepper } from './stepper.js';

export interface NoveltyLimits {
  readonly transitions: number;
  readonly depth?: number;
  /** Leave out double taps and restarts. */
  readonly isForDirections?: boolean;
}

/** Enough for hundreds of screens and dozens of flags, and a few seconds at worst. */
export function noveltyBudget({ hasReact, mayFork }: SearchContext): number {
  return hasReact ? 1500 : mayFork ? 150_000 : 20_000;
}

interface Node extends Path<Move> {
  readonly depth: number;
}

const noId = () => '';

/**
 * Goes on only from states that show something new, so it gets deep into an app that has far too
 * many states to visit. Its ways are short, but not always the shortest.
 */
export async function noveltySearch(
  stepper: Stepper,
  discoveries: Discoveries,
  limits: NoveltyLimits,
): Promise<void> {
  const { context } = stepper;
  if (context.mode === 'api') return followDirectPaths(stepper, discoveries, limits);
  const person = new PersonMoves(context.app, context.major);
  const novelty = new Novelty(context.app);
  const end = stepper.transitions + limits.transitions;
  const start: Node = { depth: 0 };
  const launch = stepper.launch(start, noId);
  discoveries.arrive(start, launch);
  if (launch.isOver) return;
  novelty.of(launch);
  const queues: Record<NonNullable<Newness>, Node[]> = { much: [start], little: [] };
  const local = (session: Session) => [...person.taps(session), ...person.tabs(session)];
  const every = (session: Session) =>
    limits.isForDirections ? person.deliberate(session) : person.all(session);
  while (stepper.transitions < end && !discoveries.hasHung && (await stepper.yieldToEvents())) {
    const isMuch = queues.much.length > 0;
    const node = queues[isMuch ? 'much' : 'little'].shift();
    if (!node) return;
    if (node.depth === limits.depth) continue;
    const expansion = stepper.expand(node, isMuch ? every : local, noId);
    discoveries.take(expansion);
    for (const edge of expansion.edges) {
      const newness = edge.isOver || edge.move.kind === 'doubleTap' ? undefined : novelty.of(edge);
      if (newness) queues[newness].push({ before: node, step: edge.move, depth: node.depth + 1 });
    }
  }
}

/** A way to each screen and button that a person can reach, or with any call, to each screen. */
export async function pathsToScreens(
  context: SearchContext,
  signal?: AbortSignal,
): Promise<Action[][]> {
  if (context.mode === 'api') return directPaths(context);
  const discoveries = new Discoveries();
  const limits = { transitions: noveltyBudget(context) / 3, isForDirections: true };
  await noveltySearch(new Stepper(context, signal), discoveries, limits);
  const ways = [...discoveries.screens.values(), ...discoveries.taps.values()].map(actionsOf);
  return [...new Map(ways.map((way) => [JSON.stringify(way), way])).values()];
}

/** Sets the flags that a screen needs, and navigates to each of its parents and then to it. */
function directPaths({ app, start }: SearchContext): Action[][] {
  const values = flagValues(app);
  const initial = { ...app.flags, ...start?.flags };
  return screenLocationsOf(app).map(({ conditions, path }) => {
    const flags = changesTo(initial, satisfy(conditions, values) ?? {});
    const calls = path.map(({ name }): Action => ({ verb: 'navigate', name }));
    return flags ? [{ verb: 'set', flags }, ...calls] : calls;
  });
}

async function followDirectPaths(
  stepper: Stepper,
  discoveries: Discoveries,
  limits: NoveltyLimits,
) {
  const start: Path<Move> = {};
  for (const actions of directPaths(stepper.context)) {
    let way = start;
    for (const action of actions.slice(0, limits.depth)) {
      if (discoveries.hasHung || !(await stepper.yieldToEvents())) return;
      const step: Move = { kind: action.verb === 'set' ? 'flags' : 'call', action };
      const expansion = stepper.expand(way, () => [step], noId);
      discoveries.take(expansion);
      if (expansion.edges.some(({ isOver }) => isOver)) break;
      way = { before: way, step };
    }
  }
}

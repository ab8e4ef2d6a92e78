import type { Action } from '../../model/action.js';
import { screenLocationsOf } from '../../model/screen-locations.js';
import type { Session } from '../../model/session.js';
import type { Way } from '../branch.js';
import { changesTo, flagValues, satisfy } from '../moves/flags.js';
import { PersonMoves, type Move } from '../moves/person.js';
import type { Subject } from '../subject.js';
import { Novelty, type Newness } from './novelty.js';
import { Survey } from './survey.js';
import { actionsOf, Walker } from './walker.js';

export interface SweepLimits {
  readonly transitions: number;
  readonly depth?: number;
  /** Leave out double taps and restarts. */
  readonly isForDirections?: boolean;
}

/** Enough for hundreds of screens and dozens of flags, and a few seconds at worst. */
export function sweepBudget({ hasReact, mayFork }: Subject): number {
  return hasReact ? 1500 : mayFork ? 150_000 : 20_000;
}

interface Node extends Way<Move> {
  readonly depth: number;
}

const noId = () => '';

/**
 * Goes on only from states that show something new, so it gets deep into an app that has far too
 * many states to visit. Its ways are short, but not always the shortest.
 */
export async function sweep(walker: Walker, survey: Survey, limits: SweepLimits): Promise<void> {
  const { subject } = walker;
  if (subject.mode === 'api') return followDirectWays(walker, survey, limits);
  const person = new PersonMoves(subject.app, subject.major);
  const novelty = new Novelty(subject.app);
  const end = walker.transitions + limits.transitions;
  const start: Node = { depth: 0 };
  const launch = walker.launch(start, noId);
  survey.arrive(start, launch);
  if (launch.isOver) return;
  novelty.of(launch);
  const queues: Record<NonNullable<Newness>, Node[]> = { much: [start], little: [] };
  const local = (session: Session) => [...person.taps(session), ...person.tabs(session)];
  const every = (session: Session) =>
    limits.isForDirections ? person.deliberate(session) : person.all(session);
  while (walker.transitions < end && !survey.hasHung && (await walker.breathe())) {
    const isMuch = queues.much.length > 0;
    const node = queues[isMuch ? 'much' : 'little'].shift();
    if (!node) return;
    if (node.depth === limits.depth) continue;
    const expansion = walker.expand(node, isMuch ? every : local, noId);
    survey.take(expansion);
    for (const edge of expansion.edges) {
      const newness = edge.isOver || edge.move.kind === 'doubleTap' ? undefined : novelty.of(edge);
      if (newness) queues[newness].push({ before: node, step: edge.move, depth: node.depth + 1 });
    }
  }
}

/** A way to each screen and button that a person can reach, or with any call, to each screen. */
export async function waysToScreens(subject: Subject, signal?: AbortSignal): Promise<Action[][]> {
  if (subject.mode === 'api') return directWays(subject);
  const survey = new Survey();
  const limits = { transitions: sweepBudget(subject) / 3, isForDirections: true };
  await sweep(new Walker(subject, signal), survey, limits);
  const ways = [...survey.screens.values(), ...survey.taps.values()].map(actionsOf);
  return [...new Map(ways.map((way) => [JSON.stringify(way), way])).values()];
}

/** Sets the flags that a screen needs, and navigates to each of its parents and then to it. */
function directWays({ app, start }: Subject): Action[][] {
  const values = flagValues(app);
  const initial = { ...app.flags, ...start?.flags };
  return screenLocationsOf(app).map(({ conditions, path }) => {
    const flags = changesTo(initial, satisfy(conditions, values) ?? {});
    const calls = path.map(({ name }): Action => ({ verb: 'navigate', name }));
    return flags ? [{ verb: 'set', flags }, ...calls] : calls;
  });
}

async function followDirectWays(walker: Walker, survey: Survey, limits: SweepLimits) {
  const start: Way<Move> = {};
  for (const actions of directWays(walker.subject)) {
    let way = start;
    for (const action of actions.slice(0, limits.depth)) {
      if (survey.hasHung || !(await walker.breathe())) return;
      const step: Move = { kind: action.verb === 'set' ? 'flags' : 'call', action };
      const expansion = walker.expand(way, () => [step], noId);
      survey.take(expansion);
      if (expansion.edges.some(({ isOver }) => isOver)) break;
      way = { before: way, step };
    }
  }
}

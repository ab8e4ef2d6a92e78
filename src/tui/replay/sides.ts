import { forkOf } from '../../compare/state/fork.js';
import {
  blursUnhandled,
  sameOutcome,
  sameParams,
  untouchedUnder,
} from '../../compare/state/noise.js';
import type { EngineInfo } from '../../model/session.js';
import type { Frame } from '../../model/trace.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';
import type { Reel, Shot } from './player.js';

/** One engine at one moment. */
export interface Side {
  readonly engine: EngineInfo;
  readonly shot: Shot;
  readonly previous?: Frame;
  /** The routes, or else the navigator, that the other engine does not have as they are here. */
  readonly differing?: ReadonlySet<TreeRoute | StateTree>;
}

/** The first is the engine in use, and a second is compared with it. */
export type Reels = readonly [Reel, ...Reel[]];

export function shotAt({ shots }: Reel, at: number): Shot {
  const shot = shots[at];
  if (!shot) throw new Error(`Step ${at} has not been played.`);
  return shot;
}

export function sidesAt(reels: Reels, at: number): Side[] {
  return reels.map((reel, position) => {
    const shot = shotAt(reel, at);
    const other = reels.length > 1 ? reels[1 - position] : undefined;
    const differing = other && differingRoutes(shot, shotAt(other, at));
    return { engine: reel.engine, shot, previous: reel.shots[at - 1]?.frame, differing };
  });
}

/** Whether the engines differ after this step in a way that a person could tell. */
export function differAt([first, second]: Reels, at: number): boolean {
  if (!second) return false;
  const [a, b] = [shotAt(first, at), shotAt(second, at)];
  const majors = [first.engine.major, second.engine.major];
  return (
    forkBetween(a, b) !== undefined ||
    !sameOutcome(a.frame.outcome, b.frame.outcome, blursUnhandled(majors))
  );
}

/** Whether they differ here, and did not a step earlier. */
export function partAt(reels: Reels, at: number): boolean {
  return differAt(reels, at) && (at === 0 || !differAt(reels, at - 1));
}

export function failsAt(reels: Reels, at: number): boolean {
  return reels.some((reel) => shotAt(reel, at).frame.failures.length > 0);
}

function forkBetween(a: Shot, b: Shot) {
  return forkOf(a.tree, b.tree, untouchedUnder(a.frame.flags));
}

/** The fork is found in the live trees, which know the app, and marked in the frame's copy. */
function differingRoutes(own: Shot, other: Shot): Set<TreeRoute | StateTree> {
  const fork = forkBetween(own, other);
  const drawn = fork?.from && copyOf(fork.from, own.tree, own.frame.state ?? undefined);
  if (!fork?.from || !drawn) return new Set();
  const { from, to } = fork;
  const odd = drawn.routes.filter((_, at) => {
    const [mine, theirs] = [from.routes[at], to?.routes[at]];
    return !mine || mine.name !== theirs?.name || !sameParams(mine, theirs);
  });
  // If its routes are alike as far as they go, its length, its focus or its drawer differs.
  return new Set<TreeRoute | StateTree>(odd.length > 0 ? odd : [drawn]);
}

function copyOf(wanted: StateTree, live?: StateTree, copy?: StateTree): StateTree | undefined {
  if (live === wanted) return copy;
  for (const [at, { state }] of live?.routes.entries() ?? []) {
    const found = state && copyOf(wanted, state, copy?.routes[at]?.state);
    if (found) return found;
  }
  return undefined;
}

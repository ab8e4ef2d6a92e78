import { compareResults } from '../../compare/state/compare-states.js';
import { cannotTellUnhandled, sameParams } from '../../compare/state/ignored-differences.js';
import type { EngineInfo } from '../../model/session.js';
import type { Frame } from '../../model/trace.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';
import type { Replay, PlayedStep } from './player.js';

/** One engine at one moment. */
export interface Side {
  readonly engine: EngineInfo;
  readonly played: PlayedStep;
  readonly previous?: Frame;
  /** The routes, or else the navigator, that the other engine does not have as they are here. */
  readonly differing?: ReadonlySet<TreeRoute | StateTree>;
}

/** The first is the engine in use, and a second is compared with it. */
export type Replays = readonly [Replay, ...Replay[]];

export function playedAt({ playedSteps }: Replay, at: number): PlayedStep {
  const played = playedSteps[at];
  if (!played) throw new Error(`Step ${at} has not been played.`);
  return played;
}

export function sidesAt(replays: Replays, at: number): Side[] {
  return replays.map((replay, position) => {
    const played = playedAt(replay, at);
    const other = replays.length > 1 ? replays[1 - position] : undefined;
    const differing = other && differingRoutes(played, playedAt(other, at));
    return {
      engine: replay.engine,
      played,
      previous: replay.playedSteps[at - 1]?.frame,
      differing,
    };
  });
}

/** Whether the engines differ after this step in a way that a person could tell. */
export function differAt([first, second]: Replays, at: number): boolean {
  if (!second) return false;
  const [a, b] = [playedAt(first, at), playedAt(second, at)];
  const ignoresUnhandled = cannotTellUnhandled([first.engine, second.engine]);
  return !compareResults(observationOf(a), observationOf(b), ignoresUnhandled).agrees;
}

/** Whether they differ here, and did not a step earlier. */
export function divergesAt(replays: Replays, at: number): boolean {
  return differAt(replays, at) && (at === 0 || !differAt(replays, at - 1));
}

export function failsAt(replays: Replays, at: number): boolean {
  return replays.some((replay) => playedAt(replay, at).frame.failures.length > 0);
}

function observationOf({ frame: { outcome, flags }, tree }: PlayedStep) {
  return { outcome, flags, state: tree };
}

/** The mismatch is found in the live trees, which know the app, and marked in the frame's copy. */
function differingRoutes(own: PlayedStep, other: PlayedStep): Set<TreeRoute | StateTree> {
  const { mismatch } = compareResults(observationOf(own), observationOf(other));
  const drawn = mismatch?.from && copyOf(mismatch.from, own.tree, own.frame.state ?? undefined);
  if (!mismatch?.from || !drawn) return new Set();
  const { from, to } = mismatch;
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

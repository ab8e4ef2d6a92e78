import { runsUserCode } from '../../model/app.js';
import { tapMove, type Move } from '../../moves/move.js';
import { yieldToEventLoop } from '../../search/core/yield-to-event-loop.js';
import { movesTo, type MoveComparer, type Node } from './move-comparer.js';
import { TargetFirstSearch } from './target-first-search.js';
import { Traversals } from './traversals.js';

/**
 * `every-state`: the app has few enough states, and all were tried. `every-button`: each button was
 * tried on its shortest path, and after a visit to its target. `limit`: the work ran out before that.
 * `none`: the app does not start, or starts differently on the two.
 */
export type Extent = 'every-state' | 'every-button' | 'limit' | 'none';

export interface Searched {
  readonly extent: Extent;
  /** The paths that were worth trying, for an engine that is too slow to look for them itself. */
  readonly paths: readonly (readonly Move[])[];
}

/** In actions, so that a result never depends on the machine's speed. */
const WORK = {
  simulated: { nearby: 20_000, total: 1_500_000 },
  legacy: { nearby: 4000, total: 300_000 },
  replayed: { nearby: 4000, total: 100_000 },
};

function workFor({ lockstep }: MoveComparer) {
  const canFork = lockstep.at({}, ({ from, to }) => from.canFork && to.canFork);
  if (!canFork || runsUserCode(lockstep.app)) return WORK.replayed;
  const { from, to } = lockstep.engines;
  return from.info.kind === 'real' || to.info.kind === 'real' ? WORK.legacy : WORK.simulated;
}

export async function search(comparer: MoveComparer, start: Node): Promise<Searched> {
  const { nearby, total } = workFor(comparer);
  const traversals = new Traversals(comparer);
  const sawAll = await traversals.visitAll(start, nearby);
  const targetFirst = new TargetFirstSearch(comparer, traversals.map);
  const isDone = (await traversals.visitNovel(start, total)) && (await targetFirst.takeAll(total));
  const taps = [...comparer.tried].map(([site, node]) => ({ node, move: tapMove(site) }));
  const differingMoves = [...comparer.differingMoves.values()].filter(({ node }) => !node.assumes);
  return {
    extent: !isDone ? 'limit' : sawAll ? 'every-state' : 'every-button',
    paths: [
      ...[...taps, ...differingMoves].map(({ node, move }) => [...movesTo(node), move]),
      ...targetFirst.paths,
    ],
  };
}

/** For a release that has no simulator: its nearby states, and the paths that the simulator has found. */
export async function replayPaths(
  comparer: MoveComparer,
  start: Node,
  simulated: Searched,
): Promise<Extent> {
  const sawAll = await new Traversals(comparer).visitAll(start, workFor(comparer).nearby);
  for (const path of simulated.paths) {
    await yieldToEventLoop(comparer.onProgress);
    comparer.follow(start, path);
  }
  if (sawAll) return 'every-state';
  return simulated.extent === 'limit' || simulated.extent === 'none' ? 'limit' : 'every-button';
}

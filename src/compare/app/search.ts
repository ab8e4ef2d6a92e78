import { runsUserCode } from '../../model/app.js';
import type { Move } from '../../moves/person-moves.js';
import { TargetFirstSearch } from './target-first-search.js';
import { movesTo, tapOf, type Node, type MoveComparer } from './move-comparer.js';
import { Traversals } from './traversals.js';

/**
 * `every-state`: the app has few enough states, and all were tried. `every-button`: each button was
 * tried on its shortest way, and after a visit to its target. `limit`: the work ran out before that.
 * `none`: the app does not start, or starts differently on the two.
 */
export type Extent = 'every-state' | 'every-button' | 'limit' | 'none';

export interface Searched {
  readonly extent: Extent;
  /** The ways that were worth trying, for an engine that is too slow to look for them itself. */
  readonly ways: readonly (readonly Move[])[];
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
  const detours = new TargetFirstSearch(comparer, traversals.map);
  const isDone = (await traversals.sweep(start, total)) && (await detours.takeAll(total));
  const taps = [...comparer.tried].map(([site, node]) => ({ node, move: tapOf(site) }));
  const differingMoves = [...comparer.differingMoves.values()].filter(({ node }) => !node.assumes);
  return {
    extent: !isDone ? 'limit' : sawAll ? 'every-state' : 'every-button',
    ways: [
      ...[...taps, ...differingMoves].map(({ node, move }) => [...movesTo(node), move]),
      ...detours.ways,
    ],
  };
}

/** For a release that has no simulator: its nearby states, and the ways that a scout has found. */
export async function retrace(
  comparer: MoveComparer,
  start: Node,
  scouted: Searched,
): Promise<Extent> {
  const sawAll = await new Traversals(comparer).visitAll(start, workFor(comparer).nearby);
  for (const way of scouted.ways) {
    await comparer.yieldToEvents();
    comparer.follow(start, way);
  }
  if (sawAll) return 'every-state';
  return scouted.extent === 'limit' || scouted.extent === 'none' ? 'limit' : 'every-button';
}

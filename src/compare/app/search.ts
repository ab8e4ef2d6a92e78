/* The app diff's search: nearby states, then novel ones, then each call after a visit to its target. */
import { openEngine } from '../../engines/index.js';
import { runsUserCode } from '../../model/app.js';
import { majorIdOf } from '../../model/engine-id.js';
import type { Engine } from '../../model/session.js';
import { yieldToEventLoop } from '../../search/core/yield-to-event-loop.js';
import { Lockstep, type Both } from '../lockstep.js';
import type { CallSite } from './call-sites.js';
import { MoveComparer, movesOf, type Attempt, type Node } from './move-comparer.js';
import { TargetFirstSearch } from './target-first-search.js';
import { Traversals } from './traversals.js';

/**
 * `every-state`: the app has few enough states, and all were tried. `every-button`: each button was
 * tried on its shortest path, and after a visit to its target. `limit`: the work ran out before that.
 * `none`: the app does not start, or starts differently on the two.
 */
export type Extent = 'every-state' | 'every-button' | 'limit' | 'none';

export interface AppSearch {
  readonly comparer: MoveComparer;
  readonly extent: Extent;
}

interface Searched {
  readonly extent: Extent;
  /** The moves that were worth trying, for an engine that is too slow to look for them itself. */
  readonly attempts: readonly Attempt[];
}

/** In actions, so that a result never depends on the machine's speed. */
const WORK = {
  simulated: { nearby: 20_000, total: 1_500_000 },
  legacy: { nearby: 4000, total: 300_000 },
  expo: { nearby: 1500, total: 15_000 },
  replayed: { nearby: 4000, total: 100_000 },
};

function workFor({ lockstep }: MoveComparer) {
  if (lockstep.engines.to.info.family) return WORK.expo;
  const canFork = lockstep.at({}, ({ from, to }) => from.canFork && to.canFork);
  if (!canFork || runsUserCode(lockstep.app)) return WORK.replayed;
  const { from, to } = lockstep.engines;
  return from.info.kind === 'real' || to.info.kind === 'real' ? WORK.legacy : WORK.simulated;
}

export interface SearchOptions {
  readonly onProgress?: (line: string) => void;
  /** Told of every attempt that makes a call. */
  readonly onCall?: (site: CallSite, attempt: Attempt) => void;
}

/** The bundled release of each major stands in for an exact one while paths are looked for. */
export async function searchApp(
  real: Lockstep,
  { onProgress, onCall }: SearchOptions,
): Promise<AppSearch> {
  const comparerOn = async (engines: Both<Engine>) => {
    // A person's moves are far apart.
    const app = { ...real.app, debounce: undefined };
    const fixedApp = { ...real.loaded.to.app, debounce: undefined };
    const compared = { app, fixedApp, start: real.start, ignoresUnhandled: true };
    const show = () =>
      onProgress?.(
        `Searching: ${comparer.moves} moves tried, ${comparer.judged.size} calls judged`,
      );
    const lockstep = await Lockstep.load(compared, engines);
    const comparer: MoveComparer = new MoveComparer(lockstep, show, onCall);
    return comparer;
  };
  const { from, to } = real.engines;
  const fast = { from: await standInFor(from), to: await standInFor(to) };
  const simulated = await comparerOn(fast);
  const launch = simulated.launch();
  const searched: Searched = launch
    ? await search(simulated, launch)
    : { extent: 'none', attempts: [] };
  if (fast.from.info.release === from.info.release && fast.to.info.release === to.info.release) {
    return { comparer: simulated, extent: searched.extent };
  }
  const comparer = await comparerOn(real.engines);
  const start = comparer.launch();
  return { comparer, extent: start ? await replayPaths(comparer, start, searched) : 'none' };
}

/** Every release of Expo Router has a simulator. */
async function standInFor(engine: Engine): Promise<Engine> {
  const { id, family } = engine.info;
  const app = family && { routes: [] };
  return openEngine(family ? id : majorIdOf(engine.info), { simulate: true, app });
}

async function search(comparer: MoveComparer, start: Node): Promise<Searched> {
  const { nearby, total } = workFor(comparer);
  const traversals = new Traversals(comparer);
  const sawAll = await traversals.visitAll(start, nearby);
  const targetFirst = new TargetFirstSearch(comparer, traversals.graph);
  const isDone = (await traversals.visitNovel(start, total)) && (await targetFirst.takeAll(total));
  const differingMoves = [...comparer.differingMoves.values()].filter(({ node }) => !node.assumes);
  return {
    extent: !isDone ? 'limit' : sawAll ? 'every-state' : 'every-button',
    attempts: [...comparer.tried.values(), ...differingMoves, ...targetFirst.taps],
  };
}

/** For a release that has no simulator: its nearby states, and the paths that the simulator has found. */
async function replayPaths(
  comparer: MoveComparer,
  start: Node,
  simulated: Searched,
): Promise<Extent> {
  const sawAll = await new Traversals(comparer).visitAll(start, workFor(comparer).nearby);
  for (const attempt of simulated.attempts) {
    await yieldToEventLoop(comparer.onProgress);
    const { url } = attempt.node;
    const launch = url === undefined ? start : comparer.launch(url);
    if (launch) comparer.follow(launch, movesOf(attempt));
  }
  if (sawAll) return 'every-state';
  return simulated.extent === 'limit' || simulated.extent === 'none' ? 'limit' : 'every-button';
}

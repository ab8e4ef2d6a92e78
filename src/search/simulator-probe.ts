/*
 * Lets a search of an exact release, or of `project`, use the simulator. The simulator runs that
 * release's own routers, so only core's React layer is in doubt. A few random runs on the real engine
 * show what that layer does with this app, and the simulator's traits are changed, one at a time, to
 * those of other releases until it does the same.
 */
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../engines/releases/cache.js';
import { findRelease } from '../engines/releases/find.js';
import { simulatorsOf } from '../engines/simulator/engine.js';
import { coreTraits, EARLY_7, type CoreTraits } from '../engines/simulator/traits.js';
import type { Action } from '../model/action.js';
import { runsUserCode } from '../model/app.js';
import { attempt } from '../model/attempt.js';
import { supports } from '../model/capabilities.js';
import type { Engine, LoadedApp } from '../model/session.js';
import { VERSION } from '../system/version.js';
import { writeFileAtomically } from '../system/write-file.js';
import { createContext, type SearchTarget } from './context.js';
import { RandomWalker } from './fuzz/random-walk.js';
import { ShapeCounter } from './fuzz/shape-counter.js';
import { stateId } from './state-id.js';

export interface Probe {
  readonly traits: CoreTraits;
  readonly runs: number;
  /** The runs in which the simulator, with these traits, still differs from the real engine. */
  readonly differingRuns: number;
}

export interface FastPath extends Probe {
  /** Absent where the simulator differs too often to be of use. */
  readonly simulator?: Engine;
}

const RUNS = 60;
const STEPS = 25;
const MOST_DIFFERING_RUNS = 3;

/** Undefined for an engine that is a simulator already, or that the simulator does not model. */
export async function findFastPath(
  real: Engine,
  target: SearchTarget,
): Promise<FastPath | undefined> {
  const { info } = real;
  if (info.kind !== 'real' || info.family || supports(info, 'legacyApi')) return undefined;
  const release = await findRelease(info.id);
  const simulatorWith = simulatorsOf(info.id, release);
  const run = () => probe(real, simulatorWith, target);
  // A router's code can change while the app's file does not.
  const found = await (runsUserCode(target.app) ? run() : cached(release.file, target, run));
  const isUsable = found.differingRuns <= MOST_DIFFERING_RUNS;
  return { ...found, simulator: isUsable ? simulatorWith(found.traits) : undefined };
}

async function probe(
  real: Engine,
  simulatorWith: (traits: CoreTraits) => Engine,
  target: SearchTarget,
): Promise<Probe> {
  const { major } = real.info;
  const load = (traits: CoreTraits) => simulatorWith(traits).load(target.app);
  const context = createContext(target, await load(coreTraits(major)));
  const walker = new RandomWalker(
    context,
    { seed: 1, steps: STEPS, prefixes: [] },
    new ShapeCounter(),
  );
  const runs = Array.from({ length: RUNS }, (_, run) => walker.perform(run).actions);
  const onReal = await real.load(target.app);
  const expected = runs.map((actions) => observe(onReal, target, actions));

  async function score(traits: CoreTraits) {
    const loaded = await load(traits);
    const stepsMissed = runs.map((actions, run) => {
      const wanted = expected[run] ?? [];
      return wanted.length - observe(loaded, target, actions, wanted).length;
    });
    const differingRuns = stepsMissed.filter((count) => count > 0).length;
    return { traits, differingRuns, missed: stepsMissed.reduce((sum, count) => sum + count) };
  }

  let best = await score(coreTraits(major));
  const neighbours = [
    ...(major === 7 ? [EARLY_7] : []),
    ...[Math.max(major - 1, 5), major + 1].map(coreTraits),
  ];
  // One change can bring the next difference to light, so passes repeat while they gain.
  for (let before = Infinity; best.missed > 0 && best.missed < before;) {
    before = best.missed;
    for (const [name, value] of neighbours.flatMap((traits) => Object.entries(traits))) {
      if (best.missed === 0 || best.traits[name as keyof CoreTraits] === value) continue;
      const tried = await score({ ...best.traits, [name]: value });
      if (tried.missed < best.missed) best = tried;
    }
  }
  return { traits: best.traits, runs: RUNS, differingRuns: best.differingRuns };
}

/** The outcome and state after the launch and each action, for as long as they are as `wanted`. */
function observe(
  loaded: LoadedApp,
  { start }: SearchTarget,
  actions: readonly Action[],
  wanted?: readonly string[],
): string[] {
  const session = loaded.start(start);
  const seen: string[] = [];
  for (const action of [undefined, ...actions]) {
    const { outcome } = action ? session.perform(action) : session.launch;
    // After a crash there is no state to speak of.
    const observation = outcome === 'threw' ? outcome : `${outcome} ${stateId(session)}`;
    if (wanted && observation !== wanted[seen.length]) break;
    seen.push(observation);
    if (outcome === 'threw') break;
  }
  session.close();
  return seen;
}

/** The probe gives the same answer each time, so a cache that is lost or damaged costs only time. */
async function cached(bundle: string, target: SearchTarget, run: () => Promise<Probe>) {
  const inputs = [VERSION, coreTraits(0), readFileSync(bundle, 'utf8'), target];
  const file = join(cacheFolder(), 'probes', `${hash('sha1', JSON.stringify(inputs))}.json`);
  const stored = attempt(() => JSON.parse(readFileSync(file, 'utf8')) as Probe);
  if (stored?.runs === RUNS) return stored;
  const found = await run();
  attempt(() => writeFileAtomically(file, JSON.stringify(found)));
  return found;
}

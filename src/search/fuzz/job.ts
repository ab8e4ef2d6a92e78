import { setImmediate } from 'node:timers/promises';
import { allButtons, allScreens } from '../../model/app.js';
import type { SearchTarget } from '../context.js';
import { isHang } from '../faults/fault.js';
import { reproduce, type Counterexample } from '../findings/reproduce.js';
import type { Contexts, EngineSpec } from './fuzzed-engine.js';
import { mixBits } from './random.js';
import { RandomWalker, type WalkSettings } from './random-walk.js';
import { ShapeCounter } from './shape-counter.js';
import { addOccurrence, emptyTotals, endsSearch, type Totals } from './totals.js';

/** What every thread of one search is given. */
export interface Job {
  readonly target: SearchTarget;
  readonly settings: WalkSettings;
  /** Two if they are compared. */
  readonly engines: readonly [EngineSpec, EngineSpec?];
  /** Where the simulator was fitted to a release, one run in so many is real. */
  readonly realEvery: number;
  /** This shard does the runs `first`, `first + stride` and so on, below `end`. */
  readonly first: number;
  readonly stride: number;
  readonly end: number;
  /** Runs come in rounds of this many. The first with a fault that ends the search is the last. */
  readonly round: number;
  /** As `Date.now()` gives it. */
  readonly deadline: number;
  /** Shared by the threads. */
  readonly control: Int32Array;
  readonly shapes: SharedArrayBuffer;
}

/* Indexes in `control`: how many runs have been taken, whether to take more, and the last round. */
const TAKEN = 0;
const STOP = 1;
const LAST_ROUND = 2;
const SLICE_MILLISECONDS = 50;

export function newControl(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(12)).fill(2 ** 31 - 1, LAST_ROUND);
}

export function stop({ control }: Job): void {
  Atomics.store(control, STOP, 1);
}

/** One of each `every` runs, the first included. Its place varies, so that each shard has its share. */
function isRealRun(run: number, every: number): boolean {
  return run % every === (mixBits(Math.floor(run / every)) >>> 0) % every;
}

/** Takes runs until none is left, and hands over what they found a few times a second. */
export async function work(
  job: Job,
  { fast, real }: Contexts,
  report: (part: Totals) => void,
): Promise<void> {
  const { settings, control } = job;
  const shapes = new ShapeCounter(job.shapes);
  const walkers = [fast, real].flatMap((one) =>
    one ? new RandomWalker(one, settings, shapes) : [],
  );
  const [screens, buttons] = [allScreens(fast.app), allButtons(fast.app)];
  const roundOf = (run: number) => Math.floor(run / job.round);

  function take(): number | undefined {
    if (Atomics.load(control, STOP) === 1 || Date.now() >= job.deadline) return undefined;
    const run = job.first + Atomics.add(control, TAKEN, 1) * job.stride;
    return run < job.end && roundOf(run) <= Atomics.load(control, LAST_ROUND) ? run : undefined;
  }

  /** A fault that only a fitted simulator has must not end the search. */
  const confirmed = new Set<string>();
  function isGenuine(example: Counterexample): boolean {
    const { fault } = example;
    if (!real || !endsSearch(fault) || confirmed.has(fault.cause)) return true;
    return reproduce(real, example) !== undefined && Boolean(confirmed.add(fault.cause));
  }

  function perform(run: number, part: Totals): void {
    const isReal = real !== undefined && isRealRun(run, job.realEvery);
    const result = (walkers[Number(isReal)] as RandomWalker).perform(run);
    const examples = isReal ? result.examples : result.examples.filter(isGenuine);
    part.runs++;
    part.actions += result.count;
    const round = roundOf(run);
    for (const example of examples) addOccurrence(part, { ...example, run, round, isReal });
    if (examples.some(({ fault }) => endsSearch(fault))) {
      Atomics.store(control, LAST_ROUND, Math.min(round, Atomics.load(control, LAST_ROUND)));
    }
    // Every run would fail at the launch as this one did, and each further hang takes long.
    if (result.actions.length + result.count === 0 || examples.some(({ fault }) => isHang(fault)))
      stop(job);
  }

  for (let isDone = false; !isDone; await setImmediate()) {
    const part = emptyTotals();
    const until = performance.now() + SLICE_MILLISECONDS;
    while (!isDone && performance.now() < until) {
      const run = take();
      if (run === undefined) isDone = true;
      else perform(run, part);
    }
    for (const walker of walkers) {
      part.shapeBits += walker.newShapes;
      walker.newShapes = 0;
      screens.forEach((screen, at) => walker.screens.has(screen) && part.screens.add(at));
      buttons.forEach((button, at) => walker.buttons.has(button) && part.buttons.add(at));
    }
    report(part);
  }
}

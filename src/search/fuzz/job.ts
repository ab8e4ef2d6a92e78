import { setImmediate } from 'node:timers/promises';
import { allButtons, allScreens } from '../../model/app.js';
import type { SearchContext, SearchTarget } from '../context.js';
import { isHang } from '../faults/fault.js';
import { RandomWalker, type WalkSettings } from './random-walk.js';
import { ShapeCounter } from './shape-counter.js';
import { addOccurrence, emptyTotals, endsSearch, type Totals } from './totals.js';

/** What every thread of one search is given. */
export interface Job {
  readonly target: SearchTarget;
  readonly settings: WalkSettings;
  readonly engine: { readonly id: string; readonly simulate: boolean };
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

/** Takes runs until none is left, and hands over what they found a few times a second. */
export async function work(
  job: Job,
  context: SearchContext,
  report: (part: Totals) => void,
): Promise<void> {
  const { settings, control } = job;
  const runs = new RandomWalker(context, settings, new ShapeCounter(job.shapes));
  const [screens, buttons] = [allScreens(context.app), allButtons(context.app)];
  /** A run that has been taken is always finished, even if its slice has to be begun again. */
  let current: number | undefined;

  const roundOf = (run: number) => Math.floor(run / job.round);

  function take(): number | undefined {
    if (Atomics.load(control, STOP) === 1 || Date.now() >= job.deadline) return undefined;
    const run = job.first + Atomics.add(control, TAKEN, 1) * job.stride;
    return run < job.end && roundOf(run) <= Atomics.load(control, LAST_ROUND) ? run : undefined;
  }

  function slice(part: Totals, until: number): boolean {
    do {
      const run = (current ??= take());
      if (run === undefined) return false;
      const { examples, count } = runs.perform(run);
      current = undefined;
      part.runs++;
      part.actions += count;
      const round = roundOf(run);
      for (const example of examples) addOccurrence(part, { ...example, run, round });
      if (examples.some(({ fault }) => endsSearch(fault))) {
        Atomics.store(control, LAST_ROUND, Math.min(round, Atomics.load(control, LAST_ROUND)));
      }
      // Every run would fail at the launch as this one did, and each further hang takes long.
      if (count === 0 || examples.some(({ fault }) => isHang(fault))) stop(job);
    } while (performance.now() < until);
    return true;
  }

  for (let more = true; more; await setImmediate()) {
    const part = emptyTotals();
    const until = performance.now() + SLICE_MILLISECONDS;
    more = context.withSharedTimeLimit(
      () => slice(part, until),
      5 * SLICE_MILLISECONDS + settings.steps,
    );
    part.shapeBits = runs.newShapes;
    runs.newShapes = 0;
    screens.forEach((screen, at) => runs.screens.has(screen) && part.screens.add(at));
    buttons.forEach((button, at) => runs.buttons.has(button) && part.buttons.add(at));
    report(part);
  }
}

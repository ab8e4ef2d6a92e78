import { randomInt } from 'node:crypto';
import { allButtons, allScreens, runsUserCode, type App } from '../../model/app.js';
import type { Engine } from '../../model/session.js';
import { pathsToScreens } from '../core/novelty-search.js';
import { coverageOf } from '../coverage.js';
import { openSearch, simulatedContext, type SearchOptions } from '../engines.js';
import { confirm, type SearchResult } from '../findings/confirm.js';
import { newControl, stop, work, type Job } from './job.js';
import { ShapeCounter, shapesFrom } from './shape-counter.js';
import { workInThreads } from './threads.js';
import { addTotals, emptyTotals, occurrencesToShrink, type Totals } from './totals.js';

export interface FuzzOptions extends SearchOptions {
  /** Drawn at random if absent. */
  readonly seed?: number;
  /** Over all shards. Without it, as many as `seconds` allows, or else a few seconds' worth. */
  readonly runs?: number;
  readonly steps?: number;
  readonly seconds?: number;
  readonly workers?: number;
  /** `index` starts at 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  readonly onProgress?: (progress: FuzzProgress) => void;
}

export interface FuzzProgress {
  readonly runs: number;
  readonly actions: number;
  /** Distinct shapes: an estimate, which is exact for a few thousand. */
  readonly states: number;
  /** Of the runs, without the search for prefixes before them or the shrinking after. */
  readonly seconds: number;
  readonly causes: number;
}

export interface FuzzResult extends Omit<FuzzProgress, 'causes'>, SearchResult {
  /** Whether the app has a router or a reducer of its own. */
  readonly hasOwnCode: boolean;
  readonly seed: number;
  readonly steps: number;
  readonly interrupted: boolean;
}

export const DEFAULT_STEPS = 40;
export const MOST_STEPS = 10_000;
export const MOST_RUNS = 2 ** 31 - 1;
/** Without `runs` or `seconds`, the search ends after this many rounds, or one with a finding. */
const ROUNDS = 10;
/** Each takes a fraction of a second. */
const RUNS_IN_ROUND = { simulator: 500, withoutReact: 200, withReact: 15 };

/** Tries random moves, and gives the simplest steps to each fault, confirmed on the real engine. */
export async function fuzz(
  app: App,
  engine: Engine,
  options: FuzzOptions = {},
): Promise<FuzzResult> {
  const calledAt = Date.now();
  const { seed = randomInt(1_000_000), steps = DEFAULT_STEPS, workers = 1, signal } = options;
  const { shard = { index: 1, count: 1 }, seconds = Infinity } = options;
  const { info } = engine;
  const context = await openSearch(app, engine, options);
  const speed =
    info.kind === 'simulator' ? info.kind : context.hasReact ? 'withReact' : 'withoutReact';
  const paths = await pathsToScreens(await simulatedContext(context), signal);
  const began = Date.now();
  const prefixes = paths.filter(({ length }) => length <= steps);
  const isOpen = options.runs === undefined && seconds === Infinity;
  const job: Job = {
    target: { app, start: context.start, mode: context.mode },
    settings: { seed, steps, prefixes },
    engine: { id: info.id, simulate: info.kind === 'simulator' },
    first: shard.index - 1,
    stride: shard.count,
    end: options.runs ?? (isOpen ? ROUNDS * RUNS_IN_ROUND[speed] : Infinity),
    round: isOpen ? RUNS_IN_ROUND[speed] : Infinity,
    // Finding the prefixes of a large app takes seconds, but must leave time for some runs.
    deadline: Math.max(calledAt + seconds * 1000, began + seconds * 500),
    control: newControl(),
    shapes: new ShapeCounter().memory,
  };

  const found = emptyTotals();
  const progress = (): FuzzProgress => ({
    runs: found.runs,
    actions: found.actions,
    states: shapesFrom(found.shapeBits),
    seconds: (Date.now() - began) / 1000,
    causes: found.causes.size,
  });
  const report = (part: Totals) => {
    addTotals(found, part);
    if (signal?.aborted) stop(job);
    options.onProgress?.(progress());
  };
  await (workers > 1 ? workInThreads(job, workers, report) : work(job, context, report));
  const { causes, ...totals } = progress();
  const interrupted = signal?.aborted ?? false;

  return {
    engine: info,
    mode: context.mode,
    hasOwnCode: runsUserCode(app),
    seed,
    steps,
    interrupted,
    ...totals,
    ...(await confirm(occurrencesToShrink(found), context)),
    coverage: coverageOf(
      app,
      marked(allScreens(app), found.screens),
      marked(allButtons(app), found.buttons),
    ),
  };
}

function marked<Item>(items: readonly Item[], positions: ReadonlySet<number>): Set<Item> {
  return new Set(items.filter((_, position) => positions.has(position)));
}

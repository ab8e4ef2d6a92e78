/*
 * The fuzzer. Each run is a random walk from the launch (random-walk.ts) that depends only on the
 * seed and the run's number, so threads and shards can share the runs out in any order (job.ts).
 */
import { randomInt } from 'node:crypto';
import { allButtons, allScreens, runsUserCode, type App } from '../../model/app.js';
import type { Engine } from '../../model/session.js';
import type { SearchContext } from '../context.js';
import { pathsToScreens } from '../core/novelty-search.js';
import { coverageOf, type Coverage } from '../coverage.js';
import { simulatedContext, targetOf, type SearchOptions } from '../engines.js';
import { confirm, type SearchResult } from '../findings/confirm.js';
import { contextsOf, fuzzedEngine, type Contexts, type FuzzedEngine } from './fuzzed-engine.js';
import { newControl, stop, work, type Job } from './job.js';
import { ShapeCounter, shapesFrom } from './shape-counter.js';
import { workInThreads } from './threads.js';
import { addTotals, emptyTotals, occurrencesToShrink, type Totals } from './totals.js';

export interface FuzzOptions extends SearchOptions {
  /** Drawn at random if absent. */
  readonly seed?: number;
  /** Over all shards. Without it, as many as `seconds` allows, or else a few seconds' worth. */
  readonly runs?: number;
  /** Without `runs` or `seconds`: how many rounds, each a fraction of a second's worth. */
  readonly rounds?: number;
  readonly steps?: number;
  readonly seconds?: number;
  readonly workers?: number;
  /** `index` starts at 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** Let the simulator stand in for an exact release, if it passes a probe. */
  readonly simulate?: boolean;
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

/** What was tried. */
export interface FuzzEffort extends Omit<FuzzProgress, 'causes'> {
  readonly seed: number;
  readonly steps: number;
  readonly interrupted: boolean;
  readonly coverage: Coverage;
  /** One run in so many was made on the real engine, beside those on a fitted simulator. */
  readonly realEvery?: number;
  /** The engines whose simulator failed its probe, so that all runs were real. */
  readonly failedProbes: readonly { id: string; runs: number; differingRuns: number }[];
}

export interface FuzzResult extends FuzzEffort, SearchResult {
  /** Whether the app has a router or a reducer of its own. */
  readonly hasOwnCode: boolean;
}

export const DEFAULT_STEPS = 40;
export const MOST_STEPS = 10_000;
export const MOST_RUNS = 2 ** 31 - 1;
/** Without `runs` or `seconds`, the search ends after this many rounds, or one with a finding. */
const ROUNDS = 10;
/** A real run takes as long as some forty simulated ones. */
const REAL_EVERY = 32;

/** Tries random moves, and gives the simplest steps to each fault, confirmed on the real engine. */
export async function fuzz(
  app: App,
  engine: Engine,
  options: FuzzOptions = {},
): Promise<FuzzResult> {
  const target = targetOf(app, engine, options);
  const fuzzed = await fuzzedEngine(engine, target, options.simulate);
  const contexts = await contextsOf(target, fuzzed);
  const plan = {
    engines: [fuzzed],
    contexts,
    runsInRound: runsInRound(contexts.fast),
    realEvery: REAL_EVERY,
  } as const;
  const { found, effort } = await makeRuns(plan, options);
  return {
    engine: fuzzed.fast.info,
    mode: target.mode,
    hasOwnCode: runsUserCode(app),
    ...effort,
    ...(await confirm(found, contexts.fast, contexts.real)),
  };
}

/** A fraction of a second's worth. */
export function runsInRound({ engine, hasReact }: SearchContext): number {
  return hasReact ? 15 : engine.kind === 'simulator' ? 500 : 200;
}

interface Plan {
  /** Two if they are compared. */
  readonly engines: readonly [FuzzedEngine, FuzzedEngine?];
  readonly contexts: Contexts;
  readonly runsInRound: number;
  readonly realEvery: number;
}

/** Gives the counterexamples as they were seen, for the caller to shrink. */
export async function makeRuns(plan: Plan, options: FuzzOptions) {
  const calledAt = Date.now();
  const { seed = randomInt(1_000_000), steps = DEFAULT_STEPS, workers = 1, signal } = options;
  const { shard = { index: 1, count: 1 }, seconds = Infinity, rounds = ROUNDS } = options;
  const { contexts, engines, realEvery } = plan;
  const { app, start, mode, rareArguments } = contexts.fast;
  const paths = await pathsToScreens(await simulatedContext(contexts.fast), signal);
  const began = Date.now();
  const isOpen = options.runs === undefined && seconds === Infinity;
  const job: Job = {
    target: { app, start, mode, rareArguments },
    settings: { seed, steps, prefixes: paths.filter(({ length }) => length <= steps) },
    engines: [engines[0].spec, engines[1]?.spec],
    realEvery,
    first: shard.index - 1,
    stride: shard.count,
    end: options.runs ?? (isOpen ? Math.ceil(rounds * plan.runsInRound) : Infinity),
    round: isOpen ? plan.runsInRound : Infinity,
    // Finding the prefixes of a large app takes seconds, but must leave time for some runs.
    deadline: Math.max(calledAt + seconds * 1000, began + seconds * 500),
    control: newControl(),
    shapes: new ShapeCounter().memory,
  };

  const totals = emptyTotals();
  const counts = () => ({
    runs: totals.runs,
    actions: totals.actions,
    states: shapesFrom(totals.shapeBits),
    seconds: (Date.now() - began) / 1000,
  });
  const report = (part: Totals) => {
    addTotals(totals, part);
    if (signal?.aborted) stop(job);
    options.onProgress?.({ ...counts(), causes: totals.causes.size });
  };
  await (workers > 1 ? workInThreads(job, workers, report) : work(job, contexts, report));
  const effort: FuzzEffort = {
    ...counts(),
    seed,
    steps,
    interrupted: signal?.aborted ?? false,
    coverage: coverageOf(
      app,
      marked(allScreens(app), totals.screens),
      marked(allButtons(app), totals.buttons),
    ),
    realEvery: contexts.real && realEvery,
    failedProbes: engines.flatMap((one) =>
      one?.probe && !one.spec.traits
        ? { id: one.spec.id, runs: one.probe.runs, differingRuns: one.probe.differingRuns }
        : [],
    ),
  };
  return { found: occurrencesToShrink(totals), effort };
}

function marked<Item>(items: readonly Item[], positions: ReadonlySet<number>): Set<Item> {
  return new Set(items.filter((_, position) => positions.has(position)));
}

/* A binary search over the published releases, for the first on which a scenario fails. */
import semver from 'semver';
import { ReleaseError } from '../engines/releases/release-error.js';
import type { Version } from '../model/capabilities.js';
import { exactEngineId, parseExpoRelease } from '../model/expo-release.js';
import { InputError } from '../model/problem.js';
import type { Scenario } from '../model/scenario.js';
import type { Engine } from '../model/session.js';
import type { Trace } from '../model/trace.js';
import { runScenario } from '../run/index.js';

/** Where releases come from. */
export interface Registry {
  open(id: string): Promise<Engine>;
  /** The releases in a semver range, oldest first. */
  list(range: string, family: Version['family']): Promise<string[]>;
}

export interface TriedRelease {
  readonly release: string;
  readonly verdict: 'good' | 'bad' | 'skipped';
  /** Why it was skipped. */
  readonly reason?: string;
}

export interface Bisection {
  readonly lastGood: string;
  readonly firstBad: string;
  /** Releases between those two that could not be tried. One of them may be the true first. */
  readonly untested: readonly string[];
  /** How many releases there are from the good end to the bad, both included. */
  readonly releases: number;
  readonly attempts: readonly TriedRelease[];
  /** Of a scenario that fails on `firstBad`. */
  readonly traces: { readonly good: Trace; readonly bad: Trace };
}

export interface BisectOptions {
  /** Engine ids. */
  readonly good: string;
  readonly bad: string;
  /** `left` counts the releases that may still need trying, once that is known. */
  readonly onAttempt?: (attempt: TriedRelease, left?: number) => void;
}

interface Run {
  readonly release: string;
  readonly traces: readonly Trace[];
}

/** Of several scenarios, it follows those that pass at the good end and fail at the bad one. */
export async function bisect(
  all: readonly Scenario[],
  registry: Registry,
  options: BisectOptions,
): Promise<Bisection> {
  const attempts: TriedRelease[] = [];
  const note = (attempt: TriedRelease, left?: number) => {
    attempts.push(attempt);
    options.onAttempt?.(attempt, left);
  };
  const ends = await checkEnds(all, registry, options);
  const { scenarios, family } = ends;
  // React Navigation stays as it is at the good end, so that only Expo Router changes.
  const { navigation } = parseExpoRelease(options.good) ?? {};
  let { good, bad } = ends;
  note({ release: good.release, verdict: 'good' });
  let left = await registry.list(`>${good.release} <${bad.release}`, family);
  note({ release: bad.release, verdict: 'bad' }, left.length);
  const between = left;
  for (let release; (release = left[(left.length - 1) >> 1]);) {
    const position = left.indexOf(release);
    const id = family ? exactEngineId(release, navigation) : release;
    const run = await tryRelease(id, scenarios, registry);
    if (typeof run === 'string') {
      left = left.toSpliced(position, 1);
      note({ release, verdict: 'skipped', reason: run }, left.length);
    } else if (run.traces.some(({ status }) => status === 'failed')) {
      [bad, left] = [run, left.slice(0, position)];
      note({ release, verdict: 'bad' }, left.length);
    } else {
      [good, left] = [run, left.slice(position + 1)];
      note({ release, verdict: 'good' }, left.length);
    }
  }
  const failing = bad.traces.findIndex(({ status }) => status === 'failed');
  const [goodTrace, badTrace] = [good.traces[failing], bad.traces[failing]];
  if (!goodTrace || !badTrace) throw new Error('A bad release has a scenario that fails.');
  return {
    lastGood: good.release,
    firstBad: bad.release,
    untested: between.filter((one) => semver.gt(one, good.release) && semver.lt(one, bad.release)),
    releases: between.length + 2,
    attempts,
    traces: { good: goodTrace, bad: badTrace },
  };
}

async function runOn(engine: Engine, scenarios: readonly Scenario[]): Promise<Run> {
  const traces: Trace[] = [];
  for (const scenario of scenarios) traces.push(await runScenario(scenario, engine));
  return { release: engine.info.release, traces };
}

/** Gives the reason where the release can tell nothing. */
async function tryRelease(
  id: string,
  scenarios: readonly Scenario[],
  registry: Registry,
): Promise<Run | string> {
  try {
    const run = await runOn(await registry.open(id), scenarios);
    return run.traces.find(({ status }) => status === 'skipped')?.reason ?? run;
  } catch (error) {
    const stopsAll = error instanceof ReleaseError && error.failure === 'unreachable';
    if (!(error instanceof InputError) || stopsAll) throw error;
    return error.problems[0]?.message ?? error.message;
  }
}

async function checkEnds(all: readonly Scenario[], registry: Registry, ids: BisectOptions) {
  const [older, newer] = [await registry.open(ids.good), await registry.open(ids.bad)];
  const { family } = older.info;
  if (family !== newer.info.family) {
    throw new InputError({
      message: `${ids.good} and ${ids.bad} are not releases of one library.`,
      suggestion:
        'Name two of React Navigation, or two of Expo Router, such as expo-52 and expo-53.',
    });
  }
  if (!semver.lt(older.info.release, newer.info.release)) {
    throw new InputError({
      message: `The good release, ${older.info.release}, must be older than the bad one, ${newer.info.release}.`,
      suggestion:
        'To find the release that fixed something, make the scenario expect the faulty result.',
    });
  }
  const [good, bad] = [await runOn(older, all), await runOn(newer, all)];
  const turns = (_: unknown, at: number) =>
    good.traces[at]?.status === 'passed' && bad.traces[at]?.status === 'failed';
  const scenarios = all.filter(turns);
  if (scenarios.length === 0) throw wrongEnds(good, bad);
  const only = ({ release, traces }: Run): Run => ({ release, traces: traces.filter(turns) });
  return { scenarios, family, good: only(good), bad: only(bad) };
}

function wrongEnds(good: Run, bad: Run): InputError {
  const skipped = [...good.traces, ...bad.traces].find(({ status }) => status === 'skipped');
  const failed = good.traces.find(({ status }) => status === 'failed');
  const failure = failed?.frames.at(-1)?.failures[0];
  if (failure) {
    return new InputError({
      message: `The scenario already fails on the good release, ${good.release}. ${failure.message}`,
      suggestion: 'Give --good an older release, on which it passes.',
      at: failure.at,
    });
  }
  if (skipped) {
    return new InputError({
      message: `The scenario cannot run on ${skipped.engine.release}: ${skipped.reason}.`,
      suggestion: 'Choose ends that can both run it.',
      at: skipped.at,
    });
  }
  return new InputError({
    message: `The scenario passes on the bad release too, ${bad.release}.`,
    suggestion: 'Give --bad a release on which it fails, or add an `expect` that tells them apart.',
    at: bad.traces[0]?.at,
  });
}

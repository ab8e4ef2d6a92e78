/*
 * Differential fuzzing: the same random calls on two engines, or on a custom router and the stock
 * one. Each kind of difference is shrunk, confirmed on the real engines and written as a scenario.
 */
import semver from 'semver';
import { hasVerb } from '../../model/action.js';
import { runsUserCode, type App } from '../../model/app.js';
import { isObject, type JsonObject } from '../../model/json.js';
import { jsonRoundTrip } from '../../model/params.js';
import { InputError } from '../../model/problem.js';
import type { Start } from '../../model/scenario.js';
import type { Engine, EngineInfo } from '../../model/session.js';
import { targetOf } from '../../search/engines.js';
import {
  makeRuns,
  runsInRound,
  type FuzzEffort,
  type FuzzOptions,
} from '../../search/fuzz/fuzz.js';
import { fuzzedEngine, reopen, STOCK, type FuzzedEngine } from '../../search/fuzz/fuzzed-engine.js';
import type { Both, Lockstep } from '../lockstep.js';
import { comparedContext, comparedContexts, realEngines } from './compared-session.js';
import { confirmKinds, type Kinds } from './confirm-kinds.js';

export interface AgainstOptions extends FuzzOptions {
  /** Shrinking and confirming a kind takes longer than finding it. */
  readonly mostKinds?: number;
}

export interface AgainstResult extends FuzzEffort, Kinds {
  /** The real ones. `from` is the stock router or the older release, which scenarios expect. */
  readonly engines: Both<EngineInfo>;
  /** The one that is under test, as it was searched. */
  readonly engine: EngineInfo;
  readonly against: EngineInfo;
}

/** Releases may differ in core's React layer alone, which only real runs are sure to show. */
const REAL_EVERY = 8;

/** Two that differ at the launch are also compared from the state in which one of them starts. */
export async function fuzzAgainst(
  app: App,
  engine: Engine,
  against: Engine | typeof STOCK,
  options: AgainstOptions = {},
): Promise<AgainstResult> {
  const { result, lockstep } = await compare(app, engine, against, options);
  const start = result.actions === 0 && !result.interrupted && sharedStart(lockstep);
  if (!start) return result;
  const { result: rest } = await compare(app, engine, against, {
    ...options,
    start,
    seed: result.seed,
  });
  const others = rest.differences.filter(({ kind }) => kind !== result.differences[0]?.kind);
  return { ...rest, differences: [...result.differences, ...others] };
}

function sharedStart(lockstep: Lockstep): Start | undefined {
  const { from, to } = lockstep.versions;
  if (![from, to].every((version) => hasVerb(version, 'restart'))) return undefined;
  const state = lockstep.on('to', {}, (session) => jsonRoundTrip(session.rawState()));
  if (!isObject(state)) return undefined;
  const flags = lockstep.start?.flags;
  const start = { state: state as JsonObject, ...(flags && { flags }) };
  return lockstep.startingAt(start).firstDisagreement([]) ? undefined : start;
}

async function compare(
  app: App,
  engine: Engine,
  against: Engine | typeof STOCK,
  options: AgainstOptions,
): Promise<{ result: AgainstResult; lockstep: Lockstep }> {
  const targetOn = (one: Engine) => ({
    ...targetOf(app, one, { ...options, api: true }),
    rareArguments: true,
  });
  const target = targetOn(engine);
  const tested = await fuzzedEngine(engine, target, options.simulate);
  const other =
    against === STOCK
      ? await stockOf(tested, app)
      : await fuzzedEngine(against, targetOn(against), options.simulate);
  const isNewer = isNewerThan(other.fast.info, tested.fast.info);
  const engines = isNewer ? { from: tested, to: other } : { from: other, to: tested };
  const contexts = await comparedContexts(target, engines);
  const { fast } = contexts;
  const plan = {
    engines: [engines.from, engines.to],
    contexts,
    runsInRound: Math.min(runsInRound(fast), contexts.real ? 100 : 200),
    realEvery: REAL_EVERY,
  } as const;
  const { found, effort } = await makeRuns(plan, options);
  const real = contexts.real ?? (await comparedContext(target, await realEngines(engines)));
  const { lockstep } = real;
  const result = {
    ...effort,
    engines: { from: lockstep.engines.from.info, to: lockstep.engines.to.info },
    engine: tested.fast.info,
    against: other.fast.info,
    ...(await confirmKinds(found, fast, real, options.mostKinds)),
  };
  return { result, lockstep };
}

function stockOf({ spec }: FuzzedEngine, app: App): Promise<FuzzedEngine> {
  if (runsUserCode(app)) return reopen({ ...spec, isStock: true });
  throw new InputError({
    message: 'The app has no custom router or reducer, so it is the same as stock.',
    suggestion: 'Name one with --router FILE --type stack, or give --against a release.',
  });
}

function isNewerThan(a: EngineInfo, b: EngineInfo): boolean {
  return a.major === b.major ? semver.gt(a.release, b.release) : a.major > b.major;
}

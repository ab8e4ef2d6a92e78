/* Shrinks one example of each kind of difference, replays it on the real engines and saves it. */
import { parse } from 'node:path';
import { checkIdsOf } from '../../model/app.js';
import type { Scenario } from '../../model/scenario.js';
import type { Engine } from '../../model/session.js';
import type { Trace } from '../../model/trace.js';
import { splitColdStart } from '../../moves/cold-start.js';
import { saveReproduction } from '../../scenario/save.js';
import type { SearchContext } from '../../search/context.js';
import type { Fault } from '../../search/faults/fault.js';
import {
  bySimplicity,
  shrinkCounterexample,
  type Counterexamples,
} from '../../search/findings/confirm.js';
import {
  withTimeLimitFor,
  reproduce,
  type Counterexample,
} from '../../search/findings/reproduce.js';
import { toScenario } from '../../search/findings/to-scenario.js';
import { STOCK } from '../../search/fuzz/fuzzed-engine.js';
import { compareSteps, type Steps } from '../../search/shrink/simpler-steps.js';
import type { Difference } from '../app/difference.js';
import { expectedOf } from '../divergence/expected-result.js';
import { findDivergence, tracesOf } from '../divergence/find-divergence.js';
import type { Both } from '../lockstep.js';
import type { ComparedContext, DifferenceFault } from './compared-session.js';

export interface CallDifference extends Pick<Difference, 'actions' | 'divergence'> {
  readonly kind: string;
  /** It passes on `from`, and fails on `to`. */
  readonly scenario: Scenario;
  readonly traces: Both<Trace>;
  /** Where its scenario has been saved. */
  readonly file?: string;
}

export interface Kinds {
  readonly differences: readonly CallDifference[];
  /** Kinds that were seen, but not in a replay on the real engines. */
  readonly unconfirmed: readonly string[];
  /** Whether more kinds were seen than `mostKinds`. */
  readonly hasMore: boolean;
}

export async function confirmKinds(
  found: readonly Counterexamples[],
  fast: SearchContext,
  real: ComparedContext,
  mostKinds = Infinity,
): Promise<Kinds> {
  const differences = new Map<string, CallDifference>();
  const unconfirmed = new Set<string>();
  let hasMore = false;
  for (const examples of found.toSorted(([a], [b]) => bySimplicity(a, b))) {
    // Shrinking gives one of these two kinds.
    const { kind, visibleKind } = examples[0].fault as DifferenceFault;
    if (differences.has(kind) && differences.has(visibleKind)) continue;
    hasMore = differences.size === mostKinds;
    if (hasMore) break;
    const example =
      (await simplest(examples, fast, real)) ?? (await simplest(examples, real, real));
    const shrunkKind = (example?.fault as DifferenceFault | undefined)?.kind ?? kind;
    const known = differences.get(shrunkKind);
    if (known && (!example || compareSteps(known.actions, example.actions) <= 0)) continue;
    const difference = example && (await differenceOf(example, shrunkKind, real));
    if (difference) differences.set(shrunkKind, difference);
    else unconfirmed.add(shrunkKind);
  }
  return {
    differences: [...differences.values()].sort(
      (a, b) => compareSteps(a.actions, b.actions) || (a.kind < b.kind ? -1 : 1),
    ),
    unconfirmed: [...unconfirmed].filter((kind) => !differences.has(kind)).sort(),
    hasMore,
  };
}

/** Shrinks on `context`, and gives the simplest result that the real engines bear out. */
async function simplest(examples: Counterexamples, context: SearchContext, real: SearchContext) {
  const shrunk: Counterexample[] = [];
  for (const { fault, actions } of examples) {
    const { visibleKind } = fault as DifferenceFault;
    // If one call of a batch differs by itself, that call is the finding.
    const isAlike = (seen: Fault) =>
      (seen as DifferenceFault).visibleKind === visibleKind || visibleKind.includes('/batch/');
    const example = await shrinkCounterexample({ fault, actions }, context, isAlike);
    const seen = example && reproduce(real, example);
    if (seen) shrunk.push(seen);
    if (seen && seen.actions.length <= 3) break;
  }
  return shrunk.sort(bySimplicity)[0];
}

async function differenceOf(
  { actions: all, fault }: Counterexample,
  kind: string,
  real: ComparedContext,
): Promise<CallDifference | undefined> {
  const { pause, app } = real;
  const { start, actions: moves } = splitColdStart(all, real.start);
  const lockstep = start ? real.lockstep.startingAt(start) : real.lockstep;
  const paused = pause && moves.flatMap((move) => [pause, move]);
  const differsAtEnd = (steps: Steps) =>
    withTimeLimitFor(fault, () => lockstep.firstDisagreement(steps))?.count === steps.length;
  const actions = [moves, paused].find((steps) => steps && differsAtEnd(steps));
  const divergence = actions && (await findDivergence(actions, lockstep));
  if (!divergence) return undefined;
  // The invariants that `from` breaks are expected, so that it passes and `bisect` can start there.
  const context = { ...real, start, pause: undefined, ignored: new Set(checkIdsOf(app)) };
  const expect = expectedOf(divergence);
  const { scenario } = toScenario(context, { name: kind, actions, expect, isShownBy: () => true });
  const ids = Object.values(lockstep.engines).map(({ info }: Engine) => info.id);
  const engines = [...new Set(ids)].filter((id) => id !== STOCK);
  const traces = withTimeLimitFor(fault, () => tracesOf(scenario, lockstep));
  return { kind, actions, divergence, scenario: { ...scenario, engines }, traces };
}

export function saveDifference(difference: CallDifference, folder: string, appFile: string) {
  const stem = `${parse(appFile).name} ${difference.kind}`;
  return { ...difference, file: saveReproduction(difference.scenario, { folder, appFile, stem }) };
}

/*
 * Turns what a search saw into findings: each cause is shrunk on the engine that was searched,
 * replayed on the real one, and written as a scenario that fails.
 */
import { parse } from 'node:path';
import type { EngineInfo } from '../../model/session.js';
import type { Warning } from '../../model/trace.js';
import { launchWarnings } from '../../run/warnings.js';
import { saveReproduction } from '../../scenario/save.js';
import type { Mode, SearchContext } from '../context.js';
import type { Coverage } from '../coverage.js';
import { realContext } from '../engines.js';
import { isHang, type Fault } from '../faults/fault.js';
import { findShortcut } from '../shrink/shortcuts.js';
import { shrink } from '../shrink/shrink.js';
import { compareSteps, simplerSteps } from '../shrink/simpler-steps.js';
import {
  reproduce,
  withSharedLimitFor,
  withTimeLimitFor,
  type Counterexample,
} from './reproduce.js';
import { toScenario, type ReplayedScenario } from './to-scenario.js';

/** A fault with the shortest steps to it that are known, as a scenario that fails. */
export interface Finding
  extends ReplayedScenario, Pick<Fault, 'invariant' | 'message' | 'meaning' | 'at' | 'source'> {
  /**
   * `confirmed` on the real engine; `disputed` by it, which is a fault in navsim's simulator; or
   * `unrepeatable` anywhere, as when a router draws random numbers.
   */
  readonly status: 'confirmed' | 'disputed' | 'unrepeatable';
  /** Where its scenario has been saved. */
  readonly file?: string;
}

/** What fuzz and explore both give. */
export interface SearchResult extends Findings {
  readonly engine: EngineInfo;
  readonly mode: Mode;
  readonly coverage: Coverage;
}

interface Findings {
  readonly findings: readonly Finding[];
  /** Known faults of React Navigation, which are reported but fail nothing. */
  readonly libraryFaults: readonly Finding[];
  /** What this version ignores in the app and its start. */
  readonly warnings: readonly Warning[];
}

/** Of one cause. Shrinking can get stuck, so it may be given more than one. */
export type Counterexamples = readonly [Counterexample, ...Counterexample[]];

/** With so few steps, another counterexample is not worth its time. */
const SHORT_ENOUGH = 2;

/**
 * What is reported is what the real engine does. Pass that as `fittedTo` if the simulator was only
 * fitted to it by a probe: where they disagree, the real one is right and that is no news.
 */
export async function confirm(
  found: readonly Counterexamples[],
  searched: SearchContext,
  fittedTo?: SearchContext,
): Promise<Findings> {
  const findings: Finding[] = [];
  const libraryFaults: Finding[] = [];
  const warnings = warningsOf(searched);
  if (found.length === 0) return { findings, libraryFaults, warnings };
  const real = fittedTo ?? (await realContext(searched));
  const budget = shortcutBudget(searched) / Math.min(found.length, 10);
  const examples: Counterexample[] = [];
  for (const starts of found) {
    const example = await simplest(starts, searched, budget);
    // What only the real engine does has not been shrunk yet.
    if (!fittedTo || [searched, real].every((one) => reproduce(one, example)))
      examples.push(example);
    else if (starts.some((start) => reproduce(real, start)))
      examples.push(await simplest(starts, real, shortcutBudget(real)));
  }
  const causes = new Set<string>();
  for (const example of examples.toSorted(bySimplicity)) {
    const seen = reproduce(real, example);
    const { fault } = seen ?? example;
    if ([fault.cause, ...(fault.also ?? [])].some((cause) => causes.has(cause))) continue;
    causes.add(fault.cause);
    const repeats = !seen && searched.engine.kind === 'simulator' && reproduce(searched, example);
    const { invariant, meaning, at, source } = fault;
    const replayed = withTimeLimitFor(fault, () =>
      scenarioOf(seen ?? example, seen ? real : searched),
    );
    // The trace's words have the stable keys that the rest of the report uses.
    const { message } =
      replayed.trace.frames.at(-1)?.violations.find((one) => one.invariant === invariant) ?? fault;
    const isShown = seen && replayed.trace.status === 'failed';
    const status = isShown ? 'confirmed' : repeats ? 'disputed' : 'unrepeatable';
    const list = fault.isLibraryFault && status === 'confirmed' ? libraryFaults : findings;
    list.push({ invariant, message, meaning, at, source, status, ...replayed });
  }
  return { findings, libraryFaults, warnings };
}

function warningsOf({ loaded, start }: SearchContext): Warning[] {
  const session = start?.url === undefined ? undefined : loaded.start(start);
  session?.close();
  return launchWarnings(loaded, start, session?.launch);
}

/** A fraction of a second's worth. With every call, each screen is a step or two away. */
function shortcutBudget({ hasReact, mayFork, mode }: SearchContext): number {
  return hasReact || mode === 'api' ? 300 : mayFork ? 20_000 : 2000;
}

async function simplest(starts: Counterexamples, context: SearchContext, budget: number) {
  const shrunk: Counterexample[] = [];
  for (const start of starts) {
    const example = await shrinkCounterexample(start, context);
    if (example) shrunk.push(example);
    if (example && example.actions.length <= SHORT_ENOUGH) break;
  }
  let [best] = shrunk.sort(bySimplicity);
  while (best && !starts[0].isShortest && !isHang(best.fault)) {
    const shorter = await findShortcut(best, context, budget);
    if (!shorter) break;
    best = (await shrinkCounterexample(shorter, context)) ?? shorter;
  }
  return best ?? starts[0];
}

export function shrinkCounterexample(
  { fault, actions }: Counterexample,
  context: SearchContext,
  isAlike = (seen: Fault) => seen.cause === fault.cause,
) {
  return shrink(actions, {
    simpler: (steps) => simplerSteps(steps, context.mode),
    around: (work) => withSharedLimitFor(context, fault, work),
    replay(steps) {
      const seen = reproduce(context, { fault, actions: steps });
      return seen && isAlike(seen.fault) ? seen : undefined;
    },
  });
}

export function bySimplicity(a: Counterexample, b: Counterexample): number {
  return compareSteps(a.actions, b.actions) || (a.fault.cause < b.fault.cause ? -1 : 1);
}

function scenarioOf({ fault, actions }: Counterexample, context: SearchContext): ReplayedScenario {
  const { invariant, lastStep } = fault;
  const kept = lastStep && !lastStep.isExtra ? actions.slice(0, -1) : actions;
  const blamesOutcome = ['unhandled-button', 'no-throw', 'no-hang'].includes(invariant);
  return toScenario(context, {
    name: invariant,
    actions: lastStep ? [...kept, lastStep.action] : kept,
    expect: lastStep?.expect,
    blamesOutcome,
    isShownBy: ({ violations, failures }) =>
      violations.some((one) => one.invariant === invariant) ||
      ((blamesOutcome || lastStep !== undefined) && failures.length > 0),
  });
}

export function saveFinding(finding: Finding, folder: string, appFile: string): Finding {
  const stem = `${parse(appFile).name} ${finding.invariant}`.toLowerCase();
  const comment = finding.message.replace(/[\p{C}\u2028\u2029]+/gu, ' ');
  const file = saveReproduction(finding.scenario, { folder, appFile, stem, comment });
  return { ...finding, file };
}

import type { Position } from '../../model/problem.js';
import type { Engine } from '../../model/session.js';
import { createContext, type SearchContext, type SearchTarget } from '../context.js';
import { expecting, reproduce, type Counterexample } from './reproduce.js';
import { tell, type ReplayedScenario } from './to-scenario.js';
import { shrink } from '../core/shrink.js';
import { compareSteps } from '../core/simpler-steps.js';

/** A fault with the shortest way to it that is known, as a scenario that fails. */
export interface Finding extends ReplayedScenario {
  /** An invariant's id, a search check's id or a rule's name. */
  readonly invariant: string;
  readonly message: string;
  readonly meaning?: string;
  /** The rule or the button. */
  readonly at?: Position;
  /** The button's call in the app's code. */
  readonly source?: string;
  /**
   * `confirmed` on the real engine; `disputed` by it, which is a fault in navsim's simulator; or
   * `unrepeatable` anywhere, as when a router draws random numbers.
   */
  readonly status: 'confirmed' | 'disputed' | 'unrepeatable';
}

export interface Findings {
  readonly findings: readonly Finding[];
  /** Known faults of React Navigation, which are reported but fail nothing. */
  readonly libraryFaults: readonly Finding[];
}

export interface Engines {
  /** The one that was searched. */
  readonly searched: Engine;
  /** Opened only when there is something to confirm. */
  real(): Promise<Engine>;
}

/** Examples of one cause. Shrinking can get stuck, so it may be given more than one. */
export type Counterexamples = readonly [Counterexample, ...Counterexample[]];

/** With so few steps, another start is not worth its time. */
const SHORT_ENOUGH = 2;

/** Shrinks each cause and takes it to the real engine, whose account is the one that is given. */
export async function confirm(
  found: readonly Counterexamples[],
  target: SearchTarget,
  engines: Engines,
): Promise<Findings> {
  const findings: Finding[] = [];
  const libraryFaults: Finding[] = [];
  if (found.length === 0) return { findings, libraryFaults };
  const real = createContext(target, await (await engines.real()).load(target.app));
  const searched = createContext(target, await engines.searched.load(target.app));
  const examples: Counterexample[] = [];
  for (const starts of found) examples.push(await simplest(starts, searched));
  const causes = new Set<string>();
  for (const example of examples.toSorted(bySimplicity)) {
    const seen = reproduce(real, example);
    const { fault } = seen ?? example;
    if ([fault.cause, ...(fault.also ?? [])].some((cause) => causes.has(cause))) continue;
    causes.add(fault.cause);
    const repeats =
      !seen && searched.loaded.engine.kind === 'simulator' && reproduce(searched, example);
    const { invariant, meaning, at, source } = fault;
    const replayed = expecting(fault, () =>
      scenarioOfFault(seen ? real : searched, seen ?? example),
    );
    // The trace's words have the stable keys that the rest of the report uses.
    const { message } =
      replayed.trace.frames.at(-1)?.violations.find((one) => one.invariant === invariant) ?? fault;
    const isShown = seen && replayed.trace.status === 'failed';
    const status = isShown ? 'confirmed' : repeats ? 'disputed' : 'unrepeatable';
    const list = fault.isLibraryFault && status === 'confirmed' ? libraryFaults : findings;
    list.push({ invariant, message, meaning, at, source, status, ...replayed });
  }
  return { findings, libraryFaults };
}

async function simplest(starts: Counterexamples, context: SearchContext): Promise<Counterexample> {
  const shrunk: Counterexample[] = [];
  for (const start of starts) {
    const example = await shrink(start, context);
    if (example) shrunk.push(example);
    if (example && example.actions.length <= SHORT_ENOUGH) break;
  }
  return shrunk.sort((a, b) => compareSteps(a.actions, b.actions))[0] ?? starts[0];
}

function bySimplicity(a: Counterexample, b: Counterexample): number {
  return compareSteps(a.actions, b.actions) || (a.fault.cause < b.fault.cause ? -1 : 1);
}

function scenarioOfFault(
  context: SearchContext,
  { fault, actions }: Counterexample,
): ReplayedScenario {
  const { invariant, ending } = fault;
  const kept = ending && !ending.isExtra ? actions.slice(0, -1) : actions;
  const blamesOutcome = ['unhandled-button', 'no-throw', 'no-hang'].includes(invariant);
  return tell(context, {
    name: invariant,
    actions: ending ? [...kept, ending.action] : kept,
    expect: ending?.expect,
    blamesOutcome,
    isShownBy: ({ violations, failures }) =>
      violations.some((one) => one.invariant === invariant) ||
      ((blamesOutcome || ending !== undefined) && failures.length > 0),
  });
}

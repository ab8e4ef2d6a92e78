import type { Position } from '../../model/problem.js';
import type { Engine } from '../../model/session.js';
import { subjectOf, type Subject, type Target } from '../subject.js';
import { expecting, reproduce, type Example } from './reproduce.js';
import { tell, type Told } from './scenario.js';
import { shrink } from './shrink.js';
import { compareTrails } from './simpler.js';

/** A fault with the shortest way to it that is known, as a scenario that fails. */
export interface Finding extends Told {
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
  /** Known faults of React Navigation, which are told but fail nothing. */
  readonly libraryFaults: readonly Finding[];
}

export interface Engines {
  /** The one that was searched. */
  readonly searched: Engine;
  /** Opened only when there is something to confirm. */
  real(): Promise<Engine>;
}

/** Examples of one cause. Shrinking can get stuck, so it may be given more than one. */
export type Starts = readonly [Example, ...Example[]];

/** With so few steps, another start is not worth its time. */
const SHORT_ENOUGH = 2;

/** Shrinks each cause and takes it to the real engine, whose account is the one that is given. */
export async function confirm(
  found: readonly Starts[],
  target: Target,
  engines: Engines,
): Promise<Findings> {
  const findings: Finding[] = [];
  const libraryFaults: Finding[] = [];
  if (found.length === 0) return { findings, libraryFaults };
  const real = subjectOf(target, await (await engines.real()).load(target.app));
  const searched = subjectOf(target, await engines.searched.load(target.app));
  const examples: Example[] = [];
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
    const told = expecting(fault, () => tellFault(seen ? real : searched, seen ?? example));
    // The trace's words have the stable keys that the rest of the report uses.
    const { message } =
      told.trace.frames.at(-1)?.violations.find((one) => one.invariant === invariant) ?? fault;
    const isShown = seen && told.trace.status === 'failed';
    const status = isShown ? 'confirmed' : repeats ? 'disputed' : 'unrepeatable';
    const list = fault.isLibraryFault && status === 'confirmed' ? libraryFaults : findings;
    list.push({ invariant, message, meaning, at, source, status, ...told });
  }
  return { findings, libraryFaults };
}

async function simplest(starts: Starts, subject: Subject): Promise<Example> {
  const shrunk: Example[] = [];
  for (const start of starts) {
    const example = await shrink(start, subject);
    if (example) shrunk.push(example);
    if (example && example.actions.length <= SHORT_ENOUGH) break;
  }
  return shrunk.sort((a, b) => compareTrails(a.actions, b.actions))[0] ?? starts[0];
}

function bySimplicity(a: Example, b: Example): number {
  return compareTrails(a.actions, b.actions) || (a.fault.cause < b.fault.cause ? -1 : 1);
}

function tellFault(subject: Subject, { fault, actions }: Example): Told {
  const { invariant, ending } = fault;
  const kept = ending && !ending.isExtra ? actions.slice(0, -1) : actions;
  const blamesOutcome = ['unhandled-button', 'no-throw', 'no-hang'].includes(invariant);
  return tell(subject, {
    name: invariant,
    actions: ending ? [...kept, ending.action] : kept,
    expect: ending?.expect,
    blamesOutcome,
    isShownBy: ({ violations, failures }) =>
      violations.some((one) => one.invariant === invariant) ||
      ((blamesOutcome || ending !== undefined) && failures.length > 0),
  });
}

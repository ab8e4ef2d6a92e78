import type { Scenario, Step } from '../model/scenario.js';
import type { Engine } from '../model/session.js';
import type { Trace } from '../model/trace.js';
import { Lockstep, type Both } from './lockstep.js';
import {
  findDivergence,
  tracesOf,
  whyIncomparable,
  type Divergence,
} from './divergence/find-divergence.js';

export type ScenarioDiff = { readonly scenario: Scenario } & (
  | { readonly status: 'skipped'; readonly reason: string }
  | { readonly status: 'same'; readonly traces: Both<Trace> }
  | Diverged
);

export interface Diverged {
  readonly status: 'differs';
  readonly traces: Both<Trace>;
  readonly divergence: Divergence;
  /** The number of the step, which is that of its frame too. Zero is the start. */
  readonly number: number;
  readonly step?: Step;
}

/** Goes around the long synchronous parts, so that a caller can interrupt them. */
type Interruptibly = <Result>(work: () => Result) => Result;

/** Runs a scenario's steps on both engines. Its expectations play no part. */
export async function diffScenario(
  scenario: Scenario,
  engines: Both<Engine>,
  interruptibly: Interruptibly = (work) => work(),
): Promise<ScenarioDiff> {
  const reason = whyIncomparable(scenario, engines);
  if (reason !== undefined) return { scenario, status: 'skipped', reason };
  const lockstep = await Lockstep.load(scenario, engines);
  const acting = scenario.steps.filter(({ action }) => action);
  const actions = acting.flatMap(({ action }) => action ?? []);
  const divergence = await interruptibly(() => findDivergence(actions, lockstep));
  const traces = interruptibly(() => tracesOf(scenario, lockstep));
  if (!divergence) return { scenario, status: 'same', traces };
  const step = acting[divergence.count - 1];
  const number = step ? scenario.steps.indexOf(step) + 1 : 0;
  return { scenario, status: 'differs', traces, divergence, number, step };
}

import type { Scenario, Step } from '../model/scenario.js';
import type { Engine } from '../model/session.js';
import type { Trace } from '../model/trace.js';
import { Lockstep, type Both } from './lockstep.js';
import { findParting, tracesOf, whyIncomparable, type Parting } from './parting/parting.js';

export type ScenarioDiff = { readonly scenario: Scenario } & (
  | { readonly status: 'skipped'; readonly reason: string }
  | { readonly status: 'same'; readonly traces: Both<Trace> }
  | Parted
);

export interface Parted {
  readonly status: 'differs';
  readonly traces: Both<Trace>;
  readonly parting: Parting;
  /** The number of the step, which is that of its frame too. Zero is the start. */
  readonly number: number;
  readonly step?: Step;
}

/** Goes around the long synchronous parts, so that a caller can interrupt them. */
type Guard = <Result>(work: () => Result) => Result;

/** Runs a scenario's steps on both engines. Its expectations play no part. */
export async function diffScenario(
  scenario: Scenario,
  engines: Both<Engine>,
  guard: Guard = (work) => work(),
): Promise<ScenarioDiff> {
  const reason = whyIncomparable(scenario, engines);
  if (reason !== undefined) return { scenario, status: 'skipped', reason };
  const lockstep = await Lockstep.load(scenario, engines);
  const acting = scenario.steps.filter(({ action }) => action);
  const actions = acting.flatMap(({ action }) => action ?? []);
  const parting = await guard(() => findParting(actions, lockstep));
  const traces = guard(() => tracesOf(scenario, lockstep));
  if (!parting) return { scenario, status: 'same', traces };
  const step = acting[parting.count - 1];
  const number = step ? scenario.steps.indexOf(step) + 1 : 0;
  return { scenario, status: 'differs', traces, parting, number, step };
}

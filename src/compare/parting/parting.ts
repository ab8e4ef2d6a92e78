import type { Action, Outcome } from '../../model/action.js';
import type { JsonObject } from '../../model/json.js';
import type { Scenario } from '../../model/scenario.js';
import type { Engine } from '../../model/session.js';
import { printShape } from '../../model/shape.js';
import { whyUnsupported } from '../../model/support.js';
import type { Trace } from '../../model/trace.js';
import { focusedRoute } from '../../model/tree.js';
import { explain, replay } from '../../run/index.js';
import { KeyNames } from '../../run/keys.js';
import { trailOf, type Both, type Disagreement, type Lockstep, type Side } from '../lockstep.js';
import { stateChanges, type StateChange } from '../state/changes.js';
import { ownParams, untouchedUnder } from '../state/noise.js';
import { causeOf, type Cause } from './causes.js';
import { findCure, type Cure } from './cure.js';
import { blame, type Part } from './handler.js';

export interface Result {
  readonly outcome: Outcome;
  readonly shape: string;
  /** The focused screen's. */
  readonly params: JsonObject;
  readonly explanation: string;
}

/** The first action on which two engines disagree, and what is known of why. */
export interface Parting extends Both<Result>, Disagreement {
  readonly blamed?: Part;
  /** From the result of `from` to that of `to`. */
  readonly changes: readonly StateChange[];
  readonly cause?: Cause;
  readonly cure?: Cure;
}

/** Why one of the engines cannot run this, if it cannot. */
export function whyIncomparable(
  subject: Parameters<typeof whyUnsupported>[0],
  engines: Both<Engine>,
): string | undefined {
  for (const { info } of [engines.from, engines.to]) {
    const reason = whyUnsupported(subject, info.major);
    if (reason !== undefined) return `cannot run on ${info.id}: ${reason}`;
  }
  return undefined;
}

export async function findParting(
  actions: readonly Action[],
  lockstep: Lockstep,
): Promise<Parting | undefined> {
  const found = lockstep.firstDisagreement(actions);
  if (!found) return undefined;
  const { count, comparison: whole } = found;
  const action = actions[count - 1];
  const parting = resultsOf(found, actions);
  const trail = trailOf(actions.slice(0, count - 1));
  const fault = action && blame(lockstep, trail, action, whole);
  if (!fault) return parting;
  const cause = causeOf(fault.blamed.call, fault.comparison, lockstep.majors);
  const cure = await findCure({ ...fault, trail, action, whole, cause }, lockstep);
  return { ...parting, blamed: fault.blamed, cause, cure };
}

/** What each engine did, without why. */
export function resultsOf(found: Disagreement, actions: readonly Action[]): Parting {
  const { from, to } = found.comparison;
  const action = actions[found.count - 1];
  return {
    ...found,
    from: resultOf(action, from, actions),
    to: resultOf(action, to, actions),
    changes: stateChanges(from.after, to.after, untouchedUnder(from.flags)),
  };
}

function resultOf(action: Action | undefined, side: Side, all: readonly Action[]): Result {
  const keys = new KeyNames();
  keys.keepWritten(all);
  for (const tree of [side.before, side.after]) keys.learnFrom(tree);
  const focused = focusedRoute(side.after);
  return {
    outcome: side.result.outcome,
    shape: printShape(side.after),
    params: focused ? ownParams(focused) : {},
    explanation: keys.inText(explain({ action, ...side })),
  };
}

/** The runs of a scenario on both engines, to its last step, with nothing judged. */
export function tracesOf(scenario: Scenario, { loaded }: Lockstep): Both<Trace> {
  const steps = scenario.steps.map((step) => ({ ...step, expect: [] }));
  const [from, to] = [loaded.from, loaded.to].map((one): Trace => {
    const trace = replay({ ...scenario, steps }, one, { keepGoing: true });
    for (const frame of trace.frames) Object.assign(frame, { failures: [] });
    return { ...trace, status: 'passed' };
  }) as [Trace, Trace];
  return { from, to };
}

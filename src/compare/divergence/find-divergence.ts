import type { Action, Outcome } from '../../model/action.js';
import type { JsonObject } from '../../model/json.js';
import type { Scenario } from '../../model/scenario.js';
import type { Engine, LoadedApp } from '../../model/session.js';
import { printShape } from '../../model/shape.js';
import { whyUnsupported } from '../../model/support.js';
import type { Trace } from '../../model/trace.js';
import { focusedRoute } from '../../model/tree.js';
import { explain, replay, withNavigatorsAsked } from '../../run/index.js';
import { KeyNames } from '../../run/keys.js';
import {
  actionPathOf,
  type Both,
  type Disagreement,
  type Lockstep,
  type StepResult,
} from '../lockstep.js';
import { stateChanges, type StateChange } from '../state/list-changes.js';
import { ownParams, untouchedUnder } from '../state/ignored-differences.js';
import { causeOf, type Cause } from './known-causes.js';
import { findFix, type Fix } from './find-fix.js';
import { blame, type HandlerCall } from './blame-call.js';

export interface Result {
  readonly outcome: Outcome;
  readonly shape: string;
  /** The focused screen's. */
  readonly params: JsonObject;
  readonly explanation: string;
}

/** The first action on which two engines disagree, and what is known of why. */
export interface Divergence extends Both<Result>, Disagreement {
  readonly blamed?: HandlerCall;
  /** From the result of `from` to that of `to`. */
  readonly changes: readonly StateChange[];
  readonly cause: Cause;
  readonly fix?: Fix;
}

/** Why one of the engines cannot run this, if it cannot. */
export function whyIncomparable(
  compared: Parameters<typeof whyUnsupported>[0],
  engines: Both<Engine>,
): string | undefined {
  for (const { info } of [engines.from, engines.to]) {
    const reason = whyUnsupported(compared, info);
    if (reason !== undefined) return `cannot run on ${info.id}: ${reason}`;
  }
  return undefined;
}

export async function findDivergence(
  actions: readonly Action[],
  lockstep: Lockstep,
): Promise<Divergence | undefined> {
  const found = lockstep.firstDisagreement(actions);
  if (!found) return undefined;
  const { count, comparison: whole } = found;
  const action = actions[count - 1];
  const path = actionPathOf(actions.slice(0, Math.max(0, count - 1)));
  const fault = blame(lockstep, path, action, whole);
  const cause = causeOf(fault?.blamed.call, fault?.comparison ?? whole, lockstep.versions);
  const fix = fault && (await findFix({ ...fault, path, action, whole, cause }, lockstep));
  return { ...resultsOf(found, actions), blamed: fault?.blamed, cause, fix };
}

/** What each engine did, without why. */
export function resultsOf(
  found: Disagreement,
  actions: readonly Action[],
): Omit<Divergence, 'cause'> {
  const { from, to } = found.comparison;
  const action = actions[found.count - 1];
  return {
    ...found,
    from: resultOf(action, from, actions),
    to: resultOf(action, to, actions),
    changes: stateChanges(from.after, to.after, untouchedUnder(from.flags)),
  };
}

function resultOf(action: Action | undefined, side: StepResult, all: readonly Action[]): Result {
  const keys = new KeyNames();
  keys.keepWritten(all);
  for (const tree of [side.before, side.after]) keys.learnFrom(tree);
  const focused = focusedRoute(side.after);
  return {
    outcome: side.result.outcome,
    shape: printShape(side.after),
    params: focused ? ownParams(focused) : {},
    explanation: keys.inText(
      explain({ action, ...side, result: withNavigatorsAsked(side.result, side.after) }),
    ),
  };
}

/** The runs of a scenario on both engines, to its last step, with nothing judged. */
export function tracesOf(scenario: Scenario, { loaded }: Lockstep): Both<Trace> {
  const steps = scenario.steps.map((step) => ({ ...step, expect: [] }));
  const traceOn = (one: LoadedApp): Trace => {
    const trace = replay({ ...scenario, steps }, one, { keepGoing: true });
    for (const frame of trace.frames) Object.assign(frame, { failures: [] });
    return { ...trace, status: 'passed' };
  };
  return { from: traceOn(loaded.from), to: traceOn(loaded.to) };
}

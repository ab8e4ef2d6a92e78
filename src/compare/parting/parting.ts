import type { Action, Outcome } from '../../model/action.js';
import type { App } from '../../model/app.js';
import type { JsonObject } from '../../model/json.js';
import { InputError } from '../../model/problem.js';
import type { Scenario } from '../../model/scenario.js';
import type { Engine } from '../../model/session.js';
import { printShape } from '../../model/shape.js';
import { whyUnsupported } from '../../model/support.js';
import type { Trace } from '../../model/trace.js';
import { focusedRoute } from '../../model/tree.js';
import { explain, replay } from '../../run/index.js';
import { Lockstep, trailOf, type Both, type Comparison, type Script } from '../lockstep.js';
import { stateChanges, type StateChange } from '../state/changes.js';
import { ownParams, untouchedUnder } from '../state/noise.js';
import { causeOf, type Cause } from './causes.js';
import { findCure, type Cure } from './cure.js';
import { blame, partsOf, type Part } from './handler.js';

export interface Result {
  readonly outcome: Outcome;
  readonly shape: string;
  /** The focused screen's. */
  readonly params: JsonObject;
  readonly explanation: string;
}

/** The first action of a script on which two engines disagree. */
export interface Parting extends Both<Result> {
  /** How many actions ran, this one included. Zero if the launches differ. */
  readonly count: number;
  readonly blamed?: Part;
  readonly comparison: Comparison;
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
    if (reason !== undefined) return `it cannot run on ${info.id}: ${reason}`;
  }
  return undefined;
}

export function incomparable(what: string, reason: string): InputError {
  return new InputError({
    message: `Cannot compare ${what}, as ${reason}.`,
    suggestion: 'Choose other engines with --from and --to.',
  });
}

export async function loadOnBoth(app: App, { from, to }: Both<Engine>): Promise<Lockstep> {
  return new Lockstep({ from: await from.load(app), to: await to.load(app) });
}

/** Runs a script until the engines disagree. */
export function firstDisagreement({ start, actions }: Script, lockstep: Lockstep) {
  return lockstep.at(trailOf({ start, actions: [] }), (sessions) => {
    for (let count = 0; count <= actions.length; count++) {
      const comparison = lockstep.compare(sessions, actions[count - 1]);
      if (!comparison.agrees) return { count, comparison, flags: sessions.from.flags };
    }
    return undefined;
  });
}

/** `engine` is the `to` engine, on which cures are tried. */
export async function findParting(
  whole: Script,
  lockstep: Lockstep,
  engine: Engine,
): Promise<Parting | undefined> {
  const found = firstDisagreement(whole, lockstep);
  if (!found) return undefined;
  const { count, comparison, flags } = found;
  const action = whole.actions[count - 1];
  const parting = {
    count,
    comparison,
    from: resultOf(action, comparison.from),
    to: resultOf(action, comparison.to),
    changes: stateChanges(comparison.from.after, comparison.to.after, untouchedUnder(flags)),
  };
  if (!action) return parting;
  const script = { start: whole.start, actions: whole.actions.slice(0, count - 1) };
  const parts = partsOf(action, comparison);
  const blamed = blame(lockstep, trailOf(script), action, parts);
  if (!blamed) return parting;
  const cause = causeOf(blamed.call, comparison, lockstep.majors);
  const complaint = { script, action, parts, blamed, comparison, cause };
  return { ...parting, blamed, cause, cure: await findCure(complaint, lockstep, engine) };
}

function resultOf(action: Action | undefined, side: Comparison['from']): Result {
  const focused = focusedRoute(side.after);
  return {
    outcome: side.effect.outcome,
    shape: printShape(side.after),
    params: focused ? ownParams(focused) : {},
    explanation: explain({ action, ...side }),
  };
}

/** The runs of a scenario on both engines, to its last step, with nothing judged. */
export function tracesOf(scenario: Scenario, { loaded }: Lockstep): Trace[] {
  const steps = scenario.steps.map((step) => ({ ...step, expect: [] }));
  return [loaded.from, loaded.to].map((one): Trace => {
    const trace = replay({ ...scenario, steps }, one, { keepGoing: true });
    for (const frame of trace.frames) Object.assign(frame, { failures: [] });
    return { ...trace, status: 'passed' };
  });
}

/* Finds the call that is to blame for a step that differs: one of the step's own, or an effect's. */
import type { CallRecord } from '../../model/action-result.js';
import type { Action } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import { describeTrigger } from '../../model/effects.js';
import { canonicalJson, toPlain } from '../../model/params.js';
import type { ActionPath, Comparison, Lockstep } from '../lockstep.js';

/** One call that a step made: the step itself, or one in its batch, its button or an effect. */
export interface HandlerCall {
  readonly call: ButtonStep;
  /** The screen whose navigation object was called. */
  readonly caller?: string;
  /** Such as `Splash's useEffect`, if an effect or a listener made it. */
  readonly effect?: string;
}

export interface Blame {
  /** The step's own calls. */
  readonly handler: readonly HandlerCall[];
  readonly blamed: HandlerCall;
  /** Of the handler up to that call, since later calls can hide what it did. */
  readonly comparison: Comparison;
}

/** A step that makes these calls as the handler of `action` would. */
export function handlerOf(handler: readonly HandlerCall[], { times }: Action): Action {
  const actions = handler.map(({ call, caller }) => ({ ...call, from: caller, times: undefined }));
  return { verb: 'batch', actions, times };
}

/** `whole` compares the whole step, or the launch if there is no action. */
export function blame(
  lockstep: Lockstep,
  path: ActionPath,
  action: Action | undefined,
  whole: Comparison,
): Blame | undefined {
  if (!action) {
    const blamed = differingEffectCall(whole);
    return blamed && { handler: [], blamed, comparison: whole };
  }
  const [from = [], to = []] = [whole.from, whole.to].map(({ result: { calls } }) =>
    calls
      .slice(0, Math.ceil(calls.length / (action.times ?? 1)))
      .map(({ action: call, caller }): HandlerCall => ({ call, caller })),
  );
  // An exception ends a handler early.
  const handler = to.length > from.length ? to : from;
  const onTo = from.length > to.length ? from : to;
  for (const [position, own] of handler.entries()) {
    const run = (side: 'from' | 'to', calls: readonly HandlerCall[]) =>
      lockstep.resultAt(side, path, handlerOf(calls.slice(0, position + 1), action));
    const isLast = position === handler.length - 1;
    const comparison = isLast ? whole : lockstep.judge(run('from', handler), run('to', onTo));
    if (comparison.agrees) continue;
    const [a, b] = [comparison.from, comparison.to].map(({ result }) => result.calls.at(-1));
    const blamed = (didTheSame(a, b) && differingEffectCall(comparison)) || own;
    return { handler, blamed, comparison };
  }
  return undefined;
}

/** There is no state to compare between effects, so this goes by what the routers answered. */
function differingEffectCall({ from, to }: Comparison): HandlerCall | undefined {
  const [ones = [], others = []] = [from, to].map(({ result }) => result.effectCalls);
  const at = ones.findIndex((one, position) => !didTheSame(one, others[position]));
  const [one, other] = [ones[at], others[at]];
  // Otherwise the two ran different effects, which only shows that they had diverged already.
  if (!one || !other || one.trigger.screen !== other.trigger.screen) return undefined;
  const effect = describeTrigger(one.trigger.screen, one.trigger);
  return { call: one.action, caller: one.caller, effect };
}

function didTheSame(a: CallRecord | undefined, b: CallRecord | undefined): boolean {
  return answerTo(a) === answerTo(b);
}

/** Of the navigator that took the call. A nested `screen` is followed in a render of its own. */
function answerTo(record: CallRecord | undefined): string {
  const { host, after } = record?.asked.find((one) => one.after && !one.followUp) ?? {};
  const focused = after?.routes[after.index ?? -1];
  const { screen, params, pop, merge, ...own } = focused?.params ?? {};
  const nested = record?.asked.filter(({ followUp }) => followUp).map((one) => one.after?.index);
  const routes = after?.routes.map(({ name }) => name);
  return canonicalJson([record?.outcome, host?.name, routes, after?.index, toPlain(own), nested]);
}

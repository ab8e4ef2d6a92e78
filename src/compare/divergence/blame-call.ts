import type { Action } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import type { Comparison, Lockstep, ActionPath } from '../lockstep.js';

/** One call that a step made: the step itself, or one in its batch or its button. */
export interface HandlerCall {
  readonly call: ButtonStep;
  /** The screen whose navigation object was called. */
  readonly caller?: string;
}

function handlerCallsOf(action: Action, { from, to }: Comparison): HandlerCall[] {
  // An exception ends a handler early.
  const { calls } = to.result.calls.length > from.result.calls.length ? to.result : from.result;
  return calls
    .slice(0, Math.ceil(calls.length / (action.times ?? 1)))
    .map(({ action: call, caller }) => ({ call, caller }));
}

/** A step that makes these calls as the handler of `action` would. */
export function handlerOf(handler: readonly HandlerCall[], { times }: Action): Action {
  const actions = handler.map(({ call, caller }) => ({ ...call, from: caller, times: undefined }));
  return { verb: 'batch', actions, times };
}

export interface Blame {
  readonly handler: readonly HandlerCall[];
  readonly blamed: HandlerCall;
  /** Of the handler up to that call, since later calls can hide what it did. */
  readonly comparison: Comparison;
}

/** The first call of a step after which the engines disagree. `whole` compares the whole step. */
export function blame(
  lockstep: Lockstep,
  path: ActionPath,
  action: Action,
  whole: Comparison,
): Blame | undefined {
  const handler = handlerCallsOf(action, whole);
  for (const [position, blamed] of handler.entries()) {
    const upToHere = handlerOf(handler.slice(0, position + 1), action);
    const comparison =
      position === handler.length - 1
        ? whole
        : lockstep.at(path, (sessions) => lockstep.compare(sessions, upToHere));
    if (!comparison.agrees) return { handler, blamed, comparison };
  }
  return undefined;
}

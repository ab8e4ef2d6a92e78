import type { Action } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import type { Comparison, Lockstep, Trail } from '../lockstep.js';

/** One call that a step made: the step itself, or one in its batch or its button. */
export interface Part {
  readonly call: ButtonStep;
  /** The screen whose navigation object was called. */
  readonly caller?: string;
}

function partsOf(action: Action, { from, to }: Comparison): Part[] {
  // An exception ends a handler early.
  const { calls } = to.result.calls.length > from.result.calls.length ? to.result : from.result;
  return calls
    .slice(0, Math.ceil(calls.length / (action.times ?? 1)))
    .map(({ action: call, caller }) => ({ call, caller }));
}

/** A step that makes these calls as the handler of `action` would. */
export function handlerOf(parts: readonly Part[], { times }: Action): Action {
  const actions = parts.map(({ call, caller }) => ({ ...call, from: caller, times: undefined }));
  return { verb: 'batch', actions, times };
}

export interface Blame {
  readonly parts: readonly Part[];
  readonly blamed: Part;
  /** Of the handler up to that call, since later calls can hide what it did. */
  readonly comparison: Comparison;
}

/** The first call of a step after which the engines disagree. `whole` compares the whole step. */
export function blame(
  lockstep: Lockstep,
  trail: Trail,
  action: Action,
  whole: Comparison,
): Blame | undefined {
  const parts = partsOf(action, whole);
  for (const [position, blamed] of parts.entries()) {
    const handler = handlerOf(parts.slice(0, position + 1), action);
    const comparison =
      position === parts.length - 1
        ? whole
        : lockstep.at(trail, (sessions) => lockstep.compare(sessions, handler));
    if (!comparison.agrees) return { parts, blamed, comparison };
  }
  return undefined;
}

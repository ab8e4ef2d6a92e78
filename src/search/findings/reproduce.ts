import { withTimeout } from '../../engines/time-limit.js';
import type { Action } from '../../model/action.js';
import { launchSession, type SearchSession } from '../checked-session.js';
import type { SearchContext } from '../context.js';
import { isHang, type Fault } from '../faults/fault.js';

/** A fault, and the moves from the start that lead to it. */
export interface Counterexample {
  readonly fault: Fault;
  readonly actions: readonly Action[];
  /** Set where a breadth-first search found it. */
  readonly isShortest?: boolean;
}

/** Milliseconds to wait for a call that was seen to hang for much longer. */
const KNOWN_HANG_MILLISECONDS = 15;

/** Runs work that is likely to meet this fault. If that is a hang, it is given up on sooner. */
export function withTimeLimitFor<Result>(fault: Fault, work: () => Result): Result {
  return isHang(fault) ? withTimeout(KNOWN_HANG_MILLISECONDS, work) : work();
}

/** The same under one limit for all its calls, so the work may be run twice. */
export function withSharedLimitFor<Result>(
  context: SearchContext,
  fault: Fault,
  work: () => Result,
): Result {
  const limit = isHang(fault) ? KNOWN_HANG_MILLISECONDS : undefined;
  return withTimeLimitFor(fault, () => context.withSharedTimeLimit(work, limit));
}

/**
 * Replays moves as far as the fault's cause, or a fault that nothing can follow. Undefined if they
 * lead to neither.
 */
export function reproduce(
  context: SearchContext,
  { fault, actions }: Counterexample,
): Counterexample | undefined {
  const replay = () => {
    const checked = launchSession(context);
    try {
      return replayOn(checked, actions, fault);
    } finally {
      checked.close();
    }
  };
  return withSharedLimitFor(context, fault, replay);
}

function replayOn(
  checked: SearchSession,
  actions: readonly Action[],
  sought: Fault,
): Counterexample | undefined {
  if (checked.launchFault) return { fault: checked.launchFault, actions: [] };
  for (const [position, action] of actions.entries()) {
    if (checked.isOver) return undefined;
    const fault = checked.play(action);
    if (fault && (fault.cause === sought.cause || !fault.isRecoverable)) {
      return { fault, actions: actions.slice(0, position + 1) };
    }
  }
  return sought.invariant === 'back-exits' && !checked.isOver
    ? backOut(checked, actions)
    : undefined;
}

/** What goes wrong, if anything, when back is pressed again and again after these moves. */
export function backOut(
  checked: SearchSession,
  actions: readonly Action[],
): Counterexample | undefined {
  const found = checked.backOut();
  return found && { fault: found.fault, actions: [...actions, ...found.presses] };
}

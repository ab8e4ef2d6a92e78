import { withPatience } from '../../engines/time-limit.js';
import type { Action } from '../../model/action.js';
import type { Subject } from '../subject.js';
import { isHang, type Fault } from '../trial/fault.js';
import { Trial } from '../trial/trial.js';

/** A fault, and the moves from the start that lead to it. */
export interface Example {
  readonly fault: Fault;
  readonly actions: readonly Action[];
}

/** Milliseconds to wait for a call that was seen to hang for much longer. */
const PATIENCE_WITH_KNOWN_HANG = 15;

/** Runs work that is likely to meet this fault. */
export function expecting<Result>(fault: Fault, work: () => Result): Result {
  return isHang(fault) ? withPatience(PATIENCE_WITH_KNOWN_HANG, work) : work();
}

/** The same for work that can safely be begun again. */
export function quicklyExpecting<Result>(
  subject: Subject,
  fault: Fault,
  work: () => Result,
): Result {
  const limit = isHang(fault) ? PATIENCE_WITH_KNOWN_HANG : undefined;
  return expecting(fault, () => subject.quickly(work, limit));
}

/**
 * Replays moves as far as the fault's cause, or a fault that nothing can follow. Undefined if they
 * lead to neither.
 */
export function reproduce(subject: Subject, { fault, actions }: Example): Example | undefined {
  const replay = () => {
    const trial = new Trial(subject);
    try {
      return replayOn(trial, actions, fault);
    } finally {
      trial.session.close();
    }
  };
  return quicklyExpecting(subject, fault, replay);
}

function replayOn(trial: Trial, actions: readonly Action[], sought: Fault): Example | undefined {
  if (trial.launchFault) return { fault: trial.launchFault, actions: [] };
  for (const [position, action] of actions.entries()) {
    if (trial.isOver) return undefined;
    const fault = trial.play(action);
    if (fault && (fault.cause === sought.cause || !fault.isPassing)) {
      return { fault, actions: actions.slice(0, position + 1) };
    }
  }
  return sought.invariant === 'back-exits' && !trial.isOver ? backOut(trial, actions) : undefined;
}

/** What goes wrong, if anything, when back is pressed again and again after these moves. */
export function backOut(trial: Trial, actions: readonly Action[]): Example | undefined {
  const found = trial.backOut();
  return found && { fault: found.fault, actions: [...actions, ...found.presses] };
}

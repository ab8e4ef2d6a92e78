import { runWithin } from '../engines/time-limit.js';

/** Runs work that can safely be begun again. */
export type TimeLimiter = <Result>(work: () => Result, milliseconds?: number) => Result;

export const withoutTimeLimit: TimeLimiter = (work) => work();

/**
 * Each call of a user's router has a time limit, which costs far more than the call. This puts one
 * limit around many calls instead. If that is passed, the work is done again with a limit on each,
 * so that a hang is thrown from the call that hangs. React cannot be stopped half way like this.
 */
export const withSharedTimeLimit: TimeLimiter = (work, milliseconds = 250) =>
  (runWithin(milliseconds, work) ?? { result: work() }).result;

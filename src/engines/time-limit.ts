import { createContext, Script, type Context } from 'node:vm';
import { isObject } from '../model/json.js';

/** The message of the error that takes the place of a call that hangs. */
export const HANG = 'A custom router or reducer did not return, and was stopped.';

const ROUTER_METHODS = [
  'getStateForAction',
  'getInitialState',
  'getRehydratedState',
  'getStateForRouteNamesChange',
  'getStateForRouteFocus',
  'shouldActionChangeFocus',
  'getActionForPathAndParams',
  'getPathAndParamsForState',
];

const CALL = new Script('work()');
let context: Context | undefined;
let isTimed = false;
/** Milliseconds. A router's call takes microseconds. */
const DEFAULT_TIMEOUT = 500;
let timeout = DEFAULT_TIMEOUT;

/**
 * Runs synchronous work, and gives undefined if it had to be stopped. That skips `finally` blocks,
 * so React must not be on the stack inside it. Users' functions run at full speed meanwhile.
 */
export function runWithin<Result>(
  milliseconds: number,
  work: () => Result,
): { readonly result: Result } | undefined {
  if (isTimed) return { result: work() };
  context ??= createContext();
  context.work = work;
  isTimed = true;
  try {
    const options = { timeout: Math.ceil(milliseconds), displayErrors: false };
    return { result: CALL.runInContext(context, options) as Result };
  } catch (error) {
    if (isObject(error) && error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    isTimed = false;
  }
}

/** For replaying a hang that is known already, without the full wait each time. */
export function withTimeout<Result>(milliseconds: number, work: () => Result): Result {
  const usual = timeout;
  timeout = milliseconds;
  try {
    return work();
  } finally {
    timeout = usual;
  }
}

type AnyFunction = (...args: never[]) => unknown;

/** Makes a user's function, and the router that it returns, throw where they would hang. */
export function withTimeLimit(run: AnyFunction): AnyFunction {
  return (...args) => {
    const result = callInTime(() => run(...args));
    if (!isObject(result) || !ROUTER_METHODS.some((name) => name in result)) return result;
    const router = Object.assign(Object.create(Object.getPrototypeOf(result)), result) as object;
    for (const name of ROUTER_METHODS) {
      const method = result[name];
      if (typeof method !== 'function') continue;
      const limited = (...given: unknown[]): unknown =>
        isTimed ? method.apply(result, given) : callInTime(() => method.apply(result, given));
      Object.assign(router, { [name]: limited });
    }
    return router;
  };
}

function callInTime<Result>(work: () => Result): Result {
  const before = process.cpuUsage();
  let finished = runWithin(timeout, work);
  if (!finished) {
    // On a busy computer a correct call can time out too, but it uses little CPU time.
    const { user, system } = process.cpuUsage(before);
    const mayBeHeldUp = timeout < DEFAULT_TIMEOUT || (user + system) / 1000 < timeout / 4;
    if (mayBeHeldUp) finished = runWithin(timeout, work);
  }
  if (!finished) throw new Error(HANG);
  return finished.result;
}

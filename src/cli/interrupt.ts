import { createContext, Script, type Context } from 'node:vm';
import { EXIT } from './exit.js';

const CALL = new Script('work()');
let context: Context | undefined;

function quit(): never {
  // The terminal has just echoed ^C, which the prompt would follow on the same line.
  if (process.stderr.isTTY) process.stderr.write('\n');
  process.exit(EXIT.interrupted);
}

/** From now on Ctrl-C exits with 130. Long synchronous work must then go in `interruptibly`. */
export function exitOnInterrupt(): void {
  process.on('SIGINT', quit);
}

/** A signal handler cannot run during synchronous work, such as a router that loops for ever. */
export function interruptibly<Result>(work: () => Result): Result {
  context ??= createContext();
  context.work = work;
  try {
    return CALL.runInContext(context, { breakOnSigint: true, displayErrors: false }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED')
      quit();
    throw error;
  }
}

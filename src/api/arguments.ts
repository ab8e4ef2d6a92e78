import { parseEngineId } from '../model/engine-id.js';
import { InputError } from '../model/problem.js';
import { didYouMean } from '../model/suggest.js';
import { renderProblems } from '../report/pretty/index.js';
import { PLAIN } from '../report/terminal.js';
import { NavsimError } from './error.js';

/** Gives bad input the public class, and the text that the command line would print. */
export function rethrow(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new NavsimError('input', renderProblems(error.problems, PLAIN));
}

/** An argument is read as a file would be, so it must hold nothing that JSON would change. */
export function asJson(value: unknown): string {
  const seen: unknown[] = [];
  const text = JSON.stringify(value, function (this: Record<string, unknown>, key, converted) {
    const original = this[key];
    seen.length = seen.indexOf(this) + 1;
    if (!isJson(original) || seen.includes(original)) {
      throw new InputError({
        message: `${key ? `"${key}"` : 'The argument'} holds a value that JSON cannot.`,
        suggestion: 'Use text, numbers, booleans, null, arrays and plain objects.',
      });
    }
    seen.push(original);
    return converted as unknown;
  }) as string | undefined;
  return text ?? 'null';
}

function isJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return ['string', 'boolean', 'undefined'].includes(typeof value);
  // Not `instanceof`, since Jest gives each test file built-ins of its own.
  return /^\[object (Object|Array|Null)\]$/.test(Object.prototype.toString.call(value));
}

export function checkOptions(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new InputError({ message: `The options must be an object with ${known.join(', ')}.` });
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new InputError({
    message: `There is no option "${unknown}".`,
    suggestion: didYouMean(unknown, known) ?? `Choose from ${known.join(', ')}.`,
  });
}

export function checkCount(name: string, value: number | undefined, least: number, most: number) {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new InputError({ message: `"${name}" must be a whole number from ${least} to ${most}.` });
}

export function engineIdOf(engine: number | string): string {
  const parsed = parseEngineId(String(engine));
  if (parsed.id === undefined) throw new InputError(parsed);
  return parsed.id;
}

import type { ZodMiniType } from 'zod/mini';
import { InputError } from '../../model/problem.js';
import { parseJson, readText } from '../../scenario/index.js';

/** What Metro, logcat or a label puts before a logged object, on its first line. */
const LOG_PREFIX = /^\s*[^\s{["'][^{\n]*(?=\{)/;

/** The lines around what was copied from a bug report or an editor. */
const FENCE_OR_COMMENT = /(?<=^|\n)[ \t]*(```|\/\/)[^\n]*/g;

/** JSON, or an object as a console prints it. What is neither gets an error with its position. */
export function readJsonFile(file: string): unknown {
  const text = readText(file)
    .replace(FENCE_OR_COMMENT, '')
    .replace(LOG_PREFIX, (prefix) => prefix.replace(/./g, ' '));
  try {
    return JSON.parse(text);
  } catch {
    return parseJson(text, file);
  }
}

export function checked<Value>(
  value: unknown,
  schema: ZodMiniType<Value>,
  what: string,
  suggestion: string,
): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const path = result.error.issues[0]?.path.join('.') || 'its content';
  throw new InputError({ message: `${what} is damaged: ${path} is missing or wrong.`, suggestion });
}

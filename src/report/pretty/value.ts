import { isObject } from '../../model/json.js';
import { printable } from '../printable.js';

/** Plain data on one line. Strings keep their quotes, since `"42"` and `42` differ in params. */
export function printValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (!isObject(value)) return printable(JSON.stringify(value) ?? 'undefined');
  const fields = Object.entries(value).map(
    ([key, field]) => `${/^[\p{L}\w$]+$/u.test(key) ? key : printValue(key)}: ${printValue(field)}`,
  );
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}

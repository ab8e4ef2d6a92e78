/* Params as plain data, and the one form in which they are compared. */
import { attempt } from './attempt.js';
import { isObject, setOwn, type Json } from './json.js';
import { messageOf } from './problem.js';

const MAX_DEPTH = 200;

/** A copy that JSON can hold. What it cannot hold becomes a label, such as `[Function onSave]`. */
export function toPlain(value: unknown, ancestors: readonly object[] = []): Json {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value;
    case 'number':
      return Number.isFinite(value) ? value + 0 : `[${value}]`;
    case 'bigint':
      return `[BigInt ${value}]`;
    case 'symbol':
      return `[${value.toString()}]`;
    case 'function':
      return value.name ? `[Function ${value.name}]` : '[Function]';
  }
  if (typeof value !== 'object' || value === null) return null;
  if (ancestors.includes(value)) return '[Circular]';
  if (ancestors.length >= MAX_DEPTH) return '[Too deep]';
  try {
    return plainObject(value, [...ancestors, value]);
  } catch (error) {
    return `[Unreadable: ${messageOf(error)}]`;
  }
}

function plainObject(value: object, ancestors: readonly object[]): Json {
  if (Array.isArray(value)) return Array.from(value, (item) => toPlain(item, ancestors));
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') return toPlain(toJSON.call(value), ancestors);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object') return `[${kind}]`;
  const copy: Record<string, Json> = {};
  for (const [key, field] of Object.entries(value)) {
    if (field !== undefined) setOwn(copy, key, toPlain(field, ancestors));
  }
  return copy;
}

/** A copy of plain data with its keys sorted, since their order means nothing in params. */
export function canonical<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(canonical) as Value;
  if (!isObject(value)) return value;
  const sorted: Record<string, unknown> = {};
  for (const key of Object.keys(value).sort()) setOwn(sorted, key, canonical(value[key]));
  return sorted as Value;
}

/** Equal for two plain values that differ only in the order of their keys. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(canonical(value));
}

/** What is left of a value once an app has saved and restored it. Undefined if saving throws. */
export function jsonRoundTrip(value: unknown): Json | undefined {
  return attempt(() => JSON.parse(JSON.stringify(value)) as Json);
}

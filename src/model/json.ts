export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

/** Params in a live state. A custom router or a link parser can put anything there. */
export type Params = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Plain assignment would take a key named `__proto__` for the prototype. */
export function setOwn<T>(target: Record<string, T>, key: string, value: T): void {
  if (key === '__proto__') {
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, key, property);
  } else {
    target[key] = value;
  }
}

/** Plain lookup would find `constructor` on every object. */
export function getOwn<T>(source: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}

export function copyJson<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyJson) as T;
  const copy: Record<string, unknown> = {};
  for (const key in value) setOwn(copy, key, copyJson(value[key]));
  return copy as T;
}

/** Leaves out what is absent, so that the result equals an object that was written by hand. */
export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  const kept: Record<string, unknown> = {};
  for (const key in fields) if (fields[key] !== undefined) setOwn(kept, key, fields[key]);
  return kept as Fields;
}

/**
 * `{ ...source, ...fields }`, for the steps of a search. In Node 20 that spread gives each result a
 * hidden class of its own, which slows all code that reads it. No key may be `__proto__`.
 */
export function withFields<T extends object>(source: T, fields: Partial<NoInfer<T>>): T {
  return Object.assign({}, source, fields);
}

/** The value if it is an object, and otherwise an empty one. */
export function recordOf(value: unknown): Record<string, unknown> {
  return isObject(value) ? value : {};
}

/** Leaves out the entries whose value is undefined. Undefined if that is all of them. */
export function objectUnlessEmpty<T>(
  entries: readonly (readonly [string, T | undefined])[],
): Record<string, T> | undefined {
  const kept = entries.filter((entry): entry is [string, T] => entry[1] !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function unlessNoKeys<T extends object>(object: T | undefined): T | undefined {
  return object && Object.keys(object).length > 0 ? object : undefined;
}

import { getOwn, isObject, type Json } from '../model/json.js';

export interface Mismatch {
  /** As in `.routes[0].name`. */
  readonly path: string;
  readonly expected: Json;
  readonly actual: unknown;
}

/** Where `actual` lacks what is expected. A map may have more keys; a list must be as long. */
export function findMismatch(expected: Json, actual: unknown, path = ''): Mismatch | undefined {
  const here = { path, expected, actual };
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return here;
    return firstOf(expected as Json[], (item, at) =>
      findMismatch(item, actual[at], `${path}[${at}]`),
    );
  }
  if (!isObject(expected)) return expected === (actual ?? null) ? undefined : here;
  if (!isObject(actual)) return here;
  return firstOf(Object.entries(expected), ([key, value]) =>
    findMismatch(value, getOwn(actual, key), `${path}.${key}`),
  );
}

function firstOf<Item>(
  items: readonly Item[],
  find: (item: Item, position: number) => Mismatch | undefined,
): Mismatch | undefined {
  for (const [position, item] of items.entries()) {
    const mismatch = find(item, position);
    if (mismatch) return mismatch;
  }
  return undefined;
}

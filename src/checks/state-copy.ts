import { show } from './show.js';

const MAX_DEPTH = 500;

/**
 * What an object of the library's state held when it was last seen. A copy shares its unchanged
 * parts with the one before, so a step costs only as much as it changes.
 */
export interface StateCopy {
  readonly source: object;
  /** Absent for an array. */
  readonly keys: readonly string[] | undefined;
  /** Nested objects are copies in turn. */
  readonly values: readonly unknown[];
  /** The first value at or below here that JSON would lose. */
  readonly loss: FoundAt | undefined;
}

export interface FoundAt {
  /** From the copy's own object, as in `.routes[0].params`. */
  readonly path: string;
  readonly what: string;
}

type Fields = Readonly<Record<string, unknown>>;

/** Trusts that the source of `earlier` has not been edited since. */
export function copyState(source: object, earlier?: StateCopy, above: object[] = []): StateCopy {
  if (earlier?.source === source) return earlier;
  const kind = unsavableKind(source, above);
  if (kind) return { source, keys: undefined, values: [], loss: { path: '', what: kind } };
  const isList = Array.isArray(source);
  let keys = isList ? undefined : earlier?.keys;
  let values = isList ? (source as unknown[]).slice() : keys && valuesIfKeys(source, keys);
  if (!values) {
    keys = Object.keys(source);
    values = Object.values(source);
  }
  let loss: FoundAt | undefined;
  above.push(source);
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    if (typeof value === 'string') continue;
    let lost: FoundAt | undefined;
    if (typeof value === 'object' && value !== null) {
      const known = copyAt(earlier, position);
      const copy = known?.source === value ? known : copyState(value, known, above);
      values[position] = copy;
      lost = copy.loss;
    } else if (!survives(value, !isList)) {
      lost = { path: '', what: typeof value === 'function' ? 'a function' : show(value) };
    }
    if (lost) loss ??= below(keys?.[position] ?? position, lost);
  }
  above.pop();
  return { source, keys, values, loss };
}

function copyAt(parent: StateCopy | undefined, position: number): StateCopy | undefined {
  const value = parent && position < parent.values.length ? parent.values[position] : undefined;
  return typeof value === 'object' && value !== null ? (value as StateCopy) : undefined;
}

/** An object mostly has the keys of the one it replaces, and `for in` reads them without making a list. */
function valuesIfKeys(source: object, keys: readonly string[]): unknown[] | undefined {
  const values = new Array<unknown>(keys.length);
  let count = 0;
  for (const key in source) {
    if (key !== keys[count]) return undefined;
    values[count++] = (source as Fields)[key];
  }
  return count === keys.length ? values : undefined;
}

function survives(value: unknown, isField: boolean): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return value === undefined ? isField : value === null || typeof value === 'boolean';
}

function unsavableKind(source: object, above: readonly object[]): string | undefined {
  if (above.includes(source)) return 'a circular reference';
  if (above.length > MAX_DEPTH) return `nested over ${MAX_DEPTH} deep`;
  if (Array.isArray(source)) return undefined;
  const prototype = Object.getPrototypeOf(source) as object | null;
  if (prototype === Object.prototype || prototype === null) return undefined;
  if (Object.getPrototypeOf(prototype) === null) return undefined;
  return `an instance of ${prototype.constructor.name || 'a class'}`;
}

/**
 * The first place where an object no longer holds what its copy says. With `successor`, what the
 * two copies share is passed over.
 */
export function findEdit(copy: StateCopy, successor?: StateCopy): FoundAt | undefined {
  const { source, keys, values } = copy;
  if (copy === successor || copy.loss?.path === '') return undefined;
  let position = 0;
  if (keys) {
    for (const key in source) {
      if (key !== keys[position]) return reshaped(copy);
      const value = (source as Fields)[key];
      const edit = value !== values[position] && editAt(position, value, copy, successor);
      if (edit) return below(key, edit);
      position++;
    }
    return position === keys.length ? undefined : reshaped(copy);
  }
  const items = source as readonly unknown[];
  if (items.length !== values.length) return reshaped(copy);
  for (; position < items.length; position++) {
    const edit = editAt(position, items[position], copy, successor);
    if (edit) return below(position, edit);
  }
  return undefined;
}

function editAt(
  position: number,
  value: unknown,
  parent: StateCopy,
  successor: StateCopy | undefined,
): FoundAt | undefined {
  const copy = copyAt(parent, position);
  if (copy && copy.source === value) {
    const next = copyAt(successor, position);
    return next === copy ? undefined : findEdit(copy, next);
  }
  const was = parent.values[position];
  if (Object.is(was, value)) return undefined;
  const isPlain = !copy && typeof value !== 'object';
  return { path: '', what: isPlain ? `went from ${show(was)} to ${show(value)}` : 'was replaced' };
}

function reshaped(copy: StateCopy): FoundAt | undefined {
  const { source, keys, values } = copy;
  if (!keys) {
    const { length } = source as unknown[];
    return { path: '', what: `went from a length of ${values.length} to ${length}` };
  }
  const removed = keys.find((key) => !Object.hasOwn(source, key));
  if (removed !== undefined) return below(removed, { path: '', what: 'was deleted' });
  const added = Object.keys(source as Fields).find((key) => !keys.includes(key));
  if (added !== undefined) return below(added, { path: '', what: 'was added' });
  // A key that is deleted and set again moves to the end.
  for (const [position, key] of keys.entries()) {
    const edit = editAt(position, (source as Fields)[key], copy, undefined);
    if (edit) return below(key, edit);
  }
  return undefined;
}

function below(step: string | number, { path, what }: FoundAt): FoundAt {
  return { path: `${typeof step === 'number' ? `[${step}]` : `.${step}`}${path}`, what };
}

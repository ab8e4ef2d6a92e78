import { show } from './show.js';

const MAX_DEPTH = 500;

/**
 * What an object of the library's state held when it was last seen. A shadow shares its unchanged
 * parts with the one before, so a step costs only as much as it changes.
 */
export class Shadow {
  constructor(
    readonly source: object,
    /** Absent for an array. */
    readonly keys: readonly string[] | undefined,
    /** Nested objects are shadows in turn. */
    readonly values: readonly unknown[],
    /** The first value at or below here that JSON would lose. */
    readonly loss: Spot | undefined,
  ) {}
}

export interface Spot {
  /** From the shadow's own object, as in `.routes[0].params`. */
  readonly path: string;
  readonly what: string;
}

type Fields = Readonly<Record<string, unknown>>;

/** Trusts that whatever `earlier` shadows has not been edited since. */
export function shadowOf(source: object, earlier?: Shadow, above: object[] = []): Shadow {
  if (earlier?.source === source) return earlier;
  const kind = unsavableKind(source, above);
  if (kind) return new Shadow(source, undefined, [], { path: '', what: kind });
  const keys = Array.isArray(source) ? undefined : Object.keys(source);
  const values: unknown[] = keys ? Object.values(source) : (source as unknown[]).slice();
  const before = earlier?.values;
  let loss: Spot | undefined;
  above.push(source);
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    if (typeof value === 'string') continue;
    let lost: Spot | undefined;
    if (typeof value === 'object' && value !== null) {
      const old = before !== undefined && position < before.length ? before[position] : undefined;
      const shadow = shadowOf(value, old instanceof Shadow ? old : undefined, above);
      values[position] = shadow;
      lost = shadow.loss;
    } else if (!survives(value, keys !== undefined)) {
      lost = { path: '', what: typeof value === 'function' ? 'a function' : show(value) };
    }
    if (lost) loss ??= below(keys?.[position] ?? position, lost);
  }
  above.pop();
  return new Shadow(source, keys, values, loss);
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
 * The first place where an object no longer holds what its shadow says. With `successor`, what the
 * two shadows share is passed over.
 */
export function findEdit(shadow: Shadow, successor?: Shadow): Spot | undefined {
  const { source, keys, values } = shadow;
  if (shadow === successor || shadow.loss?.path === '') return undefined;
  const now = keys ? Object.values(source) : (source as readonly unknown[]);
  if (now.length !== values.length) return resized(shadow);
  const next = successor?.values;
  for (let position = 0; position < values.length; position++) {
    const was = values[position];
    const value: unknown = now[position];
    if (was === value) continue;
    let edit: Spot | undefined;
    if (was instanceof Shadow && was.source === value) {
      const after = next !== undefined && position < next.length ? next[position] : undefined;
      if (after !== was) edit = findEdit(was, after instanceof Shadow ? after : undefined);
    } else if (!Object.is(was, value)) {
      const isPlain = !(was instanceof Shadow) && typeof value !== 'object';
      const what = isPlain ? `went from ${show(was)} to ${show(value)}` : 'was replaced';
      edit = { path: '', what };
    }
    if (edit) return below(keys?.[position] ?? position, edit);
  }
  return undefined;
}

function resized({ source, keys, values }: Shadow): Spot {
  if (!keys) {
    const { length } = source as unknown[];
    return { path: '', what: `went from a length of ${values.length} to ${length}` };
  }
  const removed = keys.find((key) => !Object.hasOwn(source, key));
  if (removed !== undefined) return below(removed, { path: '', what: 'was deleted' });
  const added = Object.keys(source as Fields).find((key) => !keys.includes(key));
  return below(added ?? '', { path: '', what: 'was added' });
}

function below(step: string | number, { path, what }: Spot): Spot {
  return { path: `${typeof step === 'number' ? `[${step}]` : `.${step}`}${path}`, what };
}

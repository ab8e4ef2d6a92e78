import { setOwn, unlessNoKeys, type Json, type JsonObject } from '../../model/json.js';
import { placeholderFor } from '../evaluate/scope.js';
import {
  fieldOf,
  guardedBy,
  optionsOf,
  textOf,
  type Guarded,
  type Lazy,
  type ObjectValue,
  type Primitive,
  type Value,
} from '../evaluate/value.js';

const MAX_DEPTH = 2;
const MAX_ENTRIES = 12;
/** Params that the library itself reads, and that a placeholder would mislead. */
const RESERVED = new Set(['initial', 'pop', 'merge', 'path', 'state']);

export interface Params {
  readonly params?: JsonObject;
  /** Stands for the params that could not be listed. */
  readonly open?: string;
  /** They name a nested screen, but not one that is known. */
  readonly unknownScreen?: boolean;
  /** At some depth there may be other params than these. */
  readonly isPartial?: boolean;
}

/** The value as JSON, with placeholders for what is not constant. */
export function jsonOf(lazy: Lazy, key: string, depth = 0): Json | undefined {
  const value = lazy.get();
  if (value.kind === 'constant') return Number.isNaN(value.value) ? null : value.value;
  const fits = (size: number) => depth < MAX_DEPTH && size <= MAX_ENTRIES;
  if (value.kind === 'object' && value.rest.length === 0 && fits(value.fields.size))
    return fieldsAsJson(value, depth + 1);
  if (value.kind === 'array' && !value.open && fits(value.items.length))
    return value.items.map((item) => jsonOf(item.value, key, depth + 1) ?? null);
  return placeholderFor(lazy.code, key);
}

export function fieldsAsJson({ fields }: ObjectValue, depth = 0): JsonObject {
  const json: Record<string, Json> = {};
  for (const [key, field] of fields) {
    const value = jsonOf(field, key, depth);
    if (value !== undefined) setOwn(json, key, value);
  }
  return json;
}

/** One result for each nested screen that the params may name. */
export function readParams(lazy: Lazy | undefined, level = 0): Guarded<Params>[] {
  if (!lazy || level > MAX_ENTRIES) return [{ when: [], value: {} }];
  const options = optionsOf(lazy.get());
  const nests = options.some(({ value }) => value.kind === 'object' && value.fields.has('screen'));
  const chosen = nests
    ? options
    : [options.find(({ value }) => value.kind === 'object') ?? options[0]];
  return chosen.flatMap((option): Guarded<Params>[] => {
    const when = nests ? (option?.when ?? []) : [];
    if (!option || option.value.kind === 'constant') return [{ when, value: {} }];
    if (option.value.kind !== 'object')
      return [{ when, value: { open: placeholderFor(lazy.code, 'params'), isPartial: true } }];
    return paramsIn(option.value, lazy, level).map((inner) => {
      const isPartial = inner.value.isPartial || chosen.length < options.length;
      return guardedBy(when, { ...inner, value: { ...inner.value, isPartial } });
    });
  });
}

/** For params that are read as one, whichever screens they may name. */
export function firstParams(lazy: Lazy | undefined): Params {
  return readParams(lazy)[0]?.value ?? {};
}

function paramsIn(object: ObjectValue, lazy: Lazy, level: number): Guarded<Params>[] {
  const screen = object.fields.get('screen');
  const plain = [...object.fields].filter(
    ([key, field]) =>
      !screen ||
      (RESERVED.has(key) ? field.get().kind === 'constant' : key !== 'screen' && key !== 'params'),
  );
  const own = fieldsAsJson({ ...object, fields: new Map(plain) });
  const open = object.rest.length > 0 ? placeholderFor(lazy.code, 'params') : undefined;
  if (!screen) {
    const params = open ? unlessNoKeys(own) : own;
    return [{ when: [], value: { params, open, isPartial: Boolean(open) } }];
  }
  return optionsOf(screen.get()).flatMap(({ when, value }): Guarded<Params>[] => {
    const name = textOf(value);
    if (value.kind === 'constant' && name === undefined) return [{ when, value: { params: own } }];
    if (name === undefined) return [{ when, value: { params: own, unknownScreen: true } }];
    return readParams(object.fields.get('params'), level + 1).map((inner) => {
      const { params, unknownScreen, isPartial } = inner.value;
      const nested = { screen: name, ...own, ...(params && { params }) };
      return {
        when: [...when, ...inner.when],
        value: { params: nested, unknownScreen, isPartial },
      };
    });
  });
}

export function constantIn(config: Value, key: string): Primitive {
  const value = fieldOf(config, key)?.get();
  return value?.kind === 'constant' ? value.value : undefined;
}

export function textIn(config: Value, key: string): string | undefined {
  const value = constantIn(config, key);
  return typeof value === 'string' ? value : undefined;
}

export function booleanIn(config: Value, key: string): boolean | undefined {
  const value = constantIn(config, key);
  return typeof value === 'boolean' ? value : undefined;
}

// The methods of arrays, on lists whose items may each be there only under some conditions.
import { getOwn } from '../../model/json.js';
import {
  compact,
  equals,
  filter,
  firstOf,
  hasAny,
  indexOf,
  isExact,
  positionOf,
  predicate,
  withoutChoices,
} from './array-search.js';
import { call } from './functions.js';
import { all, ALWAYS, any, conjunctsOf, NEVER, not } from './logic.js';
import { merge, mergeOptions } from './merge.js';
import {
  argument,
  arrayOf,
  builtin,
  constant,
  derived,
  flatMapOptions,
  guardedBy,
  isNullish,
  itemsOf,
  known,
  mapOptions,
  numberOf,
  textOf,
  UNDEFINED,
  UNKNOWN,
  type ArrayValue,
  type Code,
  type Lazy,
  type Value,
} from './value.js';

export function itemAt(list: Value, index: number): Value {
  return mapOptions(list, (array) => {
    if (array.kind !== 'array' || array.open || array.approximate) return UNKNOWN;
    if (isExact(array)) return array.items.at(index)?.value.get() ?? UNDEFINED;
    return index === 0 ? firstOf(array) : UNKNOWN;
  });
}

export function arrayMember(array: ArrayValue, name: string): Value {
  if (/^\d+$/.test(name)) return itemAt(array, Number(name));
  // An empty list is nearly always one that is filled later.
  if (name === 'length' || name === 'size')
    return isExact(array) && array.items.length > 0 ? constant(array.items.length) : UNKNOWN;
  const method = (array.isMap ? getOwn(MAP_METHODS, name) : undefined) ?? getOwn(METHODS, name);
  return method ? builtin((args, at) => method(array, args, at)) : UNKNOWN;
}

type Method = (array: ArrayValue, args: readonly Lazy[], at: Code) => Value;

const METHODS: Readonly<Record<string, Method>> = {
  map,
  flatMap: (array, args, at) => flatten(map(array, args, at)),
  flat: flatten,
  concat: (array, args) => flatten(arrayOf([known(array), ...args])),
  filter: (array, args, at) => {
    const test = argument(args, 0);
    if (test.kind === 'external' && test.path.at(-1) === 'Boolean') return compact(array);
    return filter(
      test.kind === 'function' ? withoutChoices(array) : compact(array),
      predicate(test, at),
    );
  },
  find: (array, args, at) => firstOf(filter(array, predicate(argument(args, 0), at))),
  findIndex: (array, args, at) => indexOf(array, predicate(argument(args, 0), at)),
  indexOf: (array, args) => indexOf(array, equals(argument(args, 0))),
  some: (array, args, at) => hasAny(array, predicate(argument(args, 0), at)),
  includes: (array, args) => hasAny(array, equals(argument(args, 0))),
  has: (array, args) => hasAny(array, equals(argument(args, 0))),
  at: (array, args) => {
    const index = numberOf(argument(args, 0));
    return index === undefined ? UNKNOWN : itemAt(array, index);
  },
  reduce,
  reduceRight: (array, args, at) => reduce(reverse(array), args, at),
  slice,
  sort,
  toSorted: sort,
  reverse,
  toReversed: reverse,
  values: (array) => array,
  join: (array, args) => {
    const values = [argument(args, 0), ...array.items.map(({ value }) => value.get())];
    const [separator, ...parts] = values.map((value) =>
      value.kind === 'constant' ? value.value : UNKNOWN,
    );
    const isKnown = isExact(array) && parts.length > 0 && ![separator, ...parts].includes(UNKNOWN);
    return isKnown ? constant(parts.join(String(separator ?? ','))) : UNKNOWN;
  },
};

/** A `Map` is kept as the list of its entries. */
const MAP_METHODS: Readonly<Record<string, Method>> = {
  keys: (entries) => column(entries, 0),
  values: (entries) => column(entries, 1),
  entries: (entries) => ({ ...entries, isMap: undefined }),
  has: (entries, args) => hasAny(column(entries, 0), equals(argument(args, 0))),
  get: (entries, args) => {
    const isKey = equals(argument(args, 0));
    const found = filter(entries, (entry) => isKey(known(itemAt(entry.get(), 0))));
    return firstOf(reverse(column(found, 1)));
  },
};

export function column(rows: ArrayValue, index: number): ArrayValue {
  return mapItems({ ...rows, isMap: undefined }, (row) =>
    derived([row], () => itemAt(row.get(), index)),
  );
}

export function mapItems(array: ArrayValue, change: (item: Lazy) => Lazy): ArrayValue {
  return {
    ...array,
    items: array.items.map(({ when, value }) => ({ when, value: change(value) })),
  };
}

/** The list bounds the number of these calls, so they are not charged to the caller's budget. */
export function callBack(callback: Value, args: readonly Lazy[], at: Code): Value {
  const budget = at.scope.frame?.budget;
  if (budget) budget.calls += 1;
  return call(callback, args, at);
}

function map(array: ArrayValue, args: readonly Lazy[], at: Code): ArrayValue {
  const items = itemsOf(array).map(({ when, value }, index) => {
    const result = () => callBack(argument(args, 0), [value, positionOf(array, index)], at);
    return { when, value: derived([value, ...args], result) };
  });
  return { ...array, items };
}

export function flatten(array: ArrayValue): ArrayValue {
  let { approximate } = array;
  const items = array.items.flatMap((item) =>
    flatMapOptions(item.value.get(), (value) => {
      if (value.kind !== 'array') return [{ when: [], value: known(value) }];
      approximate ||= value.approximate;
      return itemsOf(value);
    }).map((inner) => guardedBy(item.when, inner)),
  );
  return { ...array, items, approximate };
}

function reduce(array: ArrayValue, args: readonly Lazy[], at: Code): Value {
  if (args.length < 2 && !isExact(array)) return UNKNOWN;
  const items = itemsOf(array).map((item, index) => ({
    ...item,
    position: positionOf(array, index),
  }));
  const start = (args[1] ?? items.shift()?.value)?.get() ?? UNKNOWN;
  const result = items.reduce(
    (sum, { when, value, position }) =>
      merge(
        when,
        mergeOptions(callBack(argument(args, 0), [known(sum), value, position], at)),
        sum,
      ),
    start,
  );
  // One unknown item stood for any number of them.
  if (!array.open && !array.approximate) return result;
  if (result.kind === 'array')
    return { ...result, open: result.open || array.open, approximate: true };
  return result.kind === 'object' || result.kind === 'element' ? result : UNKNOWN;
}

export function slice(array: ArrayValue, args: readonly Lazy[]): ArrayValue {
  const bounds = [argument(args, 0), argument(args, 1)];
  const [start = 0, end] = bounds.map(numberOf);
  if (bounds.some((bound) => numberOf(bound) === undefined && !isNullish(bound)))
    return { ...array, approximate: true };
  if (start === 0 && end === undefined) return array;
  if (isExact(array)) return { ...array, items: array.items.slice(start, end) };
  if (array.open || array.approximate || start < 0 || (end ?? 0) < 0)
    return { ...array, approximate: true };
  // An item's position is the number of earlier items that are there. `atLeast[n]`: it is n or more.
  let atLeast = [ALWAYS];
  const items = array.items.flatMap((item) => {
    const condition = all([atLeast[start] ?? NEVER, not(atLeast[end ?? Infinity] ?? NEVER)]);
    atLeast = [
      ALWAYS,
      ...atLeast.map((fewer, index) =>
        any([atLeast[index + 1] ?? NEVER, all([fewer, ...item.when])]),
      ),
    ];
    return condition === NEVER ? [] : guardedBy(conjunctsOf(condition), item);
  });
  return { ...array, items };
}

export function reverse(array: ArrayValue): ArrayValue {
  return { ...array, items: array.items.toReversed() };
}

export function sort(array: ArrayValue, args: readonly Lazy[], at: Code): ArrayValue {
  return sortWith(array, (a, b) =>
    args[0]
      ? numberOf(callBack(args[0].get(), [a, b], at))
      : order(textOf(a.get()), textOf(b.get())),
  );
}

export function order(a: unknown, b: unknown): number | undefined {
  const isComparable = typeof a === typeof b && (typeof a === 'string' || typeof a === 'number');
  return isComparable ? Number(a > (b as typeof a)) - Number(a < (b as typeof a)) : undefined;
}

const beforeReordering = new WeakMap<ArrayValue, ArrayValue>();

/** A list that some function sorts in place. Sorting it again makes its order known. */
export function inAnyOrder(array: ArrayValue): ArrayValue {
  const reordered = { ...array, approximate: true };
  beforeReordering.set(reordered, beforeReordering.get(array) ?? array);
  return reordered;
}

export function sortWith(
  given: ArrayValue,
  compareItems: (a: Lazy, b: Lazy) => number | undefined,
): ArrayValue {
  const array = beforeReordering.get(given) ?? given;
  let isKnown = true;
  const items = array.items.toSorted((a, b) => {
    const sign = isKnown ? compareItems(a.value, b.value) : undefined;
    isKnown = sign !== undefined;
    return sign ?? 0;
  });
  return isKnown ? { ...array, items } : { ...array, approximate: true };
}

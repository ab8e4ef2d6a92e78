// The functions of lodash that apps use on their tables of screens.
import { getOwn } from '../../model/json.js';
import { compact, filter, predicate } from './array-search.js';
import {
  arrayMember,
  callBack,
  flatten,
  itemAt,
  mapItems,
  order,
  slice,
  sortWith,
} from './arrays.js';
import { call } from './functions.js';
import { all, any, not } from './logic.js';
import { entriesOf, fromEntries, OBJECT_FUNCTIONS } from './objects.js';
import {
  argument,
  arrayOf,
  builtin,
  constant,
  derived,
  fieldOf,
  itemsOf,
  known,
  mapOptions,
  textOf,
  UNKNOWN,
  type ArrayValue,
  type Builtin,
  type Code,
  type Lazy,
  type Value,
} from './value.js';

export function lodashFunction(from: string, path: readonly string[]): Builtin | undefined {
  const match = /^(?:lodash(?:-es)?|underscore|es-toolkit(?:\/compat)?)(?:[/.](\w+))?$/.exec(from);
  const name = match?.[1] === 'fp' ? undefined : match && (path.at(-1) ?? match[1]);
  if (!name) return undefined;
  const onList = getOwn(LIST_FUNCTIONS, name);
  if (!onList) return getOwn(OTHER_FUNCTIONS, name);
  return ([collection, ...args], at) =>
    mapOptions(collection?.get() ?? UNKNOWN, (value) => {
      const list = value.kind === 'object' ? OBJECT_FUNCTIONS.values?.([known(value)], at) : value;
      if (value.kind === 'object' && name === 'map') return mapFields(value, args, at);
      return list?.kind === 'array' ? onList(list, args, at) : UNKNOWN;
    });
}

type ListFunction = (list: ArrayValue, args: readonly Lazy[], at: Code) => Value;

const method =
  (name: string): ListFunction =>
  (list, args, at) =>
    call(arrayMember(list, name), args, at);

const failing = (list: ArrayValue, args: readonly Lazy[], at: Code) =>
  filter(list, (item) => {
    const condition = predicate(argument(args, 0), at)(item);
    return condition && not(condition);
  });

const LIST_FUNCTIONS: Readonly<Record<string, ListFunction>> = {
  ...Object.fromEntries(
    ['filter', 'find', 'flatMap', 'reduce', 'concat', 'slice', 'reverse', 'includes'].map(
      (name) => [name, method(name)],
    ),
  ),
  map: (list, [callback], at) => method('map')(list, [known(iteratee(callback))], at),
  flatten,
  compact,
  reject: failing,
  partition: (list, args, at) =>
    arrayOf([known(method('filter')(list, args, at)), known(failing(list, args, at))]),
  take: (list, args) => slice(list, [known(constant(0)), args[0] ?? known(constant(1))]),
  sortBy: (list, args, at) => sortBy(list, args, [], at),
  orderBy: (list, [keys, directions], at) =>
    sortBy(list, keys ? [keys] : [], directions ? [directions] : [], at),
};

const OTHER_FUNCTIONS: Readonly<Record<string, Builtin | undefined>> = {
  keys: OBJECT_FUNCTIONS.keys,
  values: OBJECT_FUNCTIONS.values,
  entries: OBJECT_FUNCTIONS.entries,
  toPairs: OBJECT_FUNCTIONS.entries,
  fromPairs: OBJECT_FUNCTIONS.fromEntries,
  assign: OBJECT_FUNCTIONS.assign,
  pick: (args) => withKeys(args, true),
  omit: (args) => withKeys(args, false),
  mapValues: (args, at) =>
    mapOptions(entriesOf(argument(args, 0)), (entries) => {
      if (entries.kind !== 'array') return UNKNOWN;
      const changed = (entry: Lazy) =>
        arrayOf([known(itemAt(entry.get(), 0)), resultFor(entry, args[1], at)]);
      return fromEntries(mapItems(entries, (entry) => known(changed(entry))));
    }),
};

/** A function, or the name of the field to read. */
function iteratee(given: Lazy | undefined): Value {
  const key = given && textOf(given.get());
  if (key === undefined) return given?.get() ?? builtin((args) => argument(args, 0));
  return builtin((args) => fieldOf(argument(args, 0), key)?.get() ?? UNKNOWN);
}

/** On an object, a callback gets the value and then the key. */
function resultFor(entry: Lazy, callback: Lazy | undefined, at: Code): Lazy {
  const pair = () => itemsOf(entry.get()).map(({ value }) => value);
  return derived([entry, ...(callback ? [callback] : [])], () =>
    callBack(iteratee(callback), pair().reverse(), at),
  );
}

function mapFields(object: Value, [callback]: readonly Lazy[], at: Code): Value {
  const entries = entriesOf(object);
  if (entries.kind !== 'array' || entries.open) return UNKNOWN;
  return mapItems(entries, (entry) => resultFor(entry, callback, at));
}

function sortBy(
  list: ArrayValue,
  keys: readonly Lazy[],
  directions: readonly Lazy[],
  at: Code,
): Value {
  const listed = (given: readonly Lazy[]) =>
    flatten(arrayOf(given)).items.map(({ value }) => value);
  return sortWith(list, (a, b) => {
    for (const [index, key] of (keys.length > 0 ? listed(keys) : [undefined]).entries()) {
      const [left, right] = [a, b].map((item) => callBack(iteratee(key), [item], at));
      const direction = textOf(listed(directions)[index]?.get() ?? constant('asc'));
      if (left?.kind !== 'constant' || right?.kind !== 'constant' || !direction) return undefined;
      const sign =
        direction === 'desc' ? order(right.value, left.value) : order(left.value, right.value);
      if (sign !== 0) return sign;
    }
    return 0;
  });
}

function withKeys([given, ...lists]: readonly Lazy[], isKept: boolean): Value {
  const entries = entriesOf(given?.get() ?? UNKNOWN);
  const keys = itemsOf(flatten(arrayOf(lists)));
  if (entries.kind !== 'array' || keys.some(({ value }) => !textOf(value.get()))) return UNKNOWN;
  return fromEntries(
    filter(entries, (entry) => {
      const named = keys.filter(
        ({ value }) => textOf(value.get()) === textOf(itemAt(entry.get(), 0)),
      );
      const isNamed = any(named.map(({ when }) => all(when)));
      return isKept ? isNamed : not(isNamed);
    }),
  );
}

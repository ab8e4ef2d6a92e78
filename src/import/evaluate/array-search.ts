// Finding and filtering in lists whose items may each be there only under some conditions.
import type { Condition } from '../../model/condition.js';
import { conditionOf } from './conditions.js';
import { walk } from './flow.js';
import { enter } from './functions.js';
import { all, ALWAYS, any, conjunctsOf, literal, NEVER, not } from './logic.js';
import { compare } from './operators.js';
import {
  choiceOf,
  constant,
  guardedBy,
  known,
  truthinessOf,
  UNDEFINED,
  UNKNOWN,
  type ArrayValue,
  type Code,
  type Guarded,
  type Lazy,
  type Value,
} from './value.js';

/** Its length, and the position of each item, are known. */
export function isExact({ items, open, approximate }: ArrayValue): boolean {
  return !open && !approximate && items.every(({ when }) => when.length === 0);
}

export function positionOf(array: ArrayValue, index: number): Lazy {
  return known(isExact(array) ? constant(index) : UNKNOWN);
}

/** Gives the condition under which an item passes, or undefined where that cannot be said. */
type Predicate = (item: Lazy, index?: Lazy) => Condition | undefined;

export function predicate(test: Value, at: Code): Predicate {
  return (item, index = known(UNKNOWN)) => {
    const body = test.kind === 'function' && enter(test, [item, index, known(UNKNOWN)], at);
    if (!body) return undefined;
    const passes: Condition[] = [];
    walk(body, {
      shouldVisit: () => false,
      result: (code, when) =>
        code && passes.push(all([...when, conditionOf(code.node, code.scope)])),
    });
    return any(passes);
  };
}

/** Lists an item such as `isAdmin && ADMIN_TAB` once for each value that it may have. */
export function withoutChoices(array: ArrayValue): ArrayValue {
  const items = array.items.flatMap((item) => {
    const value = item.value.get();
    if (value.kind !== 'choice') return item;
    return value.options.map((option) =>
      guardedBy(item.when, { ...option, value: known(option.value) }),
    );
  });
  return { ...array, items };
}

export function compact(array: ArrayValue): ArrayValue {
  return filter(withoutChoices(array), (item) =>
    truthinessOf(item.get()) === false ? NEVER : ALWAYS,
  );
}

export function equals(wanted: Value): Predicate {
  return (item) =>
    item.get() === wanted && wanted.kind !== 'unknown'
      ? ALWAYS
      : literal(truthinessOf(compare(item.get(), wanted, '===')));
}

export function filter(array: ArrayValue, passes: Predicate): ArrayValue {
  let { approximate } = array;
  const items = array.items.flatMap((item, index) => {
    const condition = passes(item.value, positionOf(array, index));
    approximate ||= condition === undefined;
    if (condition === NEVER) return [];
    const when = [...item.when, ...conjunctsOf(condition ?? ALWAYS)];
    return { when, value: item.value };
  });
  return { ...array, items, approximate };
}

export function firstOf({ items, open, approximate }: ArrayValue): Value {
  if (open || items.length === 0) return UNKNOWN;
  const found: Guarded<Value>[] = [];
  const missed: Condition[] = [];
  for (const { when, value } of items) {
    found.push({ when: [...missed, ...when], value: value.get() });
    if (approximate) continue;
    if (when.length === 0) return choiceOf(found);
    missed.push(not(all(when)));
  }
  return choiceOf([...found, { when: missed, value: approximate ? UNKNOWN : UNDEFINED }]);
}

export function indexOf(array: ArrayValue, passes: Predicate): Value {
  if (!isExact(array) || array.items.length === 0) return UNKNOWN;
  for (const [index, { value }] of array.items.entries()) {
    const condition = passes(value, positionOf(array, index));
    if (condition !== NEVER) return condition === ALWAYS ? constant(index) : UNKNOWN;
  }
  return constant(-1);
}

export function hasAny(array: ArrayValue, passes: Predicate): Value {
  if (array.open || array.approximate || array.items.length === 0) return UNKNOWN;
  const { items, approximate } = filter(array, passes);
  if (approximate) return UNKNOWN;
  const condition = any(items.map(({ when }) => all(when)));
  return condition === NEVER || condition === ALWAYS ? constant(condition === ALWAYS) : UNKNOWN;
}

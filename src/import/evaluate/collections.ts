import type { Condition } from '../../model/condition.js';
import { conditionOf } from './conditions.js';
import { walk } from './flow.js';
import { call, enter } from './functions.js';
import { fieldsOfModule, ObjectBuilder } from './literals.js';
import { all, any, conjunctsOf, NEVER, not } from './logic.js';
import { compare } from './operators.js';
import {
  argument,
  arrayOf,
  choiceOf,
  constant,
  derived,
  flatMapOptions,
  guardedBy,
  itemsOf,
  known,
  mapOptions,
  builtin,
  optionsOf,
  textOf,
  truthinessOf,
  UNDEFINED,
  UNKNOWN,
  withFields,
  type ArrayValue,
  type Code,
  type Lazy,
  type Builtin,
  type Value,
} from './value.js';

const isExact = ({ items, open }: ArrayValue) =>
  !open && items.every(({ when }) => when.length === 0);

function itemAt(list: Value, index: number): Value {
  return mapOptions(list, (array) =>
    array.kind === 'array' && isExact(array)
      ? (array.items[index]?.value.get() ?? UNDEFINED)
      : UNKNOWN,
  );
}

export function arrayMember(array: ArrayValue, name: string): Value {
  if (/^\d+$/.test(name)) return itemAt(array, Number(name));
  switch (name) {
    case 'length':
      // An empty list is nearly always one that is filled later.
      return isExact(array) && array.items.length > 0 ? constant(array.items.length) : UNKNOWN;
    case 'map':
      return builtin((args, at) => map(array, args, at));
    case 'flatMap':
      return builtin((args, at) => flatten(map(array, args, at)));
    case 'flat':
      return builtin(() => flatten(array));
    case 'concat':
      return builtin((args) => flatten(arrayOf([known(array), ...args])));
    case 'filter':
      return builtin((args, at) => filter(array, argument(args, 0), at));
    case 'find':
      return builtin((args, at) => {
        const { items, open } = filter(array, argument(args, 0), at);
        if (open || items.length === 0) return UNKNOWN;
        const last = items.findIndex(({ when }) => when.length === 0);
        const found = (last < 0 ? items : items.slice(0, last + 1)).map(({ when, value }) => ({
          when,
          value: value.get(),
        }));
        const none = { when: found.map(({ when }) => not(all(when))), value: UNDEFINED };
        return choiceOf(last < 0 ? [...found, none] : found);
      });
    case 'includes':
      return builtin((args) => {
        const truths = itemsOf(array).map(({ value }) =>
          truthinessOf(compare(value.get(), argument(args, 0), '===')),
        );
        if (!isExact(array) || truths.length === 0) return UNKNOWN;
        if (truths.includes(true)) return constant(true);
        return truths.includes(undefined) ? UNKNOWN : constant(false);
      });
    case 'reduce':
      return builtin((args, at) =>
        itemsOf(array).reduce(
          (sum, { value }) => call(argument(args, 0), [known(sum), value], at),
          argument(args, 1),
        ),
      );
    case 'sort':
    case 'toSorted':
    case 'slice':
      return builtin(() => array);
    default:
      return UNKNOWN;
  }
}

function map(array: ArrayValue, args: readonly Lazy[], at: Code): ArrayValue {
  const items = itemsOf(array).map(({ when, value }, index) => {
    const position = known(isExact(array) ? constant(index) : UNKNOWN);
    return {
      when,
      value: derived([value, ...args], () => call(argument(args, 0), [value, position], at)),
    };
  });
  return { ...array, items };
}

function flatten(array: ArrayValue): ArrayValue {
  const items = array.items.flatMap((item) =>
    flatMapOptions(item.value.get(), (value) =>
      value.kind === 'array' ? itemsOf(value) : [{ when: [], value: known(value) }],
    ).map((inner) => guardedBy(item.when, inner)),
  );
  return { ...array, items };
}

function filter(array: ArrayValue, test: Value, at: Code): ArrayValue {
  const items = array.items.flatMap((item) => {
    if (test.kind !== 'function') {
      const kept = optionsOf(item.value.get()).filter(({ value }) => truthinessOf(value) !== false);
      return kept.map(({ when, value }) => guardedBy(item.when, { when, value: known(value) }));
    }
    const body = enter(test, [item.value, known(UNKNOWN)], at);
    if (!body) return [item];
    const results: Condition[] = [];
    walk(body, {
      shouldVisit: () => false,
      result: (code, when) =>
        code && results.push(all([...when, conditionOf(code.node, code.scope)])),
    });
    return any(results) === NEVER
      ? []
      : [{ ...item, when: [...item.when, ...conjunctsOf(any(results))] }];
  });
  return { ...array, items };
}

export function stringMember(text: string, name: string): Value {
  if (name === 'length') return constant(text.length);
  if (name === 'toLowerCase' || name === 'toUpperCase' || name === 'trim' || name === 'toString') {
    return builtin(() => constant(text[name]()));
  }
  if (name !== 'startsWith' && name !== 'endsWith' && name !== 'includes') return UNKNOWN;
  return builtin((args) => {
    const part = textOf(argument(args, 0));
    return part === undefined ? UNKNOWN : constant(text[name](part));
  });
}

function listFields(pick: (key: Lazy, field: Lazy) => Lazy): Builtin {
  return (args) =>
    mapOptions(argument(args, 0), (option) => {
      const value = fieldsOfModule(option);
      if (value.kind !== 'object') return UNKNOWN;
      return arrayOf(
        [...value.fields].map(([key, field]) => pick(known(constant(key)), field)),
        value.rest.length > 0,
      );
    });
}

/** The functions of `Object`. */
export function objectFunction(name: string): Builtin | undefined {
  switch (name) {
    case 'freeze':
    case 'seal':
      return (args) => argument(args, 0);
    case 'keys':
      return listFields((key) => key);
    case 'values':
      return listFields((_, field) => field);
    case 'entries':
      return listFields((key, field) => derived([field], () => arrayOf([key, field])));
    case 'fromEntries':
      return (args) => {
        const builder = new ObjectBuilder();
        for (const { value: entry } of itemsOf(argument(args, 0))) {
          const key = textOf(itemAt(entry.get(), 0));
          if (key === undefined) builder.spread(UNKNOWN);
          else
            builder.fields.set(
              key,
              derived([entry], () => itemAt(entry.get(), 1)),
            );
        }
        return builder.build();
      };
    case 'assign':
      return (args) => {
        const merged = args.reduce(
          (builder, part) => builder.spread(part.get()),
          new ObjectBuilder(),
        );
        const target = argument(args, 0);
        return target.kind === 'object' ? merged.build() : withFields(target, merged.fields);
      };
    default:
      return undefined;
  }
}

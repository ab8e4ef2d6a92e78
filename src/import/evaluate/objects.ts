// The functions of `Object`, and the methods of strings.
import { itemAt, mapItems } from './arrays.js';
import { fieldsOfModule, ObjectBuilder } from './literals.js';
import { merge } from './merge.js';
import {
  argument,
  arrayOf,
  builtin,
  choiceOf,
  constant,
  derived,
  isNullish,
  itemsOf,
  known,
  mapOptions,
  objectOf,
  optionsOf,
  textOf,
  UNKNOWN,
  withFields,
  type Builtin,
  type Value,
} from './value.js';

/** An object's `[key, value]` pairs, each under the conditions on which it has that key. */
export function entriesOf(whole: Value): Value {
  return mapOptions(whole, (option) => {
    const value = fieldsOfModule(option);
    if (value.kind !== 'object') return UNKNOWN;
    const items = [...value.fields].map(([key, field]) => {
      const when = field.presentWhen ?? [];
      const defined = () => withoutUndefined(field.get());
      const present = when.length > 0 ? derived([field], defined, field.code) : field;
      return { when, value: derived([field], () => arrayOf([known(constant(key)), present])) };
    });
    return { kind: 'array', items, open: value.rest.length > 0 };
  });
}

function withoutUndefined(value: Value): Value {
  const options = optionsOf(value).filter((option) => !isNullish(option.value));
  return options.length > 0 ? choiceOf(options) : value;
}

export function fromEntries(entries: Value): Value {
  return itemsOf(entries).reduce<Value>((object, { when, value: entry }) => {
    const key = textOf(itemAt(entry.get(), 0));
    if (key === undefined) return new ObjectBuilder().spread(object).spread(UNKNOWN).build();
    return merge(
      when,
      withFields(object, [[key, derived([entry], () => itemAt(entry.get(), 1))]]),
      object,
    );
  }, objectOf([]));
}

/** The keys for 0, and the values for 1. */
function listColumn(index: number): Builtin {
  return (args) =>
    mapOptions(entriesOf(argument(args, 0)), (entries) => {
      if (entries.kind !== 'array') return UNKNOWN;
      // The fields themselves keep their code, and stay unevaluated.
      return mapItems(entries, (entry) => itemsOf(entry.get())[index]?.value ?? entry);
    });
}

export const OBJECT_FUNCTIONS: Readonly<Record<string, Builtin>> = {
  freeze: (args) => argument(args, 0),
  seal: (args) => argument(args, 0),
  keys: listColumn(0),
  values: listColumn(1),
  entries: (args) => entriesOf(argument(args, 0)),
  fromEntries: (args) => fromEntries(argument(args, 0)),
  assign: (args) => {
    const merged = args.reduce((builder, part) => builder.spread(part.get()), new ObjectBuilder());
    const target = argument(args, 0);
    return target.kind === 'object' ? merged.build() : withFields(target, merged.fields);
  },
};

const STRING_METHODS =
  /^(to(Lower|Upper)Case|trim|toString|(starts|ends)With|includes|indexOf|slice|substring|charAt|concat|replace(All)?|split|localeCompare)$/;

export function stringMember(text: string, name: string): Value {
  if (name === 'length') return constant(text.length);
  if (/^\d+$/.test(name)) return constant(text[Number(name)]);
  if (!STRING_METHODS.test(name)) return UNKNOWN;
  return builtin((args) => {
    const given = args.map((each) => each.get());
    if (!given.every((value) => value.kind === 'constant')) return UNKNOWN;
    const values = given.map(({ value }) => value);
    // The machine's own locale would make the result depend on it.
    if (name === 'localeCompare') return constant(text.localeCompare(String(values[0]), 'en'));
    const method = text[name as 'concat'] as (...values: unknown[]) => string | string[];
    const result = method.apply(text, values);
    return Array.isArray(result)
      ? arrayOf(result.map((part) => known(constant(part))))
      : constant(result);
  });
}

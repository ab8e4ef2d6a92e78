// A change that is made only under some conditions could give a choice of the value before and the
// value after, but n such changes would give 2^n. So lists and objects are merged entry by entry.
import { all, any, conjunctsOf, NEVER, not } from './logic.js';
import {
  choiceOf,
  derived,
  guardedBy,
  known,
  Lazy,
  objectOf,
  optionsOf,
  UNDEFINED,
  UNKNOWN,
  type ArrayValue,
  type Guarded,
  type Guards,
  type ObjectValue,
  type Value,
} from './value.js';

/** The value that is `after` if the conditions hold, and otherwise `before`. */
export function merge(when: Guards, after: Value, before: Value): Value {
  if (when.length === 0 || after === before) return after;
  const merged =
    after.kind === 'array' && before.kind === 'array'
      ? mergeArrays(when, after, before)
      : after.kind === 'object' && before.kind === 'object' && mergeObjects(when, after, before);
  return merged || either(when, after, before);
}

/** A choice of lists as one list, or of objects as one object. */
export function mergeOptions(choice: Value): Value {
  const [last, ...earlier] = optionsOf(choice).toReversed();
  if (!last || earlier.some(({ value }) => value.kind !== last.value.kind)) return choice;
  return earlier.reduce((rest, { when, value }) => merge(when, value, rest), last.value);
}

export function either(when: Guards, after: Value, before: Value): Value {
  return choiceOf([
    { when: [not(all(when))], value: before },
    { when, value: after },
  ]);
}

/** Undefined where the items that they share are in another order. */
function mergeArrays(when: Guards, after: ArrayValue, before: ArrayValue): ArrayValue | undefined {
  const isTuple = ({ items }: ArrayValue) =>
    items.length === before.items.length &&
    items.every((item) => item.when.length === 0 && item.value.get().kind === 'array');
  if (isTuple(after) && isTuple(before)) {
    const at = ({ items }: ArrayValue, index: number) => items[index]?.value.get() ?? UNKNOWN;
    return {
      ...after,
      items: after.items.map((_, index) => ({
        when: [],
        value: known(merge(when, at(after, index), at(before, index))),
      })),
    };
  }
  const otherwise = conjunctsOf(not(all(when)));
  const isKept = ({ value }: Guarded<Lazy>) => after.items.some((item) => item.value === value);
  const earlier = [...before.items];
  const items: Guarded<Lazy>[] = [];
  for (const item of after.items) {
    const index = earlier.findIndex(({ value }) => value === item.value);
    const passed = earlier.splice(0, index + 1);
    const same = passed.pop();
    if (passed.some(isKept)) return undefined;
    items.push(...passed.map((removed) => guardedBy(otherwise, removed)));
    items.push(
      same
        ? { when: mergeGuards(when, item.when, same.when), value: item.value }
        : guardedBy(when, item),
    );
  }
  items.push(...earlier.map((removed) => guardedBy(otherwise, removed)));
  return {
    ...after,
    items,
    open: after.open || before.open,
    approximate: after.approximate || before.approximate,
  };
}

function mergeGuards(when: Guards, after: Guards, before: Guards): Guards {
  const common = after.filter((guard) => before.includes(guard));
  const own = (guards: Guards) => all(guards.filter((guard) => !common.includes(guard)));
  const holds = all(when);
  return [
    ...common,
    ...conjunctsOf(any([not(holds), own(after)])),
    ...conjunctsOf(any([holds, own(before)])),
  ];
}

function mergeObjects(when: Guards, after: ObjectValue, before: ObjectValue): ObjectValue {
  const keys = new Set([...before.fields.keys(), ...after.fields.keys()]);
  const missing = known(before.rest.length > 0 ? UNKNOWN : UNDEFINED);
  const fields = [...keys].map((key): [string, Lazy] => {
    const [now, was] = [after.fields.get(key), before.fields.get(key)];
    if (now && now === was) return [key, now];
    const [a, b] = [now ?? missing, was ?? missing];
    const field = derived([a, b], () => merge(when, a.get(), b.get()), (now ?? was)?.code);
    const presence = (lazy: Lazy | undefined, guards: Guards) =>
      lazy ? all([...guards, ...(lazy.presentWhen ?? [])]) : NEVER;
    field.presentWhen = conjunctsOf(any([presence(now, when), presence(was, [not(all(when))])]));
    return [key, field];
  });
  return objectOf(fields, [...new Set([...before.rest, ...after.rest])]);
}

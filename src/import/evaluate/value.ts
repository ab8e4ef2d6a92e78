import {
  Lazy,
  UNKNOWN,
  type ArrayValue,
  type Builtin,
  type Code,
  type Guarded,
  type Guards,
  type NavigationValue,
  type ObjectValue,
  type Origin,
  type Primitive,
  type Value,
} from './value-kinds.js';

export * from './value-kinds.js';

export const UNDEFINED = constant(undefined);

export function known(value: Value): Lazy {
  const lazy = new Lazy(undefined);
  lazy.set(value);
  const isInert =
    value.kind === 'constant' || (value.kind === 'unknown' && !value.wraps && !value.statics);
  lazy.relevant = !isInert;
  return lazy;
}

/** Using it does not make code count as having to do with navigation. */
export function irrelevant(value: Value): Lazy {
  const lazy = known(value);
  lazy.relevant = false;
  return lazy;
}

export function derived(inputs: readonly Lazy[], compute: () => Value, code?: Code): Lazy {
  return new Lazy(compute, code, () => inputs);
}

export function constant(value: Primitive): Value {
  return { kind: 'constant', value };
}

export function builtin(call: Builtin): Value {
  return { kind: 'builtin', call };
}

export function navigationOf(owner: NavigationValue['owner']): NavigationValue {
  return { kind: 'navigation', owner, parents: [] };
}

export function objectOf(
  fields: Iterable<readonly [string, Lazy]>,
  rest: Value[] = [],
): ObjectValue {
  return { kind: 'object', fields: new Map(fields), rest };
}

export function arrayOf(items: readonly Lazy[]): ArrayValue {
  return { kind: 'array', items: items.map((value) => ({ when: [], value })), open: false };
}

export function argument(args: readonly Lazy[], index: number): Value {
  return args[index]?.get() ?? UNDEFINED;
}

export function textOf(value: Value): string | undefined {
  return value.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined;
}

/** Text, with placeholders for the parts that are known only at run time. */
export function templateOf(value: Value): string | undefined {
  return value.kind === 'unknown' ? value.template : textOf(value);
}

export function numberOf(value: Value): number | undefined {
  return value.kind === 'constant' && typeof value.value === 'number' ? value.value : undefined;
}

export function isNullish(value: Value): boolean {
  return value.kind === 'constant' && value.value == null;
}

export function isOpaque({ kind }: Value): boolean {
  return kind === 'unknown' || kind === 'external';
}

const MAX_OPTIONS = 64;

export function optionsOf(value: Value): readonly Guarded<Value>[] {
  return value.kind === 'choice' ? value.options : [{ when: [], value }];
}

export function guardedBy<T extends { readonly when: Guards }>(when: Guards, inner: T): T {
  return when.length === 0 ? inner : { ...inner, when: [...when, ...inner.when] };
}

/** The results for each option of a value, under that option's conditions. */
export function flatMapOptions<T extends { readonly when: Guards }>(
  value: Value,
  read: (option: Value) => readonly T[],
): T[] {
  return optionsOf(value).flatMap((option) =>
    read(option.value).map((each) => guardedBy(option.when, each)),
  );
}

export function choiceOf(choices: readonly Guarded<Value>[]): Value {
  const options = choices.flatMap(({ when, value }) =>
    optionsOf(value).map((inner) => guardedBy(when, inner)),
  );
  const first = options[0]?.value ?? UNKNOWN;
  if (options.every(({ value }) => isSame(value, first))) return first;
  if (options.every(({ value }) => isPlainUnknown(value))) return UNKNOWN;
  if (options.length <= MAX_OPTIONS) return { kind: 'choice', options };
  return { kind: 'unknown', wraps: options.map(({ value }) => known(value)) };
}

export function isPlainUnknown(value: Value): boolean {
  return (
    value.kind === 'unknown' &&
    !value.candidates &&
    !value.wraps &&
    !value.statics &&
    !value.template
  );
}

export function withFallback(value: Value, fallback: Code): Value {
  const origin = value.kind === 'unknown' && value.origin;
  return origin ? { ...value, origin: { ...origin, fallback } } : value;
}

/** One of these, on conditions that are not known. */
export function anyOf(values: readonly Value[]): Value {
  return choiceOf(values.flatMap(optionsOf).map(({ value }) => ({ when: [], value })));
}

/** With each unknown option replaced by what it may turn out to be. */
export function candidatesOf(whole: Value): Value {
  return mapOptions(
    whole,
    (value) => (value.kind === 'unknown' && value.candidates?.get()) || value,
  );
}

function isSame(a: Value, b: Value): boolean {
  return a === b || (a.kind === 'constant' && b.kind === 'constant' && a.value === b.value);
}

export function mapOptions(value: Value, change: (option: Value) => Value): Value {
  if (value.kind !== 'choice') return change(value);
  return choiceOf(value.options.map((option) => ({ ...option, value: change(option.value) })));
}

/** Whether the value is truthy, if that is the same whatever happens at run time. */
export function truthinessOf(value: Value): boolean | undefined {
  switch (value.kind) {
    case 'constant':
      return Boolean(value.value);
    case 'choice': {
      const truths = new Set(value.options.map((option) => truthinessOf(option.value)));
      return truths.size === 1 ? [...truths][0] : undefined;
    }
    case 'unknown':
    case 'external':
    case 'navigation':
      return undefined;
    default:
      return true;
  }
}

/** What a loop over the value sees. One unknown item stands for all that cannot be listed. */
export function itemsOf(list: Value): Guarded<Lazy>[] {
  return flatMapOptions(list, (value) => {
    const others = { when: [], value: known(UNKNOWN) };
    return value.kind !== 'array' ? [others] : [...value.items, ...(value.open ? [others] : [])];
  });
}

export function withFields(whole: Value, added: Iterable<readonly [string, Lazy]>): Value {
  return mapOptions(whole, (value) => {
    if (value.kind === 'object') return { ...value, fields: new Map([...value.fields, ...added]) };
    if (value.kind === 'array') return { ...value, open: true };
    if (value.kind !== 'function' && value.kind !== 'class' && value.kind !== 'unknown')
      return value;
    return { ...value, statics: new Map([...(value.statics ?? []), ...added]) };
  });
}

/** The field itself where there is one, so that its code is known and it stays unevaluated. */
export function fieldOf(value: Value, name: string): Lazy | undefined {
  return value.kind === 'object' ? value.fields.get(name) : undefined;
}

/** The field's value, which is `UNDEFINED` where there is no such field. */
export function valueIn(value: Value, name: string): Value {
  return fieldOf(value, name)?.get() ?? UNDEFINED;
}

export function fieldsOf(value: Value): Iterable<[string, Lazy]> {
  return value.kind === 'object' ? value.fields : [];
}

export function possibleValues(whole: Value): Value[] {
  return optionsOf(whole).map(({ value }) => value);
}

/** The first of its options that is an object. */
export function objectAmong(whole: Value = UNDEFINED): ObjectValue | undefined {
  return possibleValues(whole).find((value) => value.kind === 'object');
}

export function originOf(value: Value | undefined): Origin | undefined {
  return value?.kind === 'unknown' ? value.origin : undefined;
}

/** The call or operation that an unknown value comes from. */
export function codeBehind(value: Value): Code | undefined {
  const root = originOf(value)?.root;
  return root && 'node' in root ? root : undefined;
}

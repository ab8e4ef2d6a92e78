import type * as t from '@babel/types';
import type { NavigatorType } from '../../model/app.js';
import type { Condition } from '../../model/condition.js';
import type { FunctionNode } from '../project/syntax.js';
import type { Module } from './module.js';
import type { Program } from './program.js';
import type { Owner, Scope } from './scope.js';

/** An expression, and the scope that gives its names a meaning. */
export interface Code<Node extends t.Node = t.Node> {
  readonly node: Node;
  readonly scope: Scope;
}

/** Conditions that all hold. */
export type Guards = readonly Condition[];

export interface Guarded<T> {
  readonly when: Guards;
  readonly value: T;
}

type Primitive = string | number | boolean | null | undefined;
export type Fields = ReadonlyMap<string, Lazy>;

export interface ObjectValue {
  readonly kind: 'object';
  readonly fields: Fields;
  /** What was spread into it and could not be listed. */
  readonly rest: readonly Value[];
}

export interface ArrayValue {
  readonly kind: 'array';
  readonly items: readonly Guarded<Lazy>[];
  /** It may have other items than these. */
  readonly open: boolean;
  /** Its items may be in another order, and some of them may be missing. */
  readonly approximate?: boolean;
  /** It is a `Map`, whose items are its entries. A `Set` is kept as a plain list. */
  readonly isMap?: boolean;
}

export interface FunctionValue extends Code<FunctionNode> {
  readonly kind: 'function';
  readonly name?: string;
  readonly bound?: readonly Lazy[];
  readonly statics?: Fields;
}

export interface ClassValue extends Code<t.Class> {
  readonly kind: 'class';
  readonly statics?: Fields;
}

export interface ElementValue extends Code {
  readonly kind: 'element';
  readonly tag: string;
  readonly type: Lazy;
  readonly props: Lazy;
}

/** Where an unknown value comes from, so that a test of it can be decided or described later. */
export interface Origin {
  /** The call or operation that gave it, or the screen whose `route.params` it is. */
  readonly root: Code | Owner;
  /** The members that were then read. */
  readonly path: readonly string[];
  /** The default that stands in where it is undefined. */
  readonly fallback?: Code;
}

export interface UnknownValue {
  readonly kind: 'unknown';
  readonly origin?: Origin;
  /** What went into the call that made it: the component in `connect(select)(Component)`. */
  readonly wraps?: readonly Lazy[];
  /** What it may turn out to be: the values that some state is set to, or that a promise gives. */
  readonly candidates?: Lazy;
  /** For text whose start is known, all of it with placeholders: `/plots/<plot.id>`. */
  readonly template?: string;
  readonly statics?: Fields;
}

/** Something imported from a package, or a global. */
export interface ExternalValue {
  readonly kind: 'external';
  readonly from: string;
  readonly path: readonly string[];
  readonly program: Program;
}

export interface NavigationValue {
  readonly kind: 'navigation';
  /** `nearest` is whichever screen the code turns out to run in. */
  readonly owner: Owner | 'ref' | 'nearest';
  /** One entry for each `getParent`: its id, or null. */
  readonly parents: readonly (string | null)[];
  /** Set on a framework's own router, which has these methods and no others. */
  readonly methods?: ReadonlySet<string>;
}

/** What one of the library's action creators returns. */
interface ActionValue extends Code {
  readonly kind: 'action';
  readonly name: string;
  readonly args: readonly Lazy[];
}

interface MethodValue {
  readonly kind: 'method';
  readonly name: string;
  readonly navigation: NavigationValue;
  /** Where the code first names it, as in `onPress={navigation.goBack}`. */
  readonly written?: Code;
}

export interface NavigatorValue extends Code {
  readonly kind: 'navigator';
  readonly type: NavigatorType;
  /** A static config or a route map. The dynamic API has none. */
  readonly args: readonly Lazy[];
  /** The name of a factory that is not the library's. */
  readonly custom?: string;
}

/** A React context or ref. Only its identity matters. */
export interface ContextOrRef {
  readonly kind: 'contextOrRef';
  holdsContainer?: boolean;
  /** The variable that holds it. */
  name?: string;
}

/** What is known of a value without running the app. */
export type Value =
  | { readonly kind: 'constant'; readonly value: Primitive }
  | { readonly kind: 'choice'; readonly options: readonly Guarded<Value>[] }
  | { readonly kind: 'module'; readonly module: Module }
  | { readonly kind: 'builtin'; readonly call: Builtin }
  | MethodValue
  | ActionValue
  | { readonly kind: 'navigatorPart'; readonly name: string; readonly navigator: NavigatorValue }
  | { readonly kind: 'container'; readonly root: Lazy }
  | ObjectValue
  | ArrayValue
  | FunctionValue
  | ClassValue
  | ElementValue
  | UnknownValue
  | ExternalValue
  | NavigationValue
  | NavigatorValue
  | ContextOrRef;

export type Builtin = (args: readonly Lazy[], at: Code) => Value;

export const UNKNOWN: UnknownValue = { kind: 'unknown' };
export const UNDEFINED = constant(undefined);

/** A value that is worked out when first needed, so that most of an app never is. */
export class Lazy {
  private value: Value | undefined;
  /** Whether it has anything to do with navigation, once relevance.ts has settled that. */
  relevant: boolean | undefined;
  /** For a field that its object has only under some conditions, those. */
  presentWhen: Guards | undefined;

  constructor(
    private readonly compute: () => Value,
    readonly code?: Code,
    /** What it is made from, besides its code. */
    readonly inputs?: () => readonly Lazy[],
  ) {}

  get(): Value {
    if (this.value) return this.value;
    // A circular definition reads as unknown.
    this.value = UNKNOWN;
    return (this.value = this.compute());
  }

  /** What it reads as while it is still being computed. */
  setInterim(value: Value): void {
    this.value = value;
  }
}

export function known(value: Value): Lazy {
  const lazy = new Lazy(() => value);
  const isInert =
    value.kind === 'constant' || (value.kind === 'unknown' && !value.wraps && !value.statics);
  lazy.relevant = !isInert;
  return lazy;
}

export function derived(inputs: readonly Lazy[], compute: () => Value): Lazy {
  return new Lazy(compute, undefined, () => inputs);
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

export function arrayOf(items: readonly Lazy[], open = false): ArrayValue {
  return { kind: 'array', items: items.map((value) => ({ when: [], value })), open };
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

function isPlainUnknown(value: Value): boolean {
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

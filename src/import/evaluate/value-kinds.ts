// The kinds of value that the evaluator knows. value.ts has the functions that make and read them.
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

export type Primitive = string | number | boolean | null | undefined;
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
  /** Only its name says what it is. One that came in `params` may be any screen's. */
  readonly guess?: 'name' | 'params';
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
  /** The arguments that `bind` gave it. */
  readonly bound?: readonly Lazy[];
}

export interface NavigatorValue extends Code {
  readonly kind: 'navigator';
  readonly type: NavigatorType;
  /** A static config or a route map. The dynamic API has none. */
  readonly args: readonly Lazy[];
  /** It mounts all its screens at once unless it is told to be lazy, as top tabs do. */
  readonly mountsAll?: boolean;
  /** The name of a factory that is not the library's. */
  readonly custom?: string;
}

/** A React context or ref. Only its identity matters. */
export interface ContextOrRef {
  readonly kind: 'contextOrRef';
  holdsContainer?: boolean;
  /** What a context gives where nothing provides it. */
  readonly fallback?: Lazy;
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
  | { readonly kind: 'consumer'; readonly context: ContextOrRef }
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

let computing = 0;

/** Whether some value is half made, and would read as unknown to any other that is asked for. */
export function isEvaluating(): boolean {
  return computing > 0;
}

/** A value that is worked out when first needed, so that most of an app never is. */
export class Lazy {
  private value: Value | undefined;
  /** Whether it has anything to do with navigation, once relevance.ts has settled that. */
  relevant: boolean | undefined;
  /** For a field that its object has only under some conditions, those. */
  presentWhen: Guards | undefined;

  constructor(
    /** By default the value is that of the code. A large app has millions of those. */
    private compute: (() => Value) | undefined,
    readonly code?: Code,
    /** What it is made from, besides its code. */
    readonly inputs?: () => readonly Lazy[],
  ) {}

  get(): Value {
    if (this.value) return this.value;
    // A circular definition reads as unknown.
    this.value = UNKNOWN;
    const { compute, code } = this;
    this.compute = undefined;
    computing++;
    try {
      return (this.value = compute?.() ?? code?.scope.evaluate(code.node) ?? UNKNOWN);
    } finally {
      computing--;
    }
  }

  /** While it is being computed, this sets what it reads as until then. */
  set(value: Value): void {
    this.value = value;
  }
}

import type * as t from '@babel/types';
import type { Module } from './module.js';
import { Lazy, type ContextOrRef, type Code, type Value } from './value.js';

/** The screen, or the app itself, in which code runs. */
export interface Owner {
  readonly parent?: Owner;
  /** What `useRoute()` gives. */
  readonly route: Value;
  /** What `getId()` gives after these calls of `getParent`. */
  navigatorId(parents: readonly (string | null)[]): Value;
  readonly contexts: Map<ContextOrRef, Lazy>;
}

/** One call of a function. */
export interface Frame {
  readonly callee: t.Node;
  /** The call that made the function, which tells the closures of one wrapper from each other. */
  readonly origin?: t.Node;
  /** Limits the calls made under a function that has nothing to do with navigation. */
  readonly budget?: { calls: number };
  readonly caller: Code;
  readonly depth: number;
  readonly call?: { readonly closure: Scope; readonly args: readonly Lazy[] };
  readonly owner?: Owner;
  /** The caller calls this function itself, rather than passing it as a callback. */
  readonly direct?: boolean;
}

/**
 * Evaluation is recursive: a call needs its body's scope, whose variables need other calls. Code
 * asks its scope for these three steps, so that the files in this folder import in one direction.
 */
export interface Evaluator {
  evaluate(node: t.Node, scope: Scope): Value;
  blockScope(block: Block, outer: Scope): Scope;
  bindPattern(pattern: t.Node, value: Lazy, scope: Scope, body?: Code): void;
}

export type Block = t.BlockStatement | t.SwitchStatement | t.TSModuleBlock;

export class Scope {
  readonly variables = new Map<string, Lazy>();
  /** Keeps an expression's value the same object each time that it is asked for. */
  values: Map<t.Node, Value> | undefined;
  /** In one iteration over a list, the values that the callback or the loop is given. */
  items: readonly Lazy[] | undefined;
  blocks: Map<t.Node, Scope> | undefined;

  constructor(
    readonly module: Module,
    readonly parent?: Scope,
    readonly frame: Frame | undefined = parent?.frame,
  ) {}

  child(frame?: Frame): Scope {
    return new Scope(this.module, this, frame);
  }

  evaluate(node: t.Node): Value {
    return this.module.program.evaluator.evaluate(node, this);
  }

  lazy(node: t.Node): Lazy {
    return new Lazy(undefined, { node, scope: this });
  }

  /** The scope of a block inside this one, with its variables declared. */
  block(node: Block): Scope {
    return this.module.program.evaluator.blockScope(node, this);
  }

  /** Declares a pattern's variables here. Assignments to them in `body` are applied. */
  bind(pattern: t.Node, value: Lazy, body?: Code): void {
    this.module.program.evaluator.bindPattern(pattern, value, this, body);
  }

  /** The scope that declares the name. */
  declaringScope(name: string): Scope | undefined {
    return this.variables.has(name) ? this : this.parent?.declaringScope(name);
  }

  /** The call of the outermost function around this code. */
  origin(): t.Node | undefined {
    return this.parent?.frame ? this.parent.origin() : this.frame?.caller.node;
  }

  lookup(name: string): Lazy | undefined {
    return this.variables.get(name) ?? this.parent?.lookup(name);
  }
}

/** The code as written, on one line and shortened. */
export function excerptOf({ node, scope }: Code, length = 80): string {
  const text = scope.module.text.slice(node.start ?? 0, node.end ?? 0).replace(/\s+/g, ' ');
  return text.length > length ? `${[...text.slice(0, length)].slice(0, -3).join('')}...` : text;
}

/** Stands for a value that is known only at run time. The same code gives the same placeholder. */
export function placeholderFor(code: Code | undefined, fallback: string): string {
  const text = code && excerptOf(code, 200).replace(/\?\.|!\./g, '.');
  return `<${text && /^[\w$.]{1,40}$/.test(text) ? text : fallback}>`;
}

export function sourceOf({ node, scope }: Code): string {
  return `${scope.module.name}:${scope.module.lineOf(node)}`;
}

/** Whether the code belongs to an app on a version from 1 to 4. */
export function isLegacy({ scope }: Code): boolean {
  return scope.module.program.isLegacy();
}

import type * as t from '@babel/types';
import type { Module } from './module.js';
import type { CellValue, Code, Lazy, Value } from './value.js';

/** The screen, or the app itself, in which code runs. */
export interface Owner {
  readonly parent?: Owner;
  readonly contexts: Map<CellValue, Lazy>;
}

/** One call of a function. */
export interface Frame {
  readonly callee: t.Node;
  /** The call that made the function, which tells the closures of one wrapper from each other. */
  readonly origin?: t.Node;
  /** Shared by the calls that one call of a function with no part in navigation leads to. */
  readonly allowance?: { calls: number };
  readonly caller: Code;
  readonly depth: number;
  readonly owner?: Owner;
  /** The caller is a call of this very function, and not code that hands it to another. */
  readonly direct?: boolean;
}

export class Scope {
  readonly variables = new Map<string, Lazy>();
  /** Keeps an expression's value the same object each time that it is asked for. */
  values: Map<t.Node, Value> | undefined;
  blocks: Map<t.Node, Scope> | undefined;

  constructor(
    readonly module: Module,
    readonly parent?: Scope,
    readonly frame: Frame | undefined = parent?.frame,
  ) {}

  child(frame?: Frame): Scope {
    return new Scope(this.module, this, frame);
  }

  /** The scope that declares the name. */
  homeOf(name: string): Scope | undefined {
    return this.variables.has(name) ? this : this.parent?.homeOf(name);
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

export function sourceOf({ node, scope }: Code): string {
  return `${scope.module.name}:${scope.module.lineOf(node)}`;
}

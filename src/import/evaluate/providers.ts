// Values that reach the code that uses them other than by an import or a prop: through a
// context, or through a registry such as an injection container. Both ends are found by syntax, and
// are matched by the context's name or by the key as it is spelled.
import type * as t from '@babel/types';
import { spellingOf } from '../project/source-index.js';
import { lastName, type CallNode } from '../project/syntax.js';
import { lazyWithin } from './enclosing.js';
import type { Module } from './module.js';
import type { Scope } from './scope.js';
import { arrayOf, known, Lazy, textOf, UNKNOWN, type Value } from './value.js';

const LOOKS_UP = /^(use|get|take|resolve|inject|lookup|find|load|require|make|retrieve)/i;

export class Providers {
  private readonly contexts = new Map<string, Lazy[]>();
  private readonly registered = new Map<string, Lazy[]>();

  add(module: Module): void {
    const note = (byName: Map<string, Lazy[]>, [name, node]: readonly [string, t.Node]) => {
      // The scope is made on first use, when the module's imports can be followed.
      let inner: Lazy | undefined;
      const source = () => (inner ??= lazyWithin(module.code, node));
      const value = new Lazy(
        () => source().get(),
        undefined,
        () => [source()],
      );
      byName.set(name, [...(byName.get(name) ?? []), value]);
    };
    for (const provider of module.index.providers) note(this.contexts, provider);
    for (const registration of module.index.registrations) note(this.registered, registration);
  }

  /** What code that mentions this name or key may be given. */
  valuesFor(name: string): readonly Lazy[] {
    return this.contexts.get(name) ?? this.registered.get(name) ?? [];
  }

  /** The value of the app's only provider of this context. */
  contextValue(name: string): Lazy | undefined {
    const [only, second] = this.contexts.get(name) ?? [];
    return second ? undefined : only;
  }

  /** What `container.resolve(KEY)` or `useServices([KEY, OTHER])` gives, for registered components. */
  lookUp(node: CallNode, scope: Scope): Value | undefined {
    const [key] = node.arguments;
    if (this.registered.size === 0 || !key || !LOOKS_UP.test(lastName(node.callee) ?? ''))
      return undefined;
    if (key.type !== 'ArrayExpression') return this.component(key, scope);
    const found = key.elements.map((each) => (each ? this.component(each, scope) : undefined));
    return found.some(Boolean) ? arrayOf(found.map((value) => known(value ?? UNKNOWN))) : undefined;
  }

  private component(key: t.Node, scope: Scope): Value | undefined {
    const candidates =
      this.registered.get(spellingOf(key) ?? '') ??
      (key.type === 'Identifier'
        ? this.registered.get(textOf(scope.evaluate(key)) ?? '')
        : undefined);
    // A later registration replaces an earlier one.
    return candidates?.map((lazy) => lazy.get()).findLast(isComponent);
  }
}

function isComponent(value: Value): boolean {
  if (value.kind === 'unknown')
    return Boolean(value.wraps?.some((input) => isComponent(input.get())));
  if (value.kind === 'class') return Boolean(value.node.superClass);
  return value.kind === 'function' || value.kind === 'navigator';
}

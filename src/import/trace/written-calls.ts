// Recognises a navigation call by how it is written. This is the plain count: it owes nothing to
// tracing, so a call that tracing misses still counts towards the total.
import type * as t from '@babel/types';
import { isLibrary, METHODS } from '../evaluate/library.js';
import type { Module } from '../evaluate/module.js';
import { isCall, isMember, keyName, lastName, unwrap } from '../project/syntax.js';
import { methodByName, NEEDS_NO_ARGUMENT } from './call-sites.js';

const GIVES_NAVIGATION = /^(use\w*Navigation|(create|use)NavigationContainerRef|getParent)$/;
const LINK_PROPS = /^(screen|to|href|action)$/;

/** Reads one file's nodes in source order, and learns its names for navigation on the way. */
export class WrittenCalls {
  /** The variables that hold a navigation object, and those that hold one of its methods. */
  private readonly objects = new Set(['navigation']);
  private readonly methods = new Map<string, string>();

  constructor(private readonly module: Module) {}

  /** The call that this node is or holds, with its method. */
  read(node: t.Node): [call: t.Node, verb: string] | undefined {
    if (node.type === 'VariableDeclarator' && node.init && this.isNavigation(node.init))
      this.declare(node.id);
    if (node.type === 'ObjectProperty' && keyName(node) === 'navigation') this.declare(node.value);
    const handler = handlerIn(node);
    const verb = handler ? this.methodOf(handler) : this.verbOf(node);
    if (!verb || (handler && !NEEDS_NO_ARGUMENT.test(verb))) return undefined;
    return [handler ?? node, verb];
  }

  private verbOf(node: t.Node): string | undefined {
    if (node.type === 'JSXElement')
      return this.isLink(node.openingElement) ? 'navigate' : undefined;
    if (!isCall(node)) return undefined;
    const callee = unwrap(node.callee);
    if (!isMember(callee)) return this.methodOf(callee) ?? methodByName(node);
    const name = lastName(callee);
    if (name === undefined) return this.isNavigation(callee.object) ? 'dispatch' : undefined;
    return (
      this.methodOf(/^(apply|call)$/.test(name) ? callee.object : callee) ?? methodByName(node)
    );
  }

  private methodOf(written: t.Node): string | undefined {
    const node = unwrap(written);
    if (node.type === 'Identifier') return this.methods.get(node.name);
    const name = lastName(node) ?? '';
    return isMember(node) && METHODS.has(name) && this.isNavigation(node.object) ? name : undefined;
  }

  private isNavigation(written: t.Node): boolean {
    const node = unwrap(written);
    if (isCall(node)) return GIVES_NAVIGATION.test(lastName(node.callee) ?? '');
    return isMember(node)
      ? lastName(node) === 'navigation'
      : this.objects.has(lastName(node) ?? '');
  }

  private declare(pattern: t.Node): void {
    if (pattern.type === 'Identifier') this.objects.add(pattern.name);
    for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      if (property.type !== 'ObjectProperty') continue;
      const [method = '', variable] = [keyName(property), lastName(property.value)];
      // A store has a `dispatch` too, and a form a `reset`.
      const isClear = variable !== 'dispatch' && variable !== 'reset';
      if (variable && isClear && METHODS.has(method)) this.methods.set(variable, method);
    }
  }

  private isLink({ name, attributes }: t.JSXOpeningElement): boolean {
    const isAimed = attributes.some(
      (one) => 'name' in one && LINK_PROPS.test(lastName(one.name) ?? ''),
    );
    const type =
      isAimed && /Link|Button/.test(lastName(name) ?? '') && this.module.scope.evaluate(name);
    return Boolean(type && type.kind === 'external' && isLibrary(type.from));
  }
}

/** The `navigation.goBack` in `onPress={navigation.goBack}` or `{ onPress: navigation.goBack }`. */
function handlerIn(node: t.Node): t.Node | undefined {
  const isProp = node.type === 'JSXAttribute' && node.value?.type === 'JSXExpressionContainer';
  const key = isProp ? lastName(node.name) : node.type === 'ObjectProperty' && keyName(node);
  if (!key || !/^on[A-Z]/.test(key) || !('value' in node)) return undefined;
  const value = node.value as t.Node;
  const handler = unwrap(value.type === 'JSXExpressionContainer' ? value.expression : value);
  return isMember(handler) ? handler : undefined;
}

import type * as t from '@babel/types';
import { childrenOf, contains, isClass, isFunction } from '../project/syntax.js';
import { known, UNKNOWN, type Code, type Lazy } from './value.js';

/**
 * The value of code inside functions that were not called, such as a handler or a provider's
 * component. Each function on the way in is given unknown arguments.
 */
export function lazyWithin(outer: Code, target: t.Node): Lazy {
  let { node, scope } = outer;
  while (node !== target) {
    const inner = childrenOf(node).find((child) => contains(child, target));
    if (!inner) break;
    node = inner;
    if (node.type === 'BlockStatement' || node.type === 'SwitchStatement')
      scope = scope.block(node);
    else if (isFunction(node) && node !== target) {
      scope = scope.child();
      for (const param of node.params) scope.bind(param, known(UNKNOWN));
    } else if (isClass(node)) (scope = scope.child()).variables.set('this', known(UNKNOWN));
  }
  return scope.lazy(target);
}

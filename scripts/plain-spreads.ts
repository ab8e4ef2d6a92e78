import { parse } from '@babel/parser';
import { traverseFast, type Node } from '@babel/types';
import MagicString from 'magic-string';

/**
 * Rewrites `{ ...a, b }` as `{ ...null, ...a, ...{ b } }`, which means the same. In Node 20 a leading
 * spread gives its result a hidden class of its own, so that a router's states soon come in hundreds
 * of kinds, and all code that reads them is slow. And each field after a spread is a call into C++.
 */
export function withPlainSpreads(code: string): string {
  const text = new MagicString(code);
  traverseFast(parse(code, { sourceType: 'unambiguous' }).program, (node) => {
    if (node.type !== 'ObjectExpression') return;
    const { properties } = node;
    const first = properties.findIndex(({ type }) => type === 'SpreadElement');
    if (first < 0) return;
    for (const [at, property] of properties.entries()) {
      const [start, end] = [property.start ?? 0, property.end ?? 0];
      if (at === 0 && first === 0) text.appendLeft(start, '...null,');
      if (at < first || !isField(property)) continue;
      if (!isField(properties[at - 1])) text.appendLeft(start, '...{');
      if (!isField(properties[at + 1])) text.prependRight(end, '}');
    }
  });
  return text.toString();
}

/** A getter, a method or `__proto__` would mean something else in an object of its own. */
function isField(node: Node | undefined): boolean {
  if (node?.type !== 'ObjectProperty') return false;
  return node.key.type === 'Identifier' && node.key.name !== '__proto__';
}

import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';

/**
 * Rewrites `{ ...a, b }` as `{ ...null, ...a, b }`, which means the same. In Node 20 a leading
 * spread gives its result a hidden class of its own, so that a router's states soon come in
 * hundreds of kinds, and all code that reads them is slow.
 */
export function withPlainSpreads(code: string): string {
  const starts: number[] = [];
  traverseFast(parse(code, { sourceType: 'unambiguous' }).program, (node) => {
    const first = node.type === 'ObjectExpression' ? node.properties[0] : undefined;
    if (first?.type === 'SpreadElement') starts.push(first.start ?? 0);
  });
  const cuts = [0, ...starts.sort((a, b) => a - b)];
  return cuts.map((from, at) => code.slice(from, cuts[at + 1])).join('...null,');
}

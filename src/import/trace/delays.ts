// Tells how long after its handler starts a call is made.
import type * as t from '@babel/types';
import { memoize } from '../../model/cached.js';
import { numberOf, type Code, type Value } from '../evaluate/value.js';
import { isCall, isFunction, lastName, unwrap, visitNodes } from '../project/syntax.js';

/** Taking it for no time at all would make a redirect of a timeout, and a loop of a slideshow. */
const UNKNOWN_DELAY = 1000;
const SLEEPS = /^(sleep|delay|wait|pause|timeout)$/;

export function delayOf(time: Value): number {
  return time.kind === 'constant' ? Number(time.value) || 0 : UNKNOWN_DELAY;
}

/** The milliseconds that its function sleeps before this code. Undefined if it awaits nothing. */
export function awaitedBefore({ node, scope }: Code): number | undefined {
  const owner = scope.frame?.callee;
  if (!owner || !isFunction(owner) || !owner.async) return undefined;
  const earlier = awaitsIn(owner).filter(({ end }) => (end ?? Infinity) < (node.end ?? 0));
  if (earlier.length === 0) return undefined;
  return earlier.reduce((sum, one) => sum + sleepIn({ node: one, scope }), 0);
}

const awaitsIn = memoize((owner: t.Function) => {
  const found: t.AwaitExpression[] = [];
  visitNodes(owner.body, (inner) => {
    if (inner.type === 'AwaitExpression') found.push(inner);
    return !isFunction(inner);
  });
  return found;
});

/** For `sleep(500)` and `new Promise((resolve) => setTimeout(resolve, 500))`. */
function sleepIn({ node: written, scope }: Code): number {
  const node = unwrap(written);
  let time = isCall(node) && SLEEPS.test(lastName(node.callee) ?? '') && node.arguments[0];
  if (node.type === 'NewExpression') {
    visitNodes(node, (inner) => {
      if (isCall(inner) && lastName(inner.callee) === 'setTimeout') time = inner.arguments[1];
    });
  }
  return time ? (numberOf(scope.evaluate(time)) ?? UNKNOWN_DELAY) : 0;
}

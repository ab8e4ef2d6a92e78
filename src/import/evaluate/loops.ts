import type * as t from '@babel/types';
import { lastName, visitNodes } from '../project/syntax.js';
import type { Scope } from './scope.js';
import { arrayOf, constant, known, numberOf, UNKNOWN, type Value } from './value.js';

export const MAX_ITERATIONS = 300;

/** The values that a loop's variable takes. */
export function listLoopedOver(loop: t.Loop, scope: Scope): Value {
  if (loop.type === 'ForOfStatement') return scope.evaluate(loop.right);
  if (loop.type === 'ForInStatement') {
    const object = scope.evaluate(loop.right);
    if (object.kind !== 'object') return UNKNOWN;
    const items = [...object.fields].map(([key, { presentWhen: when = [] }]) => ({
      when,
      value: known(constant(key)),
    }));
    return { kind: 'array', items, open: object.rest.length > 0 };
  }
  // `for (let index = 0; index < list.length; index++)`
  if (loop.type !== 'ForStatement' || loop.init?.type !== 'VariableDeclaration') return UNKNOWN;
  const { init, test, update } = loop;
  const first = init.declarations[0]?.init;
  const countsUp = update?.type === 'UpdateExpression' && update.operator === '++';
  if (!first || !countsUp || test?.type !== 'BinaryExpression' || test.operator !== '<')
    return UNKNOWN;
  const isOfList = lastName(test.right) === 'length';
  const [start, end] = isOfList
    ? [first, test.right].map((node) => numberOf(scope.evaluate(node)))
    : [];
  if (start === undefined || end === undefined || end - start > MAX_ITERATIONS) return UNKNOWN;
  return arrayOf(Array.from({ length: end - start }, (_, index) => known(constant(start + index))));
}

export function isEndless(loop: t.Loop): boolean {
  if (!('test' in loop)) return false;
  let isOpen = !loop.test || (loop.test.type === 'BooleanLiteral' && loop.test.value);
  visitNodes(loop.body, ({ type }) => (isOpen &&= type !== 'BreakStatement'));
  return isOpen;
}

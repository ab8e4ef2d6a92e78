import type * as t from '@babel/types';
import { conditionOf } from './conditions.js';
import { ALWAYS, conjunctsOf, NEVER, not } from './logic.js';
import type { Scope } from './scope.js';
import {
  choiceOf,
  constant,
  isNothing,
  isOpaque,
  mapOptions,
  truthOf,
  type Value,
} from './value.js';

export function evaluateLogical(
  { left, right, operator }: t.LogicalExpression,
  scope: Scope,
): Value {
  if (operator === '&&') return branch(left, right, undefined, scope);
  return mapOptions(scope.evaluate(left), (value) => {
    if (!isOpaque(value)) {
      const kept = operator === '??' ? !isNothing(value) : truthOf(value) !== false;
      return kept ? value : scope.evaluate(right);
    }
    const condition = conditionOf(left, scope);
    return choiceOf([
      { when: [condition], value },
      { when: [not(condition)], value: scope.evaluate(right) },
    ]);
  });
}

/** `test ? then : otherwise`, or `test && then`. */
export function branch(
  test: t.Node,
  then: t.Node,
  otherwise: t.Node | undefined,
  scope: Scope,
): Value {
  const condition = conditionOf(test, scope);
  scope.module.program.noteBranch(then, condition !== NEVER);
  if (otherwise) scope.module.program.noteBranch(otherwise, condition !== ALWAYS);
  const fallback = () => (otherwise ? scope.evaluate(otherwise) : constant(false));
  if (condition === NEVER) return fallback();
  if (condition === ALWAYS) return scope.evaluate(then);
  return choiceOf([
    { when: conjunctsOf(condition), value: scope.evaluate(then) },
    { when: conjunctsOf(not(condition)), value: fallback() },
  ]);
}

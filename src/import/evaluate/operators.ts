import type * as t from '@babel/types';
import { conditionOf } from './conditions.js';
import { evaluate } from './expression.js';
import { ALWAYS, conjunctsOf, NEVER, not } from './logic.js';
import type { Scope } from './scope.js';
import {
  choiceOf,
  constant,
  isNothing,
  mapOptions,
  textOf,
  truthOf,
  UNDEFINED,
  UNKNOWN,
  type Value,
} from './value.js';

const isOpaque = ({ kind }: Value) => kind === 'unknown' || kind === 'external';

export function compare(left: Value, right: Value, operator: string): Value {
  const result = (equal: boolean) => constant(equal !== operator.startsWith('!'));
  return mapOptions(left, (a) =>
    mapOptions(right, (b) => {
      if (isOpaque(a) || isOpaque(b)) return UNKNOWN;
      if (a.kind !== 'constant' || b.kind !== 'constant') {
        return a.kind === 'constant' || b.kind === 'constant' ? result(false) : UNKNOWN;
      }
      return result(a.value === b.value || (operator.length === 2 && isNothing(a) && isNothing(b)));
    }),
  );
}

export function add(left: Value, right: Value): Value {
  return mapOptions(left, (a) =>
    mapOptions(right, (b) => {
      if (a.kind !== 'constant' || b.kind !== 'constant') return UNKNOWN;
      if (typeof a.value === 'number' && typeof b.value === 'number')
        return constant(a.value + b.value);
      return constant(`${a.value}${b.value}`);
    }),
  );
}

export function evaluateBinary({ left, right, operator }: t.BinaryExpression, scope: Scope): Value {
  if (operator === '+') return add(evaluate(left, scope), evaluate(right, scope));
  if (operator === 'in') return has(evaluate(right, scope), evaluate(left, scope));
  if (!/^[=!]==?$/.test(operator)) return UNKNOWN;
  return compare(evaluate(left, scope), evaluate(right, scope), operator);
}

function has(whole: Value, key: Value): Value {
  const name = textOf(key);
  if (name === undefined) return UNKNOWN;
  return mapOptions(whole, (value) => {
    if (value.kind === 'function' && !(name in Function))
      return constant(value.statics?.has(name) ?? false);
    if (value.kind !== 'object') return UNKNOWN;
    return value.fields.has(name) || value.rest.length === 0
      ? constant(value.fields.has(name))
      : UNKNOWN;
  });
}

export function evaluateUnary({ operator, argument }: t.UnaryExpression, scope: Scope): Value {
  if (operator === 'void') return UNDEFINED;
  const value = evaluate(argument, scope);
  if (operator === '!') return truthOf(value) === undefined ? UNKNOWN : constant(!truthOf(value));
  return mapOptions(value, (option) => {
    if (operator === 'typeof' && option.kind === 'function') return constant('function');
    if (operator === 'typeof' && option.kind === 'object') return constant('object');
    if (option.kind !== 'constant') return UNKNOWN;
    if (operator === 'typeof') return constant(typeof option.value);
    return operator === '-' ? constant(-Number(option.value)) : UNKNOWN;
  });
}

export function evaluateLogical(
  { left, right, operator }: t.LogicalExpression,
  scope: Scope,
): Value {
  if (operator === '&&') return branch(left, right, undefined, scope);
  return mapOptions(evaluate(left, scope), (value) => {
    if (!isOpaque(value)) {
      const kept = operator === '??' ? !isNothing(value) : truthOf(value) !== false;
      return kept ? value : evaluate(right, scope);
    }
    const condition = conditionOf(left, scope);
    return choiceOf([
      { when: [condition], value },
      { when: [not(condition)], value: evaluate(right, scope) },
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
  const fallback = () => (otherwise ? evaluate(otherwise, scope) : constant(false));
  if (condition === NEVER) return fallback();
  if (condition === ALWAYS) return evaluate(then, scope);
  return choiceOf([
    { when: conjunctsOf(condition), value: evaluate(then, scope) },
    { when: conjunctsOf(not(condition)), value: fallback() },
  ]);
}

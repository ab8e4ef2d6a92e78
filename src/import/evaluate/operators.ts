import type * as t from '@babel/types';
import { placeholderFor, type Scope } from './scope.js';
import {
  constant,
  isNullish,
  isOpaque,
  mapOptions,
  numberOf,
  templateOf,
  textOf,
  truthinessOf,
  UNDEFINED,
  UNKNOWN,
  type Code,
  type Value,
} from './value.js';

export function compare(left: Value, right: Value, operator: string): Value {
  const result = (equal: boolean) => constant(equal !== operator.startsWith('!'));
  return mapOptions(left, (a) =>
    mapOptions(right, (b) => {
      if (isOpaque(a) || isOpaque(b)) return UNKNOWN;
      if (a.kind !== 'constant' || b.kind !== 'constant') {
        return a.kind === 'constant' || b.kind === 'constant' ? result(false) : UNKNOWN;
      }
      return result(a.value === b.value || (operator.length === 2 && isNullish(a) && isNullish(b)));
    }),
  );
}

/** `written` is the right side's code, which names its placeholder if its value is unknown. */
export function add(left: Value, right: Value, written?: Code): Value {
  return mapOptions(left, (a) =>
    mapOptions(right, (b) => {
      if (a.kind !== 'constant' || b.kind !== 'constant') {
        const start = templateOf(a);
        if (start === undefined || !(start || templateOf(b))) return UNKNOWN;
        const end = b.kind === 'constant' ? String(b.value) : templateOf(b);
        return { kind: 'unknown', template: start + (end ?? placeholderFor(written, 'value')) };
      }
      if (typeof a.value === 'number' && typeof b.value === 'number')
        return constant(a.value + b.value);
      return constant(`${a.value}${b.value}`);
    }),
  );
}

export const NUMBER_OPERATORS: Partial<Record<string, (a: number, b: number) => number | boolean>> =
  {
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '%': (a, b) => a % b,
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
  };

export function evaluateBinary({ left, right, operator }: t.BinaryExpression, scope: Scope): Value {
  if (operator === '+')
    return add(scope.evaluate(left), scope.evaluate(right), { node: right, scope });
  if (operator === 'in') return has(scope.evaluate(right), scope.evaluate(left));
  const calculate = NUMBER_OPERATORS[operator];
  if (calculate) {
    const a = numberOf(scope.evaluate(left));
    const b = a === undefined ? undefined : numberOf(scope.evaluate(right));
    return a === undefined || b === undefined ? UNKNOWN : constant(calculate(a, b));
  }
  if (!/^[=!]==?$/.test(operator)) return UNKNOWN;
  return compare(scope.evaluate(left), scope.evaluate(right), operator);
}

export function has(whole: Value, key: Value): Value {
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
  const value = scope.evaluate(argument);
  if (operator === '!')
    return truthinessOf(value) === undefined ? UNKNOWN : constant(!truthinessOf(value));
  return mapOptions(value, (option) => {
    if (operator === 'typeof' && /^(function|builtin|method)$/.test(option.kind))
      return constant('function');
    if (operator === 'typeof' && /^(object|array|element)$/.test(option.kind))
      return constant('object');
    if (option.kind !== 'constant') return UNKNOWN;
    if (operator === 'typeof') return constant(typeof option.value);
    return operator === '-' ? constant(-Number(option.value)) : UNKNOWN;
  });
}

import { getOwn, type Params } from './json.js';

export type FlagValue = boolean | string | number;
export type Flags = Readonly<Record<string, FlagValue>>;

export type Operand =
  | { readonly kind: 'flag'; readonly name: string }
  | { readonly kind: 'param'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: FlagValue };

/** What a condition inside a screen can read besides flags. A route is one. */
export interface RouteValues {
  readonly params?: Params;
}

export type Condition =
  | Operand
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: '==' | '!='; readonly left: Operand; readonly right: Operand };

/** An absent condition holds. A value on its own holds unless it is false, 0, empty or missing. */
export function holds(
  condition: Condition | undefined,
  flags: Flags,
  route?: RouteValues,
): boolean {
  if (condition === undefined) return true;
  switch (condition.kind) {
    case 'flag':
    case 'param':
    case 'literal':
      return Boolean(valueOf(condition, flags, route));
    case 'not':
      return !holds(condition.operand, flags, route);
    case 'and':
      return condition.operands.every((operand) => holds(operand, flags, route));
    case 'or':
      return condition.operands.some((operand) => holds(operand, flags, route));
    case '==':
      return valueOf(condition.left, flags, route) === valueOf(condition.right, flags, route);
    case '!=':
      return valueOf(condition.left, flags, route) !== valueOf(condition.right, flags, route);
  }
}

export function valueOf(operand: Operand, flags: Flags, route?: RouteValues): unknown {
  switch (operand.kind) {
    case 'flag':
      return flags[operand.name];
    case 'param':
      return route?.params && getOwn(route.params, operand.name);
    case 'literal':
      return operand.value;
  }
}

export function operandsIn(condition: Condition | undefined): Operand[] {
  if (condition === undefined) return [];
  if (condition.kind === 'not') return operandsIn(condition.operand);
  if ('operands' in condition) return condition.operands.flatMap(operandsIn);
  return 'left' in condition ? [condition.left, condition.right] : [condition];
}

export function flagsIn(condition: Condition | undefined): string[] {
  return operandsIn(condition).flatMap((operand) => (operand.kind === 'flag' ? operand.name : []));
}

export function paramsIn(condition: Condition | undefined): string[] {
  return operandsIn(condition).flatMap((operand) => (operand.kind === 'param' ? operand.name : []));
}

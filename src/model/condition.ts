export type FlagValue = boolean | string | number;
export type Flags = Readonly<Record<string, FlagValue>>;

export type Operand =
  | { readonly kind: 'flag'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: FlagValue };

export type Condition =
  | Operand
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: '==' | '!='; readonly left: Operand; readonly right: Operand };

/** An absent condition holds. A flag on its own holds unless it is false, 0 or empty. */
export function holds(condition: Condition | undefined, flags: Flags): boolean {
  if (condition === undefined) return true;
  switch (condition.kind) {
    case 'flag':
    case 'literal':
      return Boolean(valueOf(condition, flags));
    case 'not':
      return !holds(condition.operand, flags);
    case 'and':
      return condition.operands.every((operand) => holds(operand, flags));
    case 'or':
      return condition.operands.some((operand) => holds(operand, flags));
    case '==':
      return valueOf(condition.left, flags) === valueOf(condition.right, flags);
    case '!=':
      return valueOf(condition.left, flags) !== valueOf(condition.right, flags);
  }
}

function valueOf(operand: Operand, flags: Flags): FlagValue | undefined {
  return operand.kind === 'literal' ? operand.value : flags[operand.name];
}

export function flagsIn(condition: Condition | undefined): string[] {
  if (condition === undefined) return [];
  switch (condition.kind) {
    case 'flag':
      return [condition.name];
    case 'literal':
      return [];
    case 'not':
      return flagsIn(condition.operand);
    case 'and':
    case 'or':
      return condition.operands.flatMap(flagsIn);
    case '==':
    case '!=':
      return [...flagsIn(condition.left), ...flagsIn(condition.right)];
  }
}

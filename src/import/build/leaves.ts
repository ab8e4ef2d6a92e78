// Reads and rewrites the single tests that a condition is made of.
import { cached } from '../../model/cached.js';
import type { Condition, Operand } from '../../model/condition.js';
import { all, any, not } from '../evaluate/logic.js';

export type Leaf = Operand | Extract<Condition, { left: Operand }>;

export function nameOf(operand: Operand): string {
  if (operand.kind === 'literal') return '';
  return operand.kind === 'flag' ? operand.name : `${operand.kind}s.${operand.name}`;
}

/** Replaces each flag and each `==`. A `!=` is taken as the negation of its `==`. */
export function mapLeaves(
  condition: Condition,
  change: (leaf: Leaf) => Condition,
  known = new Map<Condition, Condition>(),
): Condition {
  const inner = (part: Condition) => mapLeaves(part, change, known);
  return cached(known, condition, () => {
    if (condition.kind === 'not') return not(inner(condition.operand));
    if (condition.kind === '!=') return not(inner(not(condition)));
    if (!('operands' in condition)) return change(condition);
    return (condition.kind === 'and' ? all : any)(condition.operands.map(inner));
  });
}

const operands = new WeakMap<Condition, Operand[]>();

/** The flags that a condition reads. */
export function operandsOf(condition: Condition): Operand[] {
  if (condition.kind === 'literal') return [];
  if ('name' in condition) return [condition];
  if (condition.kind === 'not') return operandsOf(condition.operand);
  if ('left' in condition) return operandsOf(condition.left);
  return cached(operands, condition, () => [...new Set(condition.operands.flatMap(operandsOf))]);
}

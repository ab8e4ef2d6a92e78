import { cached, memoize } from '../../model/cached.js';
import type { Condition, FlagValue, Operand } from '../../model/condition.js';
import { distinctBy } from '../../model/lists.js';
import type { Code } from './value.js';

export const ALWAYS: Condition = { kind: 'literal', value: true };
export const NEVER: Condition = { kind: 'literal', value: false };

/** Undefined where the truth is not known. */
export function literal(truth: boolean): Condition;
export function literal(truth: boolean | undefined): Condition | undefined;
export function literal(truth: boolean | undefined): Condition | undefined {
  return truth === undefined ? undefined : truth ? ALWAYS : NEVER;
}

export function unlessAlways(condition: Condition): Condition | undefined {
  return condition === ALWAYS ? undefined : condition;
}

export function isEqualTo(left: Operand, value: FlagValue): Condition {
  return { kind: '==', left, right: { kind: 'literal', value } };
}

/** The code that a flag stands for. */
export interface FlagTest {
  readonly subject: Code;
  /** What the subject is compared with. */
  readonly other?: Code;
  /** The flag holds where the two differ, as for `user !== null`. */
  readonly differs?: boolean;
}

const tests = new WeakMap<Condition, FlagTest>();

export function flag(name: string, test?: FlagTest): Condition & { kind: 'flag' } {
  const condition = { kind: 'flag', name } as const;
  if (test) tests.set(condition, test);
  return condition;
}

export function testOf(condition: Condition): FlagTest | undefined {
  return tests.get(condition);
}

export const not = memoize(negate);

function negate(condition: Condition): Condition {
  switch (condition.kind) {
    case 'literal':
      return condition.value ? NEVER : ALWAYS;
    case 'not':
      return condition.operand;
    case '==':
    case '!=':
      return { ...condition, kind: condition.kind === '==' ? '!=' : '==' };
    case 'or':
      return all(condition.operands.map(not));
    default:
      return { kind: 'not', operand: condition };
  }
}

export function all(conditions: readonly Condition[]): Condition {
  const operands = distinct(conditions.flatMap(conjunctsOf));
  if (operands.includes(NEVER)) return NEVER;
  return operands.length > 1 ? { kind: 'and', operands } : (operands[0] ?? ALWAYS);
}

export function any(conditions: readonly Condition[]): Condition {
  const operands = distinct(
    conditions.flatMap((each) => (each.kind === 'or' ? each.operands : [each])),
  ).filter((each) => each !== NEVER);
  if (operands.includes(ALWAYS) || hasOpposites(operands)) return ALWAYS;
  return operands.length > 1 ? { kind: 'or', operands } : (operands[0] ?? NEVER);
}

/** The parts of a condition that must all hold. */
export function conjunctsOf(condition: Condition): readonly Condition[] {
  if (condition === ALWAYS) return [];
  return condition.kind === 'and' ? condition.operands : [condition];
}

/** Whether these cannot all hold, going by what the simple ones among them say of the rest. */
export function isImpossible(conditions: readonly Condition[]): boolean {
  const parts = conditions.flatMap(conjunctsOf);
  const given = new Set(parts.map(identityOf));
  const equalities = parts.flatMap((part) => (part.kind === '==' ? part : []));
  // Conditions share their parts, so walking them as trees can take exponential time.
  const known = new Map<Condition, boolean>();
  const fails = (condition: Condition) =>
    cached(known, condition, () => failsByItsParts(condition));
  const failsByItsParts = (condition: Condition): boolean => {
    if (condition === NEVER || given.has(identityOf(not(condition)))) return true;
    if (condition.kind === 'and') return condition.operands.some(fails);
    if (condition.kind === 'or') return condition.operands.every(fails);
    if (condition.kind === 'not' && condition.operand.kind === 'and')
      return condition.operand.operands.every((operand) => fails(not(operand)));
    return (
      condition.kind === '==' &&
      equalities.some(
        ({ left, right }) =>
          identityOf(left) === identityOf(condition.left) &&
          identityOf(right) !== identityOf(condition.right),
      )
    );
  };
  return parts.some(fails);
}

function hasOpposites(conditions: readonly Condition[]): boolean {
  const keys = new Set(conditions.map(identityOf));
  return conditions.some((condition) => keys.has(identityOf(not(condition))));
}

const identitiesByText = new Map<string, number>();

/** The same for conditions that are written the same. */
export const identityOf = memoize((condition: Condition): number =>
  cached(identitiesByText, serialize(condition), () => identitiesByText.size),
);

/** Parts are shared, so a condition written out in full can be exponentially long. */
function serialize(condition: Condition): string {
  if (condition.kind === 'flag') return `?${condition.name}`;
  if (condition.kind === 'not') return `!${identityOf(condition.operand)}`;
  if ('operands' in condition) return `${condition.kind} ${condition.operands.map(identityOf)}`;
  return JSON.stringify(condition);
}

function distinct(conditions: readonly Condition[]): Condition[] {
  if (conditions.length < 2) return [...conditions];
  return distinctBy(conditions, identityOf);
}

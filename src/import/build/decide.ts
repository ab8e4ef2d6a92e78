// Decides a test in the app's code from what navsim knows when it runs the app: the screen's params
// and the navigation state. The answer is a condition for a step's `if`.
import type { Condition, FlagValue } from '../../model/condition.js';
import { conditionOf } from '../evaluate/conditions.js';
import { all, ALWAYS, any, NEVER, not } from '../evaluate/logic.js';
import { isLegacy } from '../evaluate/scope.js';
import { optionsOf, type Code, type Origin, type Value } from '../evaluate/value.js';
import { isCall, lastName } from '../project/syntax.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import { decideByNavigationState } from './navigation-state.js';
import type { GivenParams } from './params.js';
import { callerOf } from './steps.js';

/** The value that a subject is compared with. Null stands for undefined too. Absent for truthiness. */
export type Expected = FlagValue | null | undefined;

export interface DecisionContext {
  readonly trace: ScreenTrace;
  readonly params: Pick<GivenParams, 'namesOf' | 'valuesOf'>;
  /** Stands for the test wherever the subject's value is unknown. */
  readonly undecided: Condition;
  /** Decides the tests that this one is made of. */
  resolve(condition: Condition): Condition;
}

const literal = (holds: boolean) => (holds ? ALWAYS : NEVER);

export function passes(value: unknown, expected: Expected): boolean {
  return expected === undefined ? Boolean(value) : (value ?? null) === expected;
}

/** The result may still have undecided parts. */
export function decide(subject: Code, expected: Expected, context: DecisionContext): Condition {
  const parts: Condition[] = [];
  for (const { when, value } of optionsOf(subject.scope.evaluate(subject.node))) {
    const holds = decideValue(value, expected, context) ?? context.undecided;
    // `route.params?.x` and `(route.params ?? {}).x` are the same.
    const isParam = value.kind === 'unknown' && value.origin?.root === context.trace;
    const path = when.map(context.resolve).filter((each) => !isParam || !isAnyParam(each));
    if (holds !== NEVER) parts.push(all([...path, holds]));
  }
  return any(parts);
}

function decideValue(value: Value, expected: Expected, context: DecisionContext) {
  if (value.kind === 'constant') return literal(passes(value.value, expected));
  if (value.kind === 'external') return undefined;
  if (value.kind === 'navigation') {
    if (value.parents.length > 0 && !context.trace.parent) return undefined;
    return literal(passes(callerOf(value, context.trace), expected));
  }
  if (value.kind !== 'unknown') return literal(passes(value, expected));
  const { origin } = value;
  if (!origin) return undefined;
  if (!('node' in origin.root)) return decideParam(origin, expected, context);
  const { root, path } = origin;
  const byFramework = root.scope.module.program.framework?.decide(origin, expected);
  if (byFramework) return byFramework;
  if (expected !== undefined && typeof expected !== 'boolean')
    return decideByNavigationState(root, path, expected);
  const holds =
    path.length === 0 && isMadeOfTests(root, expected)
      ? context.resolve(conditionOf(root.node, root.scope))
      : decideByNavigationState(root, path, undefined);
  return holds && expected === false ? not(holds) : holds;
}

function isMadeOfTests({ node }: Code, expected: Expected): boolean {
  if (isCall(node)) return lastName(node.callee) === 'Boolean' && node.arguments.length > 0;
  const operator = 'operator' in node ? node.operator : '';
  return /^(!|[=!]==?)$/.test(operator) || (expected === undefined && /^(&&|\|\|)$/.test(operator));
}

const anyParams = new WeakSet<Condition>();

function isAnyParam(condition: Condition): boolean {
  return anyParams.has(condition);
}

function decideParam(
  { root, path, fallback }: Origin,
  expected: Expected,
  { trace, params }: DecisionContext,
): Condition | undefined {
  const { name: screen, inside } = trace;
  if (root !== trace || screen === undefined || !inside || isLegacy(inside.code)) return undefined;
  const [name, ...deeper] = path;
  if (name === undefined) {
    const names = params.namesOf(screen);
    // Only a param that is truthy shows that there are any.
    const isTelling = (each: string) =>
      params.valuesOf(screen, each)?.slice(1).every(Boolean) ?? true;
    if (!names?.every(isTelling) || (expected ?? null) !== null) return undefined;
    const present = any(names.map((each) => ({ kind: 'param', name: each })));
    if (present !== NEVER) anyParams.add(present);
    return expected === null ? not(present) : present;
  }
  const values = params.valuesOf(screen, name);
  const standIn = fallback?.scope.evaluate(fallback.node);
  if (!values || deeper.length > 0 || !/^[\w$]+$/.test(name)) return undefined;
  if (standIn && standIn.kind !== 'constant') return undefined;
  const param = { kind: 'param', name } as const;
  const equals = (value: FlagValue): Condition => ({
    kind: '==',
    left: param,
    right: { kind: 'literal', value },
  });
  // A condition cannot say "is undefined", so take the first that agrees on every value in use.
  const candidates: [Condition, (value: unknown) => boolean][] = [
    [param, Boolean],
    [not(param), (value) => !value],
    [not(equals(false)), (value) => value !== false],
  ];
  if (expected != null) {
    const exact: (typeof candidates)[number] = [equals(expected), (value) => value === expected];
    candidates.splice(expected === true ? 1 : 0, 0, exact);
    candidates.push([any([equals(expected), not(param)]), (value) => !value || value === expected]);
  }
  const truth = (value: unknown) => passes(value === undefined ? standIn?.value : value, expected);
  return candidates.find(([, test]) => values.every((value) => test(value) === truth(value)))?.[0];
}

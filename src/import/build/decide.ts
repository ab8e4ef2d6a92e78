// Decides a test in the app's code from what navsim knows when it runs the app: the screen's params
// and the navigation state. The answer is a condition for a step's `if`.
import type { Condition, FlagValue } from '../../model/condition.js';
import { conditionOf } from '../evaluate/conditions.js';
import { isExact } from '../evaluate/array-search.js';
import { all, any, isEqualTo, literal, NEVER, not } from '../evaluate/logic.js';
import { NUMBER_OPERATORS } from '../evaluate/operators.js';
import { isLegacy } from '../evaluate/scope.js';
import {
  numberOf,
  optionsOf,
  originOf,
  type Code,
  type Origin,
  type Value,
} from '../evaluate/value.js';
import { isCall, isMember, lastName, unwrap } from '../project/syntax.js';
import {
  decideByNavigationState,
  selectedValue,
  type StateContext,
  type Test,
} from './navigation-state.js';
import type { GivenParams } from './params.js';
import { callerOf } from './steps.js';

/** The value that a subject is compared with. Null stands for undefined too. Absent for truthiness. */
export type Expected = FlagValue | null | undefined;

export interface DecisionContext extends StateContext {
  readonly params: Pick<GivenParams, 'namesOf' | 'valuesOf'>;
  /** Stands for the test wherever the subject's value is unknown. */
  readonly undecided: Condition;
  /** Decides the tests that this one is made of. */
  resolve(condition: Condition): Condition;
}

export function passes(value: unknown, expected: Expected): boolean {
  return expected === undefined ? Boolean(value) : (value ?? null) === expected;
}

/** The result may still have undecided parts. */
export function decide(subject: Code, expected: Expected, context: DecisionContext): Condition {
  return decideOptions(subject.scope.evaluate(subject.node), expected, context);
}

function decideOptions(whole: Value, expected: Expected, context: DecisionContext): Condition {
  const parts: Condition[] = [];
  for (const { when, value } of optionsOf(whole)) {
    const holds = decideValue(value, expected, context) ?? context.undecided;
    // `route.params?.x` and `(route.params ?? {}).x` are the same.
    const isParam = value.kind === 'unknown' && context.trace.standsFor(value.origin?.root);
    const path = when.map(context.resolve).filter((each) => !isParam || !anyParams.has(each));
    if (holds !== NEVER) parts.push(all([...path, holds]));
  }
  return any(parts);
}

function decideValue(
  value: Value,
  expected: Expected,
  context: DecisionContext,
): Condition | undefined {
  if (value.kind === 'constant') return literal(passes(value.value, expected));
  if (value.kind === 'external') return undefined;
  if (value.kind === 'navigation') {
    if (value.parents.length > 0 && !context.trace.parent) return undefined;
    return literal(passes(callerOf(value, context.trace), expected));
  }
  if (value.kind !== 'unknown') return literal(passes(value, expected));
  const { origin } = value;
  if (!origin) return undefined;
  const { root, path } = origin;
  if (!('node' in root)) return decideParam(origin, expected, context);
  const selected = selectedValue(origin);
  if (selected) return decideOptions(selected, expected, context);
  const direct =
    root.scope.module.program.framework?.decide(origin, expected) ??
    decideByNavigationState(origin, (each) => passes(each, expected), context);
  if (direct) return context.resolve(direct);
  if (path.length > 0 || (expected !== undefined && typeof expected !== 'boolean'))
    return undefined;
  const holds = isMadeOfTests(root, expected)
    ? context.resolve(conditionOf(root.node, root.scope))
    : decideComparison(root, context);
  return holds && expected === false ? not(holds) : holds;
}

/** For `index > 0` and `['a', 'b'].includes(mode)`. */
function decideComparison(code: Code, context: DecisionContext): Condition | undefined {
  const [value, test] = comparisonIn(code) ?? [];
  const given = originOf(value);
  if (!given || !test) return undefined;
  const selected = selectedValue(given);
  const origin = selected ? originOf(selected) : given;
  if (!origin) return undefined;
  if ('node' in origin.root) return decideByNavigationState(origin, test, context);
  const { param, values } = paramOf(origin, context) ?? {};
  if (!param || !values) return undefined;
  // The other way round, no value has to be compared with undefined.
  const unlike = values.filter(({ seen }) => test(seen) !== test(values[0]?.seen));
  if (!unlike.every(({ given }) => typeof given !== 'object')) return undefined;
  const isUnlike = any(unlike.map(({ given }) => isEqualTo(param, given as FlagValue)));
  return test(values[0]?.seen) ? not(isUnlike) : isUnlike;
}

function comparisonIn({ node, scope }: Code): [Value, Test] | undefined {
  if (node.type === 'BinaryExpression') {
    const compare = NUMBER_OPERATORS[node.operator];
    const [left, right] = [scope.evaluate(node.left), scope.evaluate(node.right)];
    const [first, second] = [numberOf(left), numberOf(right)];
    if (!compare || (first ?? second) === undefined) return undefined;
    const test: Test = (value) => Boolean(compare(first ?? Number(value), second ?? Number(value)));
    return [first === undefined ? left : right, test];
  }
  const callee = isCall(node) ? unwrap(node.callee) : node;
  const wanted =
    isCall(node) && /^(includes|has)$/.test(lastName(callee) ?? '') && node.arguments[0];
  const list = wanted && isMember(callee) ? scope.evaluate(callee.object) : undefined;
  if (!wanted || list?.kind !== 'array' || !isExact(list)) return undefined;
  const items = list.items.map(({ value }) => value.get());
  const values: unknown[] = items.flatMap((item) => (item.kind === 'constant' ? [item.value] : []));
  if (values.length < items.length) return undefined;
  return [scope.evaluate(wanted), (value) => values.includes(value)];
}

function isMadeOfTests({ node }: Code, expected: Expected): boolean {
  if (isCall(node)) return lastName(node.callee) === 'Boolean' && node.arguments.length > 0;
  const operator = 'operator' in node ? node.operator : '';
  return /^(!|[=!]==?)$/.test(operator) || (expected === undefined && /^(&&|\|\|)$/.test(operator));
}

const anyParams = new WeakSet<Condition>();

function screenOf({ root }: Origin, { trace }: DecisionContext): string | undefined {
  return trace.standsFor(root) && trace.inside && !isLegacy(trace.inside.code)
    ? trace.name
    : undefined;
}

/** A param with each value that it is given, undefined first, and what the code sees of that. */
function paramOf(origin: Origin, context: DecisionContext) {
  const { path, fallback } = origin;
  const [name = '', ...deeper] = path;
  const screen = screenOf(origin, context);
  const values = screen === undefined ? undefined : context.params.valuesOf(screen, name);
  const standIn = fallback?.scope.evaluate(fallback.node);
  if (!values || deeper.length > 0 || !/^[\w$]+$/.test(name)) return undefined;
  if (standIn && standIn.kind !== 'constant') return undefined;
  return {
    param: { kind: 'param', name } as const,
    values: values.map((given) => ({ given, seen: given === undefined ? standIn?.value : given })),
  };
}

/** For a test of `route.params` as a whole. */
function decideAnyParam(screen: string, expected: Expected, { params }: DecisionContext) {
  const names = params.namesOf(screen);
  // Only a param that is truthy shows that there are any.
  const isTelling = (each: string) =>
    params.valuesOf(screen, each)?.slice(1).every(Boolean) ?? true;
  if (!names?.every(isTelling) || (expected ?? null) !== null) return undefined;
  const present = any(names.map((each) => ({ kind: 'param', name: each })));
  if (present !== NEVER) anyParams.add(present);
  return expected === null ? not(present) : present;
}

function decideParam(
  origin: Origin,
  expected: Expected,
  context: DecisionContext,
): Condition | undefined {
  const screen = screenOf(origin, context);
  if (screen !== undefined && origin.path.length === 0)
    return decideAnyParam(screen, expected, context);
  const { param, values } = paramOf(origin, context) ?? {};
  if (!param || !values) return undefined;
  // A condition cannot say "is undefined", so take the first that agrees on every value in use.
  const candidates: [Condition, Test][] = [
    [param, Boolean],
    [not(param), (value) => !value],
    [not(isEqualTo(param, false)), (value) => value !== false],
  ];
  if (expected != null) {
    const isExpected = isEqualTo(param, expected);
    candidates.splice(expected === true ? 1 : 0, 0, [isExpected, (value) => value === expected]);
    candidates.push([any([isExpected, not(param)]), (value) => !value || value === expected]);
  }
  const agrees = (test: Test) =>
    values.every(({ given, seen }) => test(given) === passes(seen, expected));
  return candidates.find(([, test]) => agrees(test))?.[0];
}

import type * as t from '@babel/types';
import { calledName, isHookCall, type CallNode } from '../project/syntax.js';
import { walk } from './flow.js';
import { callExternal, navigatorMadeBy } from './library.js';
import { concernsNavigation, isRelevant } from './relevance.js';
import type { Frame, Owner, Scope } from './scope.js';
import {
  argument,
  arrayOf,
  candidatesOf,
  choiceOf,
  derived,
  isPlainUnknown,
  known,
  Lazy,
  mapOptions,
  UNDEFINED,
  UNKNOWN,
  type Code,
  type FunctionValue,
  type Guarded,
  type Value,
} from './value.js';

const MAX_DEPTH = 80;
/** Enough for a helper that builds names or routes, and too few for the rest of an app's logic. */
const MAX_UNRELATED_CALLS = 30;
const ITERATES = /^(map|flatMap|filter|reduce(Right)?|find|some|reject|partition)$/;

export const UNKNOWN_ARGUMENTS: readonly Lazy[] = Array.from({ length: 6 }, () => known(UNKNOWN));

export function argumentsOf(node: CallNode | t.NewExpression, scope: Scope): Lazy[] {
  return node.arguments.flatMap((item) => {
    if (item.type !== 'SpreadElement') return [scope.lazy(item)];
    const spread = scope.evaluate(item.argument);
    return spread.kind === 'array' && !spread.open
      ? spread.items.map(({ value }) => value)
      : UNKNOWN_ARGUMENTS;
  });
}

/** What a call returns. */
export function call(target: Value, args: readonly Lazy[], at: Code): Value {
  return mapOptions(target, (callee) => {
    if (callee.kind === 'builtin') return callee.call(args, at);
    if (callee.kind === 'external')
      return callExternal(callee, args, at) ?? call(UNKNOWN, args, at);
    if (callee.kind === 'constant') return UNDEFINED;
    const factory = callee.kind === 'unknown' && calledName(at.node);
    const navigator = factory && navigatorMadeBy(factory, '', args, at);
    if (navigator) return navigator;
    const result = callee.kind === 'function' ? resultOf(callee, args, at) : UNKNOWN;
    if (result.kind !== 'unknown' || result.template) return result;
    if (callee.kind === 'function' && result.statics) return result;
    // An unknown function may return what it was given, as a higher-order component does.
    const earlier = callee.kind === 'unknown' ? callee.wraps : result.wraps;
    const given = isHookCall(at.node) ? args.slice(0, 1) : args;
    const wraps = [...new Set([...given, ...(earlier ?? [])])];
    return { kind: 'unknown', wraps, candidates: result.candidates, origin: result.origin };
  });
}

function resultOf(callee: FunctionValue, args: readonly Lazy[], at: Code): Value {
  // What is awaited comes from the network or the disk, unless it is a lazy component.
  const { generator, async } = callee.node;
  const loads = () =>
    callee.scope.module.index.referencesIn(callee.node).some(({ required }) => required);
  if (generator) return UNKNOWN;
  if (!async || loads()) return returnedBy(callee, args, at);
  return {
    kind: 'unknown',
    candidates: new Lazy(() => candidatesOf(returnedBy(callee, args, at))),
  };
}

function returnedBy(callee: FunctionValue, args: readonly Lazy[], at: Code): Value {
  const isUnrelated = !concernsNavigation(callee) && !args.some(isRelevant);
  const budget = isUnrelated
    ? (at.scope.frame?.budget ?? { calls: MAX_UNRELATED_CALLS })
    : undefined;
  if (budget && --budget.calls < 0) return UNKNOWN;
  const body = enter(callee, args, at, { budget });
  if (!body) return UNKNOWN;
  const results: Guarded<Value>[] = [];
  walk(body, {
    shouldVisit: () => false,
    result: (code, when) =>
      results.push({ when, value: code ? code.scope.evaluate(code.node) : UNDEFINED }),
  });
  return choiceOf(results);
}

/** The body of a function with its parameters bound, unless the call is recursive or too deep. */
export function enter(
  callee: FunctionValue,
  given: readonly Lazy[],
  caller: Code,
  {
    owner = caller.scope.frame?.owner,
    ...options
  }: Pick<Frame, 'owner' | 'direct' | 'budget'> = {},
): Code | undefined {
  const frame = frameFor(callee, caller, owner);
  const { params, body } = callee.node;
  const args = [...(callee.bound ?? []), ...given];
  if (!frame || repeatsOuterCall(callee, args, frame)) return undefined;
  const outer = callee.scope.child({ ...frame, ...options, call: { closure: callee.scope, args } });
  if (ITERATES.test(calledName(caller.node))) outer.items = args;
  const scope = body.type === 'BlockStatement' ? outer.block(body) : outer;
  params.forEach((param, index) => {
    const rest = args.slice(index);
    const isRest = param.type === 'RestElement';
    const value = isRest ? derived(rest, () => arrayOf(rest)) : (rest[0] ?? known(UNDEFINED));
    outer.bind(isRest ? param.argument : param, value, { node: body, scope });
  });
  if (!options.budget) scope.module.program.noteEntry(callee.node, scope);
  return { node: body, scope };
}

/** Recursion over unknown data learns nothing more, and n such calls in one function would take n! steps. */
function repeatsOuterCall(callee: FunctionValue, args: readonly Lazy[], now: Frame): boolean {
  const isSame = (a: Value, b: Value) => a === b || (isPlainUnknown(a) && isPlainUnknown(b));
  for (let { frame } = now.caller.scope; frame; frame = frame.caller.scope.frame) {
    const { call: outer, owner } = frame;
    if (frame.callee !== callee.node || outer?.closure !== callee.scope || owner !== now.owner)
      continue;
    const given = callee.node.params.map((_, at) => [argument(args, at), argument(outer.args, at)]);
    if (given.every(([a = UNKNOWN, b = UNKNOWN]) => isSame(a, b))) return true;
  }
  return false;
}

export function frameFor(
  { node: callee, scope }: Code,
  caller: Code,
  owner: Owner | undefined,
): Frame | undefined {
  const origin = scope.origin();
  const depth = (caller.scope.frame?.depth ?? 0) + 1;
  for (let frame = caller.scope.frame; frame; frame = frame.caller.scope.frame) {
    // One wrapper may well be used at several levels, so only the same call again is recursion.
    const isSame = frame.callee === callee && frame.origin === origin;
    if (isSame && frame.caller.node === caller.node && frame.owner === owner) return undefined;
  }
  return depth > MAX_DEPTH ? undefined : { callee, origin, caller, depth, owner };
}

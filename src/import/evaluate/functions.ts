import type * as t from '@babel/types';
import { isCall, lastName, loadsModule, type CallNode } from '../project/syntax.js';
import { bindPattern, blockScope } from './declarations.js';
import { evaluate, lazily } from './expression.js';
import { walk } from './flow.js';
import { callExternal, navigatorMadeBy } from './library.js';
import { withMutations } from './mutations.js';
import { concernsNavigation, isRelevant } from './relevance.js';
import type { Frame, Owner, Scope } from './scope.js';
import {
  arrayOf,
  choiceOf,
  derived,
  known,
  mapOptions,
  UNDEFINED,
  UNKNOWN,
  type Code,
  type FunctionValue,
  type Guarded,
  type Lazy,
  type Value,
} from './value.js';

const MOST_DEPTH = 80;
/** Enough for a helper that builds names or routes, and too few for the rest of an app's logic. */
const PLAIN_CALLS = 30;
const UNKNOWN_ARGUMENTS = 6;

export function unknownArguments(): Lazy[] {
  return Array.from({ length: UNKNOWN_ARGUMENTS }, () => known(UNKNOWN));
}

export function argumentsOf(node: CallNode | t.NewExpression, scope: Scope): Lazy[] {
  return node.arguments.flatMap((item) => {
    if (item.type !== 'SpreadElement') return [lazily(item, scope)];
    const spread = evaluate(item.argument, scope);
    return spread.kind === 'array' && !spread.open
      ? spread.items.map(({ value }) => value)
      : unknownArguments();
  });
}

/** What a call returns. */
export function call(target: Value, args: readonly Lazy[], at: Code): Value {
  return mapOptions(target, (callee) => {
    if (callee.kind === 'native') return callee.call(args, at);
    if (callee.kind === 'external') return callExternal(callee, args, at);
    if (callee.kind === 'constant') return UNDEFINED;
    const factory = callee.kind === 'unknown' && isCall(at.node) && lastName(at.node.callee);
    const navigator = factory && navigatorMadeBy(factory, '', args, at);
    if (navigator) return navigator;
    const result = callee.kind === 'function' ? resultOf(callee, args, at) : UNKNOWN;
    if (result.kind !== 'unknown' || (callee.kind === 'function' && result.statics)) return result;
    // Whatever it does, it may well pass on what it was given, as a higher-order component does.
    const isHook = isCall(at.node) && /^use[A-Z]/.test(lastName(at.node.callee) ?? '');
    const earlier = callee.kind === 'unknown' ? callee.wraps : result.wraps;
    const given = isHook ? args.slice(0, 1) : args;
    return { kind: 'unknown', wraps: [...new Set([...given, ...(earlier ?? [])])] };
  });
}

function resultOf(callee: FunctionValue, args: readonly Lazy[], at: Code): Value {
  // What is awaited comes from the network or the disk, unless it is a lazy component.
  const { generator, async } = callee.node;
  if (generator || (async && !loadsModule(callee.node))) return UNKNOWN;
  const isPlain = !concernsNavigation(callee) && !args.some(isRelevant);
  const allowance = isPlain ? (at.scope.frame?.allowance ?? { calls: PLAIN_CALLS }) : undefined;
  if (allowance && --allowance.calls < 0) return UNKNOWN;
  const body = enter(callee, args, at, { allowance });
  if (!body) return UNKNOWN;
  const results: Guarded<Value>[] = [];
  walk(body, {
    wants: () => false,
    result: (code, when) =>
      results.push({ when, value: code ? evaluate(code.node, code.scope) : UNDEFINED }),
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
    ...manner
  }: Pick<Frame, 'owner' | 'direct' | 'allowance'> = {},
): Code | undefined {
  const frame = frameFor(callee, caller, owner);
  if (!frame) return undefined;
  const { params, body } = callee.node;
  const args = [...(callee.bound ?? []), ...given];
  const outer = callee.scope.child({ ...frame, ...manner });
  const scope = body.type === 'BlockStatement' ? blockScope(body, outer) : outer;
  const define = (name: string, value: Lazy) =>
    outer.variables.set(name, withMutations(name, value, { node: body, scope }));
  params.forEach((param, index) => {
    const rest = args.slice(index);
    if (param.type === 'RestElement')
      bindPattern(
        param.argument,
        derived(rest, () => arrayOf(rest)),
        outer,
        define,
      );
    else bindPattern(param, rest[0] ?? known(UNDEFINED), outer, define);
  });
  if (!manner.allowance) scope.module.program.noteEntry(callee.node, scope);
  return { node: body, scope };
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
  return depth > MOST_DEPTH ? undefined : { callee, origin, caller, depth, owner };
}

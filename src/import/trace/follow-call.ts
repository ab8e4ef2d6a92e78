import type * as t from '@babel/types';
import { evaluate } from '../evaluate/expression.js';
import { argumentsOf, UNKNOWN_ARGUMENTS } from '../evaluate/functions.js';
import { guessNavigation, isLibrary } from '../evaluate/library.js';
import { concernsNavigation, isRelevant } from '../evaluate/relevance.js';
import {
  argument,
  navigationOf,
  optionsOf,
  UNKNOWN,
  type Code,
  type Guards,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import {
  calledName,
  isCall,
  isHookCall,
  isMember,
  lastName,
  rootName,
  unwrap,
  type CallNode,
} from '../project/syntax.js';
import { assume, assumeMounted } from './assumptions.js';
import { methodByName, asDirectCall, NEEDS_NO_ARGUMENT } from './call-sites.js';
import {
  asArgument,
  conditionsOfWrapper,
  holdsCallback,
  noteFunction,
  onlyLimitsCalls,
} from './causes.js';
import { awaitedBefore, delayOf } from './delays.js';
import { followLink, isNavigation } from './elements.js';
import {
  canPrevent,
  eventArgument,
  recordPreventDefault,
  tracePreventRemove,
} from './listeners.js';
import { isAction, readAction, readCall } from './read-call.js';
import type { FoundCall } from './screen-trace.js';
import { idOf, signatureOf } from './signature.js';
import type { HandlerContext } from './trace-context.js';
import type { Tracer } from './tracer.js';
import { CHOOSES } from './visibility.js';

const TIMERS = /^(setTimeout|setImmediate|requestAnimationFrame|runAfterInteractions)$/;

/** Follows one call or assignment that a handler makes. */
export function followCall(
  tracer: Tracer,
  running: HandlerContext,
  when: Guards,
  discarded: boolean,
): void {
  const { node } = running.caller;
  if (!isCall(node) && node.type !== 'NewExpression') return;
  const { calls } = running.handler;
  const earlier = calls.length;
  followCached(tracer, node, running, [...when, ...conditionsOfLoops(running.caller)], discarded);
  const slept = calls.length > earlier ? awaitedBefore(running.caller) : undefined;
  if (slept !== undefined) putOff(calls, earlier, slept > 0 ? slept : undefined);
}

/** Marks the calls from `start` on as made later. An await of something else has no `time`. */
function putOff(calls: FoundCall[], start: number, time: number | undefined): void {
  const delayOfCall = ({ delay }: FoundCall) => (time === undefined ? delay : time + (delay ?? 0));
  for (const call of calls.splice(start))
    calls.push({ ...call, isLater: true, delay: delayOfCall(call) });
}

/** A loop over a list that is not known may never run its body. */
function conditionsOfLoops(call: Code): Guards {
  for (
    let { scope } = call;
    scope.parent && scope.parent.frame === scope.frame;
    scope = scope.parent
  )
    if (scope.items?.[0]?.get() === UNKNOWN) return [assume('its loop runs', call, 'data')];
  return [];
}

function followCached(
  tracer: Tracer,
  node: CallNode | t.NewExpression,
  running: HandlerContext,
  when: Guards,
  discarded: boolean,
): void {
  const { scope } = running.caller;
  const written = isCall(node) ? asDirectCall(node) : node;
  const args = argumentsOf(written, scope);
  const follow = (now: HandlerContext) => {
    const caller = { node: written, scope };
    followWith(tracer, { node: written, args, discarded }, { ...now, caller }, when);
  };
  const callee = evaluate(written.callee, scope);
  if (callee.kind !== 'function' || !concernsNavigation(callee)) return follow(running);
  tracer.visitedCalls.add(written);
  tracer.appFunctionCalls.add(written);
  const { trace, owner = trace, handler } = running;
  const history = tracer.budget.historyOf(callee.node, args.entries());
  if (tracer.budget.skips(history, trace, () => givesNavigation(args))) return follow(running);
  // What a hook or a render function finds depends on the screen that it runs in.
  const isLocal = /^(use|render)/.test(lastName(node.callee) ?? '') || callee.scope.frame?.owner;
  const key = [
    idOf(callee),
    discarded,
    handler.speculative,
    handler.cause.trigger,
    isLocal && idOf(owner),
  ];
  const signature = [...key, ...args.map((given) => signatureOf(given))].join();
  noteFunction(handler, callee);
  if (tracer.cache.call(signature, running, when, follow)) tracer.noteNavigating(running.caller);
}

interface Invocation {
  readonly node: CallNode | t.NewExpression;
  readonly args: readonly Lazy[];
  readonly discarded: boolean;
}

function followWith(
  tracer: Tracer,
  { node, args, discarded }: Invocation,
  running: HandlerContext,
  when: Guards,
): void {
  const { scope } = running.caller;
  const since = tracer.clock;
  let isFinished = false;
  if (isCall(node)) {
    for (const option of optionsOf(evaluate(node.callee, scope))) {
      isFinished =
        invoke(tracer, node, option.value, args, running, [...when, ...option.when]) || isFinished;
    }
  }
  if (isFinished) return;
  const name = lastName(node.callee) ?? '';
  if (TIMERS.test(name) && followLater(tracer, args, running, when)) return;
  if (name === 'usePreventRemove') tracePreventRemove(tracer, args[0], running, when);
  // A call whose result is dropped may render its arguments. Other results are followed where used.
  const shows = discarded && !isHookCall(node) && name !== 'map' && !CHOOSES.test(name);
  for (const [index, given] of args.entries()) {
    const { trace, owner, callsOnly, handler } = running;
    const cause = asArgument({ node: node.callee, scope }, args, index, handler.cause);
    const isListener = index > 0 && canPrevent(cause) && !cause.isLater;
    if (!isListener && (!isRelevant(given) || name === 'usePreventRemove')) continue;
    const value = given.get();
    if (isHookCall(node) && index > 0 && value.kind === 'array') continue;
    if (value.kind === 'function' && onlyLimitsCalls({ node, scope })) continue;
    const isHandedOver = shows && trace.parent && cause.trigger === 'callback';
    const context = {
      ...{ trace, owner, callsOnly, since, cause },
      when: [...running.when, ...when, ...(isHandedOver ? [assumeMounted(running.caller)] : [])],
      caller: given.code ?? running.caller,
      callbacksOnly: !shows,
      isEventHandler: true,
      speculative: !discarded || handler.speculative,
    };
    tracer.traceValue(value, context, isListener ? eventArgument() : undefined);
  }
}

/** A function that is given a callback decides when that runs. */
function givesNavigation(args: readonly Lazy[]): boolean {
  return args.some((one) => isNavigation(one) || holdsCallback(one));
}

/** What a timer runs belongs to the handler that set it. */
function followLater(
  tracer: Tracer,
  args: readonly Lazy[],
  running: HandlerContext,
  when: Guards,
): boolean {
  const [callback, time] = [argument(args, 0), argument(args, 1)];
  if (callback.kind !== 'function') return false;
  const delay = delayOf(time);
  const { calls } = running.handler;
  const earlier = calls.length;
  tracer.follow(callback, UNKNOWN_ARGUMENTS, running, when, false);
  // The timer's id holds the callback too, and is traced where it is cleared.
  running.trace.traced.set(callback, { when: [], handlers: [], metCalls: false });
  putOff(calls, earlier, delay);
  return true;
}

/** True where the arguments need no more following. */
function invoke(
  tracer: Tracer,
  node: CallNode,
  callee: Value,
  args: readonly Lazy[],
  running: HandlerContext,
  when: Guards,
): boolean {
  const { caller } = running;
  const name = lastName(node.callee) ?? '';
  if (name === 'preventDefault' && canPrevent(running.handler.cause)) {
    recordPreventDefault(tracer, running, when);
    return true;
  }
  if (callee.kind !== 'unknown' && callee.kind !== 'external') tracer.visitedCalls.add(node);
  switch (callee.kind) {
    case 'method': {
      const { navigation, bound = [] } = callee;
      // For `onPress={navigation.goBack}`, report that line and not the button's `onPress()`.
      const isReference =
        bound.length > 0 || (name !== callee.name && NEEDS_NO_ARGUMENT.test(callee.name));
      const context = { ...running, caller: (isReference && callee.written) || caller };
      const given = isReference ? args.filter((each) => each.get().kind === 'constant') : args;
      tracer.record(
        tracer.readCall(navigation, callee.name, [...bound, ...given], caller),
        navigation,
        context,
        when,
      );
      return true;
    }
    case 'builtin':
      return !/^(then|map|flatMap)$/.test(name);
    case 'constant':
      return true;
    case 'function': {
      tracer.appFunctionCalls.add(node);
      if (!concernsNavigation(callee) && !givesNavigation(args)) return false;
      const history = tracer.budget.historyOf(callee.node, args.entries());
      if (tracer.budget.skips(history, running.trace, () => givesNavigation(args))) return false;
      tracer.budget.spend(history, running.trace, isHookCall(node), () => {
        // A saga waits for other things to happen, so its calls are no part of its caller's.
        if (callee.node.generator)
          tracer.follow(callee, args, tracer.openHandler(running), [], true);
        else tracer.follow(callee, args, running, when, true);
      });
      return false;
    }
    case 'external':
      if (isLibrary(callee.from) && name === 'useLinkProps')
        followLink(tracer, argument(args, 0), running);
      if (isLibrary(callee.from) && name.startsWith('create')) return true;
      break;
    case 'unknown': {
      // Such as a debounced function, or one kept stable by a package's hook.
      const inner = callee.wraps?.[0];
      const made = unwrap(node.callee);
      const isPlainCall =
        !isCall(made) ||
        calledName(made) === 'runOnJS' ||
        onlyLimitsCalls({ node: made, scope: caller.scope });
      const isWrapped = isPlainCall && inner && isRelevant(inner);
      if (isWrapped && /^(function|method)$/.test(inner.get().kind))
        return invoke(tracer, node, inner.get(), args, running, [
          ...when,
          ...conditionsOfWrapper(callee),
        ]);
    }
  }
  if (/^(dispatch|put)$/.test(name) && args[0] && isRelevant(args[0]) && isAction(args[0].get())) {
    tracer.visitedCalls.add(node);
    tracer.record(readAction(args[0].get(), caller), receiverOf(node, running), running, when);
    return true;
  }
  const method = methodByName(node);
  if (method === undefined || (callee.kind === 'external' && !isLibrary(callee.from))) return false;
  tracer.visitedCalls.add(node);
  const holder = caller.scope.lookup(rootName(node.callee) ?? '')?.get();
  const ref = holder?.kind === 'contextOrRef' ? holder : undefined;
  const guesses = readCall(method, args, caller).map((call) => ({ ...call, guessed: true, ref }));
  tracer.record(guesses, receiverOf(node, running), running, when);
  return true;
}

/** For a receiver that could not be followed: a store and a variable of the module stand for the root. */
function receiverOf(node: CallNode, { caller: { scope } }: HandlerContext) {
  const callee = unwrap(node.callee);
  if (!isMember(callee)) return navigationOf(lastName(callee) === 'navigate' ? 'nearest' : 'ref');
  const root = rootName(callee) ?? '';
  const isShared =
    scope.module.scope.variables.has(root) &&
    scope.lookup(root) === scope.module.scope.lookup(root);
  const holder = lastName(callee.object) ?? '';
  const guess = guessNavigation(UNKNOWN, holder, isShared);
  if (guess.kind === 'navigation') return guess;
  return navigationOf(
    isShared || holder === 'current' || lastName(callee) === 'dispatch' ? 'ref' : 'nearest',
  );
}

import type * as t from '@babel/types';
import { isTargetCall } from '../../model/action.js';
import { instanceOf, staticOf } from '../evaluate/classes.js';
import { evaluate } from '../evaluate/expression.js';
import { walk } from '../evaluate/flow.js';
import { enter, UNKNOWN_ARGUMENTS } from '../evaluate/functions.js';
import { isImpossible } from '../evaluate/logic.js';
import { concernsNavigation, isRelevant, namesNavigation } from '../evaluate/relevance.js';
import {
  fieldOf,
  guardedBy,
  known,
  optionsOf,
  UNKNOWN,
  type ClassValue,
  type Code,
  type ElementValue,
  type ExternalValue,
  type FunctionValue,
  type Guards,
  type Lazy,
  type NavigationValue,
  type Value,
} from '../evaluate/value.js';
import { forCallsOnly, markHeaderOption } from './assumptions.js';
import { Budget } from './budget.js';
import { TraceCache } from './cache.js';
import { NEEDS_NO_ARGUMENT, siteOf } from './call-sites.js';
import {
  asField,
  causeOfMethod,
  conditionsOfWrapper,
  isRunByItself,
  noteFunction,
  originalOf,
} from './causes.js';
import { isComponentName, isVisual, renderElement } from './elements.js';
import { followCall } from './follow-call.js';
import { mountNavigator } from './navigators.js';
import { propsSeenBy } from './props.js';
import { readCall } from './read-call.js';
import { ScreenCopies } from './screen-copies.js';
import type { Cause, Handler, ParsedCall } from './screen-trace.js';
import { baseContext, under, type HandlerContext, type TraceContext } from './trace-context.js';
import { conditionsOnChoice, isUsable } from './visibility.js';

const MAX_VISITS = 40;
const MAX_FUNCTIONS = 20_000;
const MAX_NESTING = 250;
const CLEANUP: Cause = { trigger: 'callback', runsIf: 'its effect is cleaned up' };
const ENTRY_POINTS = /^(render|constructor|(UNSAFE_)?component(Did|Will)\w+)$/;

/** Follows the app's code as React would run it, and records what it finds for each screen. */
export class Tracer {
  /** The navigators that were met, by the code that makes or renders them. */
  readonly mounted = new Set<t.Node>();
  /** The calls that were looked at, whatever they turned out to be. */
  readonly visitedCalls = new Set<t.Node>();
  /** The calls of the app's own functions, and the calls that led to a navigation call. */
  readonly appFunctionCalls = new Set<t.Node>();
  readonly navigatingCalls = new Set<t.Node>();
  readonly cache = new TraceCache();
  readonly budget = new Budget();
  readonly copies = new ScreenCopies();
  clock = 0;
  private readonly lastRun = new WeakMap<object, number>();
  private nesting = 0;

  /** Traces a value that is given to React or to a package, which may call any function in it. */
  traceValue(value: Value, context: TraceContext, props?: Lazy): void {
    if (this.nesting > MAX_NESTING) return;
    this.nesting += 1;
    for (const { when, value: option } of optionsOf(value))
      this.traceOption(option, under(when, context), props);
    this.nesting -= 1;
  }

  /** The same for a value that is worth evaluating only if it has to do with navigation. */
  traceLazy(lazy: Lazy | undefined, context: TraceContext, props?: Lazy): void {
    if (lazy && isRelevant(lazy))
      this.traceValue(lazy.get(), { ...context, caller: lazy.code ?? context.caller }, props);
  }

  /** A framework's tracer overrides this to read the calls of its own router. */
  readCall(_on: NavigationValue, method: string, args: readonly Lazy[], at: Code): ParsedCall[] {
    return readCall(method, args, at);
  }

  /** A framework's tracer adds this for its components. True leaves the props untraced. */
  renderExternal?(type: ExternalValue, element: ElementValue, context: TraceContext): boolean;

  hasRun(value: Value, since: number): boolean {
    return (this.lastRun.get(originalOf(value)) ?? -1) > since;
  }

  private traceOption(value: Value, context: TraceContext, props: Lazy | undefined): void {
    const { trace, when, since = Infinity, callbacksOnly, hasNewProps } = context;
    if (value.kind === 'constant' || this.hasRun(value, since)) return;
    if (callbacksOnly && isVisual(value)) return;
    if (value.kind === 'method' || value.kind === 'navigator')
      return this.traceKind(value, context, props);
    const traced = trace.traced.get(value);
    // What was handed to unknown code may turn out to be a button's handler too.
    const isSurer =
      traced?.cause &&
      context.cause &&
      !isRunByItself(traced.cause) &&
      isRunByItself(context.cause);
    const earlier = isSurer ? undefined : traced;
    // What was taken for a callback may turn out to render something too.
    if (earlier && !hasNewProps && (callbacksOnly || !earlier.callbacksOnly)) {
      this.lastRun.set(originalOf(value), ++this.clock);
      return trace.revisit(earlier, when);
    }
    const cause = (!hasNewProps && earlier?.cause) || context.cause;
    const found = { when, callbacksOnly, cause, handlers: [] as Handler[], metCalls: false };
    trace.traced.set(value, found);
    const [count, callsMet] = [trace.handlers.length, trace.callsMet];
    this.traceKind(value, cause === context.cause ? context : { ...context, cause }, props);
    found.handlers = trace.handlers.slice(count);
    found.metCalls = trace.callsMet > callsMet;
  }

  private traceKind(value: Value, context: TraceContext, props: Lazy | undefined): void {
    const part = (lazy: Lazy | undefined, when: Guards = [], key?: string) =>
      this.traceLazy(lazy, {
        ...under(when, context),
        ...asField(key, value, context.cause?.parent),
        hasNewProps: false,
      });
    switch (value.kind) {
      case 'function':
        return this.run(value, props ? [propsSeenBy(value, props)] : [], context);
      case 'class':
        return this.renderClass(value, propsSeenBy(value, props ?? known(UNKNOWN)), context);
      case 'element':
        this.lastRun.set(originalOf(value), ++this.clock);
        return renderElement(this, value, baseContext(context));
      case 'navigator':
        return value.args.length > 0 ? mountNavigator(this, value, context) : undefined;
      case 'container':
        return this.traceValue(value.root.get(), context);
      case 'module':
        return this.traceValue(value.module.exported('default')?.get() ?? UNKNOWN, context, props);
      case 'array':
        return value.items.forEach((item) => part(item.value, item.when));
      case 'object': {
        // A navigation service is for calling by name.
        if (value.fields.has('navigate')) return;
        const usable = forCallsOnly(isUsable(value));
        return value.fields.forEach((field, key) =>
          part(field, [...usable, ...markHeaderOption(key, context.when)], key),
        );
      }
      case 'unknown':
        for (const input of value.wraps ?? []) {
          if (!isRelevant(input)) continue;
          // A wrapper's other arguments are its settings, such as a map of action creators.
          if (props && input.get().kind === 'object') continue;
          const passedOn =
            context.isEventHandler && !props
              ? conditionsOfWrapper(value)
              : conditionsOnChoice(value);
          this.traceValue(input.get(), under(passedOn, context), props);
        }
        return part(value.statics?.get('navigationOptions'));
      case 'method':
        if (!context.isEventHandler || !(value.bound?.length || NEEDS_NO_ARGUMENT.test(value.name)))
          return;
        return this.record(
          this.readCall(value.navigation, value.name, value.bound ?? [], context.caller),
          value.navigation,
          this.openHandler({ ...context, caller: value.written ?? context.caller }),
          [],
        );
    }
  }

  private run(callee: FunctionValue, given: readonly Lazy[], context: TraceContext): void {
    const args = [...given, ...UNKNOWN_ARGUMENTS];
    const speculative = context.speculative && callee.node.params.length > 0;
    const cause = context.cause ?? { trigger: given.length > 0 ? 'render' : 'callback' };
    const running = this.openHandler({ ...context, speculative, cause });
    const results: [Code, Guards][] = [];
    const start = this.clock;
    this.follow(callee, args, running, [], false, (code, when) => results.push([code, when]));
    const inner = {
      ...baseContext(context),
      cause: cause.trigger.startsWith('use') && !cause.isLater ? CLEANUP : undefined,
      callbacksOnly: context.callbacksOnly && !isComponentName(callee.name) ? true : undefined,
    };
    for (const [code, when] of results) {
      if (!concernsNavigation(code)) continue;
      const value = evaluate(code.node, code.scope);
      // What a handler's last call returns holds its arguments, which it may have run already.
      const since =
        value.kind === 'unknown' && /^(press|use)/.test(cause.trigger) ? start : undefined;
      this.traceValue(value, { ...under(when, inner), caller: code, since });
    }
    this.traceLazy(callee.statics?.get('navigationOptions'), inner);
  }

  private renderClass(made: ClassValue, props: Lazy, context: TraceContext): void {
    const instance = instanceOf(made, props, context.caller, context.owner ?? context.trace);
    if (instance.kind !== 'object' || !fieldOf(instance, 'render')) return;
    for (const [name, field] of instance.fields) {
      if (ENTRY_POINTS.test(name))
        this.traceLazy(field, { ...baseContext(context), cause: causeOfMethod(name) }, props);
    }
    this.traceLazy(staticOf(made, 'navigationOptions'), baseContext(context), props);
  }

  /** Walks a function's body, adding its calls to the running handler. */
  follow(
    callee: FunctionValue,
    args: readonly Lazy[],
    running: HandlerContext,
    before: Guards,
    direct: boolean,
    result?: (code: Code, when: Guards) => void,
  ): void {
    const { trace, caller } = running;
    this.lastRun.set(originalOf(callee), ++this.clock);
    noteFunction(running.handler, callee);
    const visits = trace.visit(caller.node, callee.scope.origin() ?? callee.node);
    const limit = direct ? MAX_VISITS * 10 : MAX_VISITS;
    if (visits > limit || this.nesting > MAX_NESTING) {
      if (this.navigatingCalls.has(caller.node)) trace.callsMet++;
      return;
    }
    if (++trace.functionsFollowed >= MAX_FUNCTIONS) {
      const reason = 'There was too much code to follow from here. Some calls may be missing.';
      if (trace.functionsFollowed === MAX_FUNCTIONS) trace.notes.push({ reason, code: caller });
      return void trace.callsMet++;
    }
    const body = enter(callee, args, caller, { owner: running.owner ?? trace, direct });
    if (body) this.walkBody(body, running, before, result);
  }

  walkBody(
    body: Code,
    running: HandlerContext,
    before: Guards,
    result?: (code: Code, when: Guards) => void,
  ): void {
    this.nesting += 1;
    walk(body, {
      shouldVisit: concernsNavigation,
      effect: (caller, when, discarded) =>
        followCall(this, { ...running, caller }, [...before, ...when], discarded),
      result: (code, when) => code && result?.(code, when),
      // Other arguments may take this branch.
      ruledOut: (node) => (running.trace.callsMet += Number(namesNavigation(node, body.scope))),
    });
    this.nesting -= 1;
  }

  openHandler(context: TraceContext): HandlerContext {
    const cause = { trigger: 'callback', ...context.cause, functions: [] } satisfies Cause;
    return {
      ...baseContext(context),
      handler: { when: context.when, cause, calls: [], speculative: Boolean(context.speculative) },
    };
  }

  noteNavigating(call: Code): void {
    for (let code: Code | undefined = call; code; code = code.scope.frame?.caller)
      this.navigatingCalls.add(code.node);
  }

  record(
    parsedCalls: readonly ParsedCall[],
    navigation: NavigationValue,
    { handler, trace, caller }: HandlerContext,
    before: Guards,
  ): void {
    if (parsedCalls.length === 0) return;
    this.noteNavigating(caller);
    const targets = parsedCalls.flatMap(
      ({ call }) => (call && isTargetCall(call) && (call.name ?? call.href)) || [],
    );
    const site = siteOf(caller, targets);
    const all = parsedCalls.map((parsed) => guardedBy(before, parsed));
    const possible = all.length > 1 ? all.filter(({ when }) => !isImpossible(when)) : all;
    for (const parsed of possible.length > 0 ? possible : all)
      trace.addCall(handler, { ...parsed, navigation, ...site });
  }
}

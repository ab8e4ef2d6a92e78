// What the tracer carries with it as it follows the app's code.
import type { Code, Guards } from '../evaluate/value.js';
import { ScreenTrace, type Cause, type Handler } from './screen-trace.js';

/** The screen being traced, and the conditions that lead to this point in its code. */
export interface TraceContext {
  readonly trace: ScreenTrace;
  /** Whose navigation object `useNavigation` gives, where that is not this screen's. */
  readonly owner?: ScreenTrace;
  readonly when: Guards;
  readonly caller: Code;
  /** Skip values that have run since this tick of the clock: their calls are recorded. */
  readonly since?: number;
  /** It is a callback, so components and elements in it are not rendered here. */
  readonly callbacksOnly?: boolean;
  /** It is given as an event handler, so even a bare `navigation.goBack` is a call. */
  readonly isEventHandler?: boolean;
  /** It is a component with props of its own, though it may have been rendered before. */
  readonly hasNewProps?: boolean;
  readonly speculative?: boolean;
  /** What runs the value, if it turns out to be a function. */
  readonly cause?: Cause;
  /** Only calls are looked for: the navigators are all known. */
  readonly callsOnly?: boolean;
}

export interface HandlerContext extends TraceContext {
  readonly handler: Handler;
}

/** The same context, further inside branches with these conditions. */
export function under<Context extends { when: Guards }>(when: Guards, context: Context): Context {
  return when.length > 0 ? { ...context, when: [...context.when, ...when] } : context;
}

/** Drops the settings that applied only to the value being traced. */
export function baseContext({ trace, owner, when, caller, callsOnly }: TraceContext): TraceContext {
  return { trace, owner, when, caller, callsOnly };
}

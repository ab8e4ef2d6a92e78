// Traces what a screen does about the library's events: the `listeners` props and removal guards.
import { conditionOf } from '../evaluate/conditions.js';
import { call } from '../evaluate/functions.js';
import { conjunctsOf } from '../evaluate/logic.js';
import {
  fieldsOf,
  known,
  navigationOf,
  objectOf,
  optionsOf,
  UNKNOWN,
  type Guards,
  type Lazy,
} from '../evaluate/value.js';
import { EVENTS } from '../source-call.js';
import type { Cause } from './screen-trace.js';
import { under, type HandlerContext, type TraceContext } from './trace-context.js';
import type { Tracer } from './tracer.js';

/** `listeners` and `screenListeners` are a map of events, or a function of the props that gives one. */
export function traceListeners(
  tracer: Tracer,
  given: Lazy | undefined,
  context: TraceContext,
  props: Lazy,
): void {
  for (const { when, value } of given ? optionsOf(given.get()) : []) {
    const maps = value.kind === 'function' ? call(value, [props], context.caller) : value;
    for (const map of optionsOf(maps)) {
      for (const [event, listener] of fieldsOf(map.value)) {
        const trigger = EVENTS.find((one) => one === event) ?? 'callback';
        const cause: Cause = { trigger, key: event, isProp: true };
        const inner = { ...under([...when, ...map.when], context), cause, isEventHandler: true };
        if (trigger === 'callback') tracer.traceLazy(listener, inner);
        else tracer.traceValue(listener.get(), inner, eventArgument());
      }
    }
  }
}

/** It counts as having to do with navigation, so that a call of its `preventDefault` is seen. */
export function eventArgument(): Lazy {
  const preventDefault = known(UNKNOWN);
  preventDefault.relevant = true;
  return known(objectOf([['preventDefault', preventDefault]], [UNKNOWN]));
}

export function canPrevent({ trigger }: Cause): boolean {
  return trigger === 'tabPress' || trigger === 'drawerItemPress' || trigger === 'beforeRemove';
}

export function recordPreventDefault(tracer: Tracer, running: HandlerContext, when: Guards): void {
  tracer.record([{ when: [], verb: 'preventDefault' }], navigationOf('nearest'), running, when);
}

/** `usePreventRemove(condition, callback)` is a `beforeRemove` listener that prevents on that condition. */
export function tracePreventRemove(
  tracer: Tracer,
  test: Lazy | undefined,
  running: HandlerContext,
  when: Guards,
): void {
  if (!test?.code) return;
  const listener = tracer.openHandler({
    ...under(when, running),
    cause: { trigger: 'beforeRemove' },
  });
  recordPreventDefault(tracer, listener, conjunctsOf(conditionOf(test.code.node, test.code.scope)));
}

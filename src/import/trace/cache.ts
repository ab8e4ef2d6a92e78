import type { ElementValue, Guards } from '../evaluate/value.js';
import {
  implies,
  type FoundCall,
  type Handler,
  type ScreenTrace,
  type Traced,
} from './screen-trace.js';
import { idOf, signatureOf } from './signature.js';
import type { TraceContext, HandlerContext } from './tracer.js';

/** What following a function found. The guards that led to it are left out of `calls`. */
interface CachedCalls extends Traced {
  readonly calls: readonly FoundCall[];
}

/**
 * A big app comes to the same components and helpers by thousands of paths. Each is followed once
 * for each set of arguments that makes a difference.
 */
export class TraceCache {
  private readonly renders = new Map<string, Traced>();
  private readonly calls = new Map<string, CachedCalls>();

  render(element: ElementValue, context: TraceContext, follow: () => void): void {
    const { trace, owner = trace, when } = context;
    const key = [trace, owner, element.type.get()].map(idOf) + signatureOf(element.props);
    const earlier = this.renders.get(key);
    if (earlier) return implies(when, earlier.when) ? undefined : trace.repeat(earlier, when);
    const handlers = handlersFrom(trace, follow);
    if (handlers) this.renders.set(key, { when, handlers });
  }

  /** Returns whether it repeated calls that were found before. */
  call(
    key: string,
    running: HandlerContext,
    before: Guards,
    follow: (running: HandlerContext) => void,
  ): boolean {
    const { trace, handler, caller } = running;
    const when = [...running.when, ...before];
    const earlier = this.calls.get(key);
    if (earlier) {
      for (const call of earlier.calls)
        trace.addCall(handler, { ...call, when: [...before, ...call.when] });
      trace.repeat(earlier, when);
      return earlier.calls.length + earlier.handlers.length > 0;
    }
    const own: Handler = { ...handler, calls: [] };
    const handlers = handlersFrom(trace, () => follow({ ...running, handler: own }));
    if (own.calls.length > 0) trace.handlers.splice(trace.handlers.lastIndexOf(own), 1);
    for (const call of own.calls) trace.addCall(handler, call);
    const depth = caller.scope.frame?.depth ?? 0;
    // A wrapper's calls are credited to its caller, so they do not carry over to another.
    const isWrapper = ({ calls }: Handler) => calls.some((call) => call.wrapperDepth <= depth);
    if (!handlers || handlers.some(isWrapper)) return false;
    this.calls.set(key, {
      calls: own.calls.map((call) => ({ ...call, when: call.when.slice(before.length) })),
      handlers: handlers.filter((each) => each !== own),
      when,
    });
    return false;
  }
}

/** Undefined where a navigator was mounted too, since that has to be done each time. */
function handlersFrom(trace: ScreenTrace, follow: () => void): Handler[] | undefined {
  const [handlers, navigators] = [trace.handlers.length, trace.navigators.length];
  follow();
  return trace.navigators.length === navigators ? trace.handlers.slice(handlers) : undefined;
}

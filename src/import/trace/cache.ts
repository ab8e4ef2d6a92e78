import type { ElementValue, Guards } from '../evaluate/value.js';
import type { FoundCall, Handler, ScreenTrace, Traced } from './screen-trace.js';
import { idOf, signatureOf } from './signature.js';
import type { HandlerContext, TraceContext } from './trace-context.js';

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
  private readonly running = new Set<string>();

  render(element: ElementValue, context: TraceContext, follow: () => void): void {
    const { trace, owner = trace, when } = context;
    const key = [trace, owner, element.type.get()].map(idOf) + signatureOf(element.props);
    const earlier = this.renders.get(key);
    if (earlier) return trace.revisit(earlier, when);
    const found = tracedBy(follow, trace, when);
    if (found) this.renders.set(key, found);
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
    // It has come back to itself with the same arguments, and would find the same calls.
    if (this.running.has(key)) return false;
    const own: Handler = { ...handler, calls: [] };
    this.running.add(key);
    const found = tracedBy(() => follow({ ...running, handler: own }), trace, when);
    this.running.delete(key);
    if (own.calls.length > 0) trace.handlers.splice(trace.handlers.lastIndexOf(own), 1);
    for (const call of own.calls) trace.addCall(handler, call);
    const depth = caller.scope.frame?.depth ?? 0;
    // A wrapper's calls are credited to its caller, so they do not carry over to another.
    const isWrapper = ({ calls }: Handler) => calls.some((call) => call.wrapperDepth <= depth);
    if (!found || found.handlers.some(isWrapper)) return false;
    // The depth would mean nothing where they are repeated, and no caller has a part in them.
    for (const { calls } of found.handlers) for (const call of calls) call.wrapperDepth = Infinity;
    this.calls.set(key, {
      ...found,
      calls: own.calls.map((call) => ({ ...call, when: call.when.slice(before.length) })),
      handlers: found.handlers.filter((each) => each !== own),
    });
    return false;
  }
}

/** Undefined where a navigator was mounted too, since that has to be done each time. */
function tracedBy(follow: () => void, trace: ScreenTrace, when: Guards): Traced | undefined {
  const { callsMet } = trace;
  const [handlers, navigators] = [trace.handlers.length, trace.navigators.length];
  follow();
  if (trace.navigators.length > navigators) return undefined;
  return { when, handlers: trace.handlers.slice(handlers), metCalls: trace.callsMet > callsMet };
}

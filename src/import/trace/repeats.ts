import type { ElementValue, FunctionValue, Guards, Lazy } from '../evaluate/value.js';
import type { FoundCall, Handler, Host } from './findings.js';
import { numberOf, signatureOf } from './signature.js';
import type { Place, Running } from './tracer.js';

/** What following some code found. The guards that led to the code are left out. */
interface Outcome {
  readonly calls: readonly FoundCall[];
  readonly handlers: readonly Handler[];
  readonly hosts: Set<Host>;
}

/**
 * A big app comes to the same components and helpers by thousands of paths. Each is followed once
 * for each set of arguments that makes a difference.
 */
export class Repeats {
  private readonly renders = new Map<string, { when: Guards; handlers: readonly Handler[] }>();
  private readonly outcomes = new Map<string, Outcome>();

  render(element: ElementValue, { host, owner = host, when }: Place, follow: () => void): void {
    const key = [host, owner, element.type.get()].map(numberOf) + signatureOf(element.props);
    const earlier = this.renders.get(key);
    if (earlier) {
      const holdsBothTimes = (guard: Guards[number]) =>
        !earlier.when.includes(guard) || when.includes(guard);
      for (const handler of earlier.handlers) handler.when = handler.when.filter(holdsBothTimes);
      return;
    }
    const handlers = handlersFrom(host, follow);
    if (handlers) this.renders.set(key, { when, handlers });
  }

  /** Returns whether it repeated calls that were found before. */
  call(
    { callee, args, manner }: { callee: FunctionValue; args: readonly Lazy[]; manner: string },
    running: Running,
    before: Guards,
    follow: (running: Running) => void,
  ): boolean {
    const { host, handler, caller } = running;
    const key = [numberOf(callee), manner, ...args.map((given) => signatureOf(given))].join();
    const earlier = this.outcomes.get(key);
    if (earlier) {
      for (const call of earlier.calls)
        host.addCall(handler, { ...call, when: [...before, ...call.when] });
      if (!earlier.hosts.has(host)) host.handlers.push(...earlier.handlers);
      earlier.hosts.add(host);
      return earlier.calls.length + earlier.handlers.length > 0;
    }
    const own: Handler = { ...handler, calls: [] };
    const handlers = handlersFrom(host, () => follow({ ...running, handler: own }));
    if (own.calls.length > 0) host.handlers.splice(host.handlers.lastIndexOf(own), 1);
    for (const call of own.calls) host.addCall(handler, call);
    const depth = caller.scope.frame?.depth ?? 0;
    // A wrapper's calls are credited to its caller, so they do not carry over to another.
    if (!handlers || handlers.some(({ calls }) => calls.some(({ reach }) => reach <= depth)))
      return false;
    this.outcomes.set(key, {
      calls: own.calls.map((call) => ({ ...call, when: call.when.slice(before.length) })),
      handlers: handlers.filter((each) => each !== own).map((each) => ({ ...each, when: [] })),
      hosts: new Set([host]),
    });
    return false;
  }
}

/** Undefined where a navigator was mounted too, since that has to be done each time. */
function handlersFrom(host: Host, follow: () => void): Handler[] | undefined {
  const [handlers, navigators] = [host.handlers.length, host.navigators.length];
  follow();
  return host.navigators.length === navigators ? host.handlers.slice(handlers) : undefined;
}

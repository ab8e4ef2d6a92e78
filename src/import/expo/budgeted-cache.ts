import { fieldOf, type ElementValue, type Guards } from '../evaluate/value.js';
import { TraceCache } from '../trace/cache.js';
import type { HandlerContext, TraceContext } from '../trace/tracer.js';

/** In components and functions followed. Most apps are read whole within it. */
const BUDGET = 5000;
/** What a wrapper around the router leads to is less than this. */
const COSTLY = 12;
const MAX_REPEATS = 2;

/**
 * In a very large app, each screen leads into the same web of actions and components. Past a budget,
 * a costly one is followed only twice. An href needs no screen, so the calls in it are still checked.
 */
export class BudgetedCache extends TraceCache {
  hasSkipped = false;
  private work = 0;
  private readonly followed = new Map<unknown, { times: number; cost: number }>();

  override render(element: ElementValue, context: TraceContext, follow: () => void): void {
    // A layout's navigator must be found, and children are the caller's own code.
    const isNeeded = !context.trace.parent || fieldOf(element.props.get(), 'children');
    super.render(
      element,
      context,
      isNeeded ? follow : () => this.spend(element.type.get(), follow),
    );
  }

  override call(
    key: string,
    running: HandlerContext,
    before: Guards,
    follow: (running: HandlerContext) => void,
  ): boolean {
    const [callee] = key.split(',', 1);
    return super.call(key, running, before, (now) => this.spend(callee, () => follow(now)));
  }

  private spend(subject: unknown, follow: () => void): void {
    const known = this.followed.get(subject) ?? { times: 0, cost: 0 };
    this.followed.set(subject, known);
    if (this.work > BUDGET && known.times >= MAX_REPEATS && known.cost >= COSTLY) {
      this.hasSkipped = true;
      return;
    }
    const [before, earlier] = [this.work++, known.cost];
    // While it runs it counts as costly, which ends a recursion.
    Object.assign(known, { times: known.times + 1, cost: Infinity });
    follow();
    known.cost = Math.max(earlier, this.work - before);
  }
}

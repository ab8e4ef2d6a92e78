// In a large app a theme or a logger may import something that navigates, and then so does every
// `<Text>`, and each screen leads into the same web of components. Up to a budget all of it is
// followed. Past that, what came of a component or a function before decides whether it is again.
import { cached } from '../../model/cached.js';
import type { Lazy } from '../evaluate/value.js';
import type { ScreenTrace } from './screen-trace.js';

/** In components and functions followed. Most apps are read whole within the first. */
const BUDGET = { misses: 2000, costly: 6000 };
const TRIES = 2;
/** After this many tries for nothing, it is taken not to run the handlers that it is given either. */
const TRIES_WITH_HANDLERS = 20;
const COSTLY = 12;

/** What has come of following one component or function with the same literal arguments. */
export interface History {
  /** How often it led to no call. */
  misses: number;
  /** How often it led to one, and how many of those times took much work. */
  hits: number;
  costly: number;
  /** It mounts a navigator or provides a handler, which the rest of its screen needs. */
  isNeeded: boolean;
}

export class Budget {
  /** Whether some screens may lack calls that they make. */
  hasSkipped = false;
  private spent = 0;
  private readonly histories = new WeakMap<object, Map<string, History>>();

  /** The literals are read from the syntax, since evaluating arguments takes most of the time. */
  historyOf(subject: object, given: Iterable<readonly [string | number, Lazy]>): History {
    let literals = '';
    for (const [name, { code }] of given) {
      const node = code?.node;
      const isLiteral = node?.type === 'StringLiteral' || node?.type === 'BooleanLiteral';
      literals += `${name}=${isLiteral ? node.value : ''};`;
    }
    const all = cached(this.histories, subject, () => new Map());
    return cached(all, literals, () => ({ misses: 0, hits: 0, costly: 0, isNeeded: false }));
  }

  /** What is skipped counts as a package's code, so the handlers that it is given are still followed. */
  skips(history: History, trace: ScreenTrace, isGivenHandlers: () => boolean): boolean {
    const { misses, costly, hits, isNeeded } = history;
    if (isNeeded || this.spent < BUDGET.misses) return false;
    if (misses >= TRIES_WITH_HANDLERS * (hits + 1)) return true;
    if (misses >= TRIES && !isGivenHandlers()) return true;
    if (costly < TRIES || this.spent < BUDGET.costly || isGivenHandlers()) return false;
    trace.callsMet++;
    return (this.hasSkipped = true);
  }

  spend(history: History, trace: ScreenTrace, canRepeat: boolean, follow: () => void): void {
    const { callsMet, mounts } = trace;
    const before = this.spent++;
    follow();
    history.isNeeded ||= trace.mounts > mounts;
    const metCalls = trace.callsMet > callsMet;
    history[metCalls ? 'hits' : 'misses']++;
    if (metCalls && canRepeat && this.spent - before >= COSTLY) history.costly++;
  }
}

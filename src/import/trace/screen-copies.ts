import { identityOf } from '../evaluate/logic.js';
import { optionsOf, textOf, type Value } from '../evaluate/value.js';
import type { Handler, ScreenTrace } from './screen-trace.js';
import { idOf } from './signature.js';

/**
 * An app may declare one screen in dozens of stacks. Its component is followed in the first, and
 * the others get the same calls, unless what is around the screen made a difference to it.
 */
export class ScreenCopies {
  private readonly originals = new Map<string, ScreenTrace>();
  private readonly copies: ScreenTrace[] = [];
  /** The handlers of each original's options and listeners, which a copy has for itself. */
  private readonly declared = new Set<Handler>();

  follow(trace: ScreenTrace, component: Value, followComponent: () => void): void {
    const provider = trace.parent?.ancestors().find(({ contexts }) => contexts.size > 0);
    const around = [textOf(trace.navigatorId([])), provider && idOf(provider)];
    const choices = optionsOf(component).map(({ when, value }) => [
      when.map(identityOf),
      value.kind === 'constant' ? null : idOf(value),
    ]);
    const key = JSON.stringify([trace.name, choices, around]);
    trace.original = this.originals.get(key);
    if (trace.original) return void this.copies.push(trace);
    followComponent();
    if (trace.navigators.length === 0 && !trace.readsOuterNavigator) this.originals.set(key, trace);
  }

  followDeclaration(trace: ScreenTrace, follow: () => void): void {
    const earlier = trace.handlers.length;
    follow();
    for (const handler of trace.handlers.slice(earlier)) this.declared.add(handler);
  }

  /** To be called last, as an original gains the handlers that nothing was seen to call. */
  shareHandlers(): void {
    for (const copy of this.copies.splice(0)) {
      const shared = copy.original?.handlers.filter((one) => !this.declared.has(one)) ?? [];
      copy.handlers.unshift(...shared);
    }
  }
}

import type { ReviewItem } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { unlessEmpty } from '../../model/lists.js';
import { excerptOf, sourceOf } from '../evaluate/scope.js';
import type { Code } from '../evaluate/value.js';
import type { FoundNavigator } from '../trace/screen-trace.js';

/** Gathers what a person should look at, with one entry for each place and reason. */
export class Review {
  private readonly entries = new Map<string, { item: ReviewItem; screens: Set<string> }>();

  add(reason: string, code: Code, verb?: string, screens: readonly string[] = []): void {
    this.addItem({ reason, source: sourceOf(code), call: excerptOf(code), verb }, screens);
  }

  addNavigator(reason: string, { code, screens }: FoundNavigator): void {
    const names = screens.map(({ name }) => name);
    this.add(reason, code, undefined, names);
  }

  addItem(item: ReviewItem, screens: readonly string[] = []): void {
    const key = `${item.source} ${item.reason}`;
    const entry = cached(this.entries, key, () => ({ item, screens: new Set<string>() }));
    for (const name of screens) entry.screens.add(name);
  }

  items(): ReviewItem[] {
    const padded = ({ source = '' }: ReviewItem) =>
      source.replace(/\d+$/, (line) => line.padStart(8, '0'));
    return [...this.entries.values()]
      .map(({ item, screens }) => ({ ...item, screens: unlessEmpty([...screens]) }))
      .sort((a, b) => Number(padded(a) > padded(b)) - Number(padded(a) < padded(b)));
  }
}

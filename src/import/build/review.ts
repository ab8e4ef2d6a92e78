import type { ReviewItem } from '../../model/app.js';
import { excerptOf, sourceOf } from '../evaluate/scope.js';
import type { Code } from '../evaluate/value.js';

/** Gathers what a person should look at, with one entry for each place and reason. */
export class Review {
  private readonly entries = new Map<string, { item: ReviewItem; screens: Set<string> }>();

  add(reason: string, code: Code, verb?: string, screens: readonly string[] = []): void {
    this.addItem({ reason, source: sourceOf(code), call: excerptOf(code), verb }, screens);
  }

  addItem(item: ReviewItem, screens: readonly string[] = []): void {
    const key = `${item.source} ${item.reason}`;
    const entry = this.entries.get(key) ?? { item, screens: new Set() };
    for (const name of screens) entry.screens.add(name);
    this.entries.set(key, entry);
  }

  items(): ReviewItem[] {
    const padded = ({ source = '' }: ReviewItem) =>
      source.replace(/\d+$/, (line) => line.padStart(8, '0'));
    return [...this.entries.values()]
      .map(({ item, screens }) => ({
        ...item,
        screens: screens.size > 0 ? [...screens] : undefined,
      }))
      .sort((a, b) => Number(padded(a) > padded(b)) - Number(padded(a) < padded(b)));
  }
}

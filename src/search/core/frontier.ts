/** A queue that gives the shortest first, and of equally short ones the earliest. */
export class Frontier<Item extends { readonly length: number }> {
  private readonly byLength = new Map<number, { items: Item[]; taken: number }>();

  add(item: Item): void {
    const bucket = this.byLength.get(item.length);
    if (bucket) bucket.items.push(item);
    else this.byLength.set(item.length, { items: [item], taken: 0 });
  }

  take(): Item | undefined {
    const least = Math.min(...this.byLength.keys());
    const bucket = this.byLength.get(least);
    if (!bucket) return undefined;
    if (bucket.taken === bucket.items.length - 1) this.byLength.delete(least);
    return bucket.items[bucket.taken++];
  }
}

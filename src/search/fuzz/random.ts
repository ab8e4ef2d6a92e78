/** Scrambles 32 bits, so that neighbouring inputs give unrelated outputs (murmur3's finaliser). */
export function scramble(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** Draws the few choices of one step from the one integer that fast-check made for it. */
export class Random {
  private bits = 0;

  load(bits: number): void {
    this.bits = bits;
  }

  below(limit: number): number {
    this.bits = (this.bits + GOLDEN_RATIO) | 0;
    return (scramble(this.bits) >>> 2) % limit;
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<Item>(items: readonly [Item, ...Item[]]): Item;
  pick<Item>(items: readonly Item[]): Item | undefined;
  pick<Item>(items: readonly Item[]): Item | undefined {
    return items.length === 0 ? undefined : items[this.below(items.length)];
  }
}

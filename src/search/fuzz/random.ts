import { xorshift128plusFromState } from 'pure-rand/generator/xorshift128plus';

/** Mixes 32 bits, so that neighbouring inputs give unrelated outputs (murmur3's finaliser). */
export function mixBits(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** The random choices of one run. They depend only on the seed and the run's number. */
export class Random {
  private readonly generator;

  constructor(seed: number, run: number) {
    // Unmixed, the first draws of neighbouring runs would be alike.
    const [a, b] = [mixBits(seed ^ 0x9e3779b9), mixBits(Math.floor(seed / 2 ** 32) + 1)];
    const state = [a, b, a ^ b, ~a].map((word, at) => mixBits(word + mixBits(run + at)));
    this.generator = xorshift128plusFromState(state);
  }

  below(limit: number): number {
    return (this.generator.next() >>> 2) % limit;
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

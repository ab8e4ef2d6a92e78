import type { LiveTree } from '../../model/tree.js';
import { mixBits } from './random.js';

const BITS = 2 ** 25;

/**
 * Counts distinct shapes in 4 MB, however long the search runs and however many threads share it.
 * Each shape sets one bit, and the count allows for those that fell on the same one.
 */
export class ShapeCounter {
  private readonly words: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(BITS / 8)) {
    this.words = new Int32Array(memory);
  }

  /** Whether it set a new bit. */
  add(tree: LiveTree): boolean {
    const bit = mixBits(hashOf(tree)) & (BITS - 1);
    const [word, mask] = [bit >>> 5, 1 << (bit & 31)];
    return (
      ((this.words[word] ?? 0) & mask) === 0 && (Atomics.or(this.words, word, mask) & mask) === 0
    );
  }
}

export function shapesFrom(bitsSet: number): number {
  return Math.round(-BITS * Math.log1p(-Math.min(bitsSet, BITS - 1) / BITS));
}

const nameHashes = new Map<unknown, number>();
const MOST_NAMES = 100_000;

function hashOf({ type, index, routes, open }: LiveTree): number {
  // Which tabs there are follows from the flags, so their number says enough.
  let hash = routes.length * 4096 + index * 2 + (open ? 1 : 0);
  const isStack = type === 'stack';
  for (let position = 0; position < routes.length; position++) {
    const route = routes[position];
    if (!route) continue;
    if (isStack || position === index) hash = Math.imul(hash, 0x01000193) ^ hashOfName(route.name);
    if (route.state) hash = mixBits(hash + position) ^ hashOf(route.state);
  }
  return hash;
}

function hashOfName(name: unknown): number {
  let hash = nameHashes.get(name);
  if (hash !== undefined) return hash;
  hash = 0;
  for (const sign of typeof name === 'string' ? name : '') {
    hash = mixBits(hash + sign.charCodeAt(0));
  }
  if (nameHashes.size < MOST_NAMES) nameHashes.set(name, hash);
  return hash;
}

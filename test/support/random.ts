/** A small seeded generator (mulberry32), so that a disagreement can be replayed from its seed. */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    between,
    pick: (items) => items[between(0, items.length - 1)],
    chance: (probability) => next() < probability,
    /** The value some of the time, and otherwise undefined. */
    maybe: (probability, make) => (next() < probability ? make() : undefined),
    list: (low, high, make) => Array.from({ length: between(low, high) }, (_, at) => make(at)),
  };
}

export const withoutUndefined = (value) => JSON.parse(JSON.stringify(value));

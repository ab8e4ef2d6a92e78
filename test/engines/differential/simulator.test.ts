import { expect, test } from 'vitest';
import { openEngine } from '../../../src/engines/index.js';
import { compareSeed } from './compare.js';

const STEPS = Number(process.env.DIFFERENTIAL_STEPS ?? 2500);

/** Seeds beyond the quick run, at which the long one once found a disagreement. */
const RARE_SEEDS = {
  5: [604, 1129, 1150, 1922, 2485],
  6: [444, 513, 702],
  7: [702, 823, 841, 2530, 2689],
  8: [48, 702, 894, 1115, 1339, 1582, 2183, 2257, 2884],
};

test.for(['5', '6', '7', '8'])(
  `the simulator agrees with the real engine %s over ${STEPS} random steps`,
  { timeout: 60_000 + STEPS * 10 },
  async (id) => {
    const engines = [await openEngine(id), await openEngine(id, { simulate: true })];
    expect(engines.map(({ info }) => info.kind)).toEqual(['real', 'simulator']);
    const stepsAgreedOn = async (seed) => {
      const { actions, disagreement } = await compareSeed(engines, seed);
      const place = `seed ${seed}, step ${actions.length}: ${JSON.stringify(actions.at(-1))}`;
      expect(disagreement?.simulated, place).toEqual(disagreement?.real);
      return actions.length;
    };
    for (const seed of RARE_SEEDS[id]) await stepsAgreedOn(seed);
    for (let seed = 0, steps = 0; steps < STEPS; seed++) steps += await stepsAgreedOn(seed);
  },
);

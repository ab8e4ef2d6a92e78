import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fuzzAgainst } from '../../src/compare/against/fuzz-against.js';
import { openEngine } from '../../src/engines/index.js';
import { findFastPath } from '../../src/search/simulator-probe.js';
import { appOf } from '../search/support.js';
import { tempFolder } from '../support/cli.js';

const APP = `{ flags: { dirty: true }, type: stack, screens: { Home: {},
  Form: { type: stack, screens: { List: {}, Edit: { preventRemove: dirty } } },
  Tabs: { type: tabs, screens: [A, B] } } }`;

beforeEach(() => vi.stubEnv('NAVSIM_CACHE_DIR', tempFolder()));
afterEach(() => vi.unstubAllEnvs());

test.each(['7.8.5', '7.14.0', '7.22.0'])('the simulator can be fitted to %s', async (id) => {
  const found = await findFastPath(await openEngine(id), { app: appOf(APP), mode: 'api' });
  expect(found.simulator).toBeDefined();
});

test('a fix in core alone is found', async () => {
  const [older, newer] = [await openEngine('7.21.11'), await openEngine('7.21.12')];
  expect(older.info.routers).toBe(newer.info.routers);
  const options = { seed: 1, runs: 200, simulate: true };
  const { differences } = await fuzzAgainst(appOf(APP), older, newer, options);
  expect(differences.map(({ divergence }) => divergence.to.outcome)).toContain('prevented');
});

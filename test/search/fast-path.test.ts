import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { findFastPath } from '../../src/search/fast-path.js';
import { tempFolder } from '../support/cli.js';
import { engineOf, scenarioOf } from '../support/traces.js';

beforeEach(() => vi.stubEnv('NAVSIM_CACHE_DIR', tempFolder()));
afterEach(() => vi.unstubAllEnvs());

// Only `navigationInChildEnabled` lets this button reach Inbox.
const APP = `{ navigationInChildEnabled: true, type: stack, screens: {
  Tabs: { type: tabs, screens: [Feed, Inbox] },
  Help: { buttons: { Mail: { navigate: Inbox } } } },
  buttons: { Help: { navigate: Help } } }`;
const target = { app: scenarioOf(APP, '[]').app, mode: 'person' };

/** The real 7, made to behave as though it were another release. */
async function releaseWhere(change) {
  const engine = await engineOf('7');
  return { info: engine.info, load: (app) => engine.load(change(app)) };
}

test('a release that behaves as its major needs no change, and is probed only once', async () => {
  const real = await engineOf('7');
  const found = await findFastPath(real, target);
  expect(found).toMatchObject({ differingRuns: 0, traits: { optInChildSearch: true } });
  expect(found.simulator.info).toMatchObject({ id: '7', kind: 'simulator' });
  expect(readdirSync(join(process.env.NAVSIM_CACHE_DIR, 'probes'))).toHaveLength(1);
  const unusable = { info: real.info, load: () => expect.unreachable('It was probed again.') };
  expect((await findFastPath(unusable, target)).traits).toEqual(found.traits);
});

test('a release gets the trait of the next major where it behaves so', async () => {
  const real = await releaseWhere((app) => ({ ...app, navigationInChildEnabled: false }));
  const found = await findFastPath(real, target);
  expect(found).toMatchObject({ differingRuns: 0, traits: { optInChildSearch: false } });
  expect(found.simulator).toBeDefined();
});

test('there is no simulator for a release that no trait explains', async () => {
  const found = await findFastPath(await releaseWhere((app) => ({ ...app, buttons: [] })), target);
  expect(found.differingRuns).toBeGreaterThan(30);
  expect(found.simulator).toBeUndefined();
});

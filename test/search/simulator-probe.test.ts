import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { coreTraits, EARLY_7 } from '../../src/engines/simulator/traits.js';
import { parseAction } from '../../src/scenario/index.js';
import { findFastPath } from '../../src/search/simulator-probe.js';
import { fuzzReport } from '../../src/report/search/fuzz-report.js';
import { PLAIN } from '../../src/report/terminal.js';
import { fuzz } from '../../src/search/index.js';
import { tempFolder } from '../support/cli.js';
import { engineOf, scenarioOf } from '../support/traces.js';
import { stepsOf } from './support.js';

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
  const real = await releaseWhere((app) => ({ ...app, buttons: [] }));
  const result = await fuzz(target.app, real, { seed: 1, runs: 1, simulate: true });
  expect(result.engine.kind).toBe('real');
  expect(result.failedProbes[0].differingRuns).toBeGreaterThan(30);
  expect(fuzzReport(result, 'a').pretty(PLAIN)).toContain('All runs on 7 were on the real engine');
});

test('where the probe was wrong, the real runs find a fault, and it is shrunk', async () => {
  await findFastPath(await engineOf('7'), target);
  const release = await releaseWhere((app) => ({ ...app, navigationInChildEnabled: false }));
  const result = await fuzz(target.app, release, { seed: 1, runs: 100, steps: 20, simulate: true });
  expect(result).toMatchObject({ engine: { kind: 'simulator' }, realEvery: 32 });
  expect(result.findings).toMatchObject([{ invariant: 'unhandled-button', status: 'confirmed' }]);
  expect(stepsOf(result.findings[0])).toEqual(['tap: Help', 'tap: Mail']);
});

test('a fault that only the fitted simulator has is dropped', async () => {
  const app = { ...target.app, navigationInChildEnabled: false };
  await findFastPath(await engineOf('7'), { ...target, app });
  const release = await releaseWhere((one) => ({ ...one, navigationInChildEnabled: true }));
  const options = { seed: 1, runs: 20, steps: 10, simulate: true };
  expect((await fuzz(app, await engineOf('7', true), options)).findings).toHaveLength(1);
  expect(await fuzz(app, release, options)).toMatchObject({ realEvery: 32, findings: [] });
});

test.each([
  [false, { screen: 'Inbox', id: 1 }],
  [true, { id: 1 }],
])('early 7 clears nested params, at once: %s', async (storesToClearParams, atFirst) => {
  const traits = { ...coreTraits(7), ...EARLY_7, storesToClearParams };
  const session = (await (await openEngine('7', { traits })).load(target.app)).start();
  const paramsAfter = (step) => {
    session.perform(parseAction(step, target.app));
    return session.tree().routes.at(-1).params;
  };
  expect(paramsAfter('push: { name: Tabs, params: { screen: Inbox, id: 1 } }')).toEqual(atFirst);
  expect(paramsAfter('jumpTo: Feed')).toEqual({ id: 1 });
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { renderTrace } from '../../src/report/pretty/index.js';
import { PLAIN } from '../../src/report/terminal.js';
import { runScenario } from '../../src/run/index.js';
import { loadScenarios, parseScenarios } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { navsim } from '../support/cli.js';

const cache = mkdtempSync(join(tmpdir(), 'navsim-cache-'));
beforeAll(() => void vi.stubEnv('NAVSIM_CACHE_DIR', cache));
afterAll(() => rmSync(cache, { recursive: true, force: true }));

const regression = loadScenarios(packagePath('fixtures', 'recorded', 'reported.yaml')).find(
  ({ name }) => name === 'goBack then navigate in one handler',
);

test.each([
  ['7.0.0', 'passed'],
  ['7.0.1', 'failed'],
  ['7.0.4', 'failed'],
  ['7.0.5', 'passed'],
])('goBack then navigate in one handler on %s: %s', async (id, status) => {
  expect((await runScenario(regression, await openEngine(id))).status).toBe(status);
});

const [tour] = parseScenarios(
  `
app:
  type: drawer
  screens:
    Main:
      type: tabs
      screens: { FeedTab: { type: stack, screens: [Feed, Post] }, Account: }
    About:
steps:
  - navigate: { name: Post, params: { id: 1 } }
    expect: { focused: Post, params: { id: 1 }, events: [focus Post] }
  - restart
  - goBack:
    expect: { focused: Feed }
  - tabPress: Account
  - hardwareBack:
    expect: { focused: Feed }
  - navigate: About
    expect: { focused: About }`,
  'tour.yaml',
);

// Each of these is laid out or packaged in a way of its own.
const SPREAD =
  '1.0.0 1.5.13 1.6.1 2.0.0 2.2.5 2.5.5 3.0.0 4.0.0 4.3.9 5.0.0 5.1.0 5.5.2 6.0.0 8.0.0-alpha.0';

test.each(SPREAD.split(' '))('%s runs a tour of the three navigators', async (id) => {
  const trace = await runScenario(tour, await openEngine(id));
  expect(trace.status, renderTrace(trace, PLAIN)).toBe('passed');
});

test('a release that was added needs no npm afterwards', () => {
  expect(navsim(['engines', 'add', '7.13.5']).stdout).toContain('Added @react-navigation/core');
  const file = packagePath('scenarios', 'nested-back.yaml');
  const { status, stdout } = navsim(['run', file, '--engine', '7.13.5'], { env: { PATH: '' } });
  expect([status, stdout]).toEqual([0, expect.stringContaining('7.13.5')]);
});

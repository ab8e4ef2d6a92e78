import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { renderFindings } from '../../src/report/search/findings.js';
import { PLAIN } from '../../src/report/terminal.js';
import { runScenario } from '../../src/run/index.js';
import { loadApp, loadScenarios } from '../../src/scenario/index.js';
import { fuzz, saveFinding } from '../../src/search/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';
import { engineOf, STACK } from '../support/traces.js';
import { appOf, FAULTY_AUTH, faultyRouter, stackRouter, stepsOf } from './support.js';

const ROUTERS = readdirSync(packagePath('fixtures', 'faulty-routers'))
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.replace('.yaml', ''));
/** Far fewer than the default, to keep the suite quick. */
const RUNS = { 'rare-order': 1000, 'key-from-depth': 400, 'focus-cuts-short': 1000 };

async function search(app, options = {}, id = '7') {
  return fuzz(app, await engineOf(id, true), { seed: 1, runs: 100, ...options });
}

describe('a faulty router', () => {
  test.each(ROUTERS)('%s is found, shrunk and saved as a scenario that fails', async (name) => {
    const file = faultyRouter(name);
    const [, invariant] = /^# Breaks (\S+)\./.exec(readFileSync(file, 'utf8'));
    const { findings } = await search(loadApp(file).app, { runs: RUNS[name] ?? 100 });
    const found = findings.filter((finding) => finding.invariant === invariant);
    expect(found).toMatchObject([{ status: 'confirmed' }]);
    expect(found[0].scenario.steps.length).toBeLessThanOrEqual(8);

    const [saved] = loadScenarios(saveFinding(found[0], tempFolder(), file).file);
    const { status, frames } = await runScenario(saved, await engineOf('7'));
    expect(status).toBe('failed');
    expect(frames).toHaveLength(saved.steps.length + 1);
  });

  test('a deep stack takes one step', async () => {
    const { findings } = await search(loadApp(faultyRouter('depth-limit')).app);
    expect(findings[0].scenario.steps).toMatchObject([{ action: { verb: 'push', times: 12 } }]);
  });

  test('is one finding, whichever names its error has', async () => {
    const router = stackRouter(
      `if (action.type === 'PUSH') throw new Error('No ' + action.payload.name + state.index);`,
    );
    const app = appOf('{ type: stack, router: ./r.js, screens: [A, B] }', { 'r.js': router });
    const { findings } = await search(app);
    const causes = findings.filter(({ message }) => !message.includes('Undeclared'));
    expect(causes).toMatchObject([{ invariant: 'no-throw' }]);
  });

  test.each([
    ['a call', '[A, B]'],
    ['an effect', '{ A: { buttons: { Go: { push: B } } }, B: { effects: [useEffect: popToTop] } }'],
  ])('has its error printed once and whole, from %s', async (_, screens) => {
    const router = stackRouter(
      `if (action.type === 'POP_TO_TOP') throw new Error('No ' + state.key + '.\\nSee the guide.');`,
    );
    const app = appOf(`{ type: stack, router: ./r.js, screens: ${screens} }`, { 'r.js': router });
    const text = renderFindings(await search(app, { runs: 5 }), PLAIN);
    expect(text.match(/No stack.*/g)).toEqual(['No stack-1. See the guide.']);
  });

  test('that cannot start is found in no steps', async () => {
    const files = { 'r.js': `export default () => { throw new Error('Not today.'); };` };
    const { findings } = await search(
      appOf('{ type: stack, router: ./r.js, screens: [A] }', files),
    );
    expect(findings).toMatchObject([{ message: 'Not today.', scenario: { steps: [] } }]);
  });

  test('whose fault does not come back is called unrepeatable', async () => {
    const router = stackRouter(`if (globalThis.fuse-- === 0) throw new Error('Once.');`);
    const app = appOf('{ type: stack, router: ./r.js, screens: [A, B] }', { 'r.js': router });
    globalThis.fuse = 30;
    const { findings } = await search(app, { runs: 3 });
    expect(findings).toMatchObject([{ message: 'Once.', status: 'unrepeatable' }]);
  });
});

test('replace takes an unknown screen in 4', async () => {
  const { findings } = await search(appOf(STACK), {}, '4');
  expect(findings).toMatchObject([{ invariant: 'declared-screens', status: 'confirmed' }]);
  expect(stepsOf(findings[0])).toEqual(['replace: Undeclared']);
});

test('a private screen survives logout', async () => {
  const { findings } = await search(loadApp(FAULTY_AUTH).app);
  expect(findings).toMatchObject([{ message: 'Invoice is in the state.', status: 'confirmed' }]);
  expect(stepsOf(findings[0])).toEqual(
    ['Sign in', 'Orders', 'Invoice', 'Billing settings', 'Sign out'].map(
      (label) => `tap: ${label}`,
    ),
  );
});

test('a button that goes nowhere is a finding for a person, and not with every call', async () => {
  const app = appOf(`{ type: stack, screens: {
    Home: { buttons: { Profile: { navigate: Profile } } },
    Account: { type: stack, screens: [Profile] } } }`);
  const { findings } = await search(app, { runs: 20 });
  expect(findings).toMatchObject([{ invariant: 'unhandled-button', status: 'confirmed' }]);
  expect(stepsOf(findings[0])).toEqual(['tap: Profile']);
  expect((await search(app, { runs: 20, api: true })).findings).toEqual([]);
});

test('a known fault of the library is told apart, and only if the app can cause it', async () => {
  const app = appOf(`{ type: stack, screens: {
    Home: { buttons: { More: { navigate: { name: More, params: { screen: Menu } } } } },
    More: { type: stack, screens: { Menu: { buttons: { Help: { push: Help } } }, Help: {} } } } }`);
  const { findings, libraryFaults } = await search(app);
  expect(findings).toEqual([]);
  expect(libraryFaults.map(stepsOf)).toEqual([['tap: More', 'tap: Help', 'restart']]);
  expect(await search(app, { api: true })).toMatchObject({ findings: [], libraryFaults: [] });
  expect(await search(app, {}, '6')).toMatchObject({ findings: [], libraryFaults: [] });
});

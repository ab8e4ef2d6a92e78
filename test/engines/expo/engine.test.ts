import { describe, expect, test } from 'vitest';
import { baselineOf } from '../../../bench/expo/baseline.js';
import { loadApp as loadThroughApi } from '../../../src/api/index.js';
import { prepareMatrix } from '../../../src/conform/versions.js';
import { TreeReader } from '../../../src/engines/expo/read-tree.js';
import { joinRanges } from '../../../src/model/words.js';
import { pagesOf } from '../../../src/moves/hrefs.js';
import { describeEngines } from '../../../src/report/pretty/index.js';
import { runScenario } from '../../../src/run/index.js';
import { loadApp, parseScenarios, parseStep } from '../../../src/scenario/index.js';
import { starterScenario } from '../../../src/scenario/starter.js';
import { explore } from '../../../src/search/explore/explore.js';
import { fuzz } from '../../../src/search/fuzz/fuzz.js';
import { stateId, treeId } from '../../../src/search/state-id.js';
import { packagePath } from '../../../src/system/package-root.js';
import { engineOf, scenarioOf, traceOf } from '../../support/traces.js';
import { compareOnWalks } from './compare-walks.js';

const SDK = 'expo-59';
const EVERYTHING = packagePath('fixtures', 'apps', 'expo-everything.yaml');
const everything = loadApp(EVERYTHING).app;
const TABS = `{ routes: { _layout: { type: stack }, (tabs)/_layout: { type: tabs, screens: [index, feed] },
  (tabs)/index: null, (tabs)/feed/_layout: { type: stack }, "(tabs)/feed/[id]": null, modal: null,
  old: { redirect: /modal } } }`;
const appOf = (text) => scenarioOf(text, '[back]').app;

describe('a trace', () => {
  test('names the navigator that acted, and leaves out the wrappers', async () => {
    const steps = '[push: /feed/1, push: /feed/2, push: /old, navigate: /, back, push: /gone]';
    const { frames } = await traceOf(TABS, steps, { engine: SDK });
    expect(frames.slice(1, 6).map(({ explanation }) => explanation)).toEqual([
      '(tabs) switched to (tabs)/feed, showing (tabs)/feed/[id]',
      '(tabs)/feed pushed another (tabs)/feed/[id]',
      'root pushed old',
      'root pushed another (tabs), showing (tabs)/index',
      'root went back to modal',
    ]);
    expect(frames[3].effects[0].explanation).toBe('root replaced old with modal');
    expect(frames[2].shape).toBe('"(tabs)"(index | feed*([id] > [id]))');
    expect(frames[2].state.routes[0].state.routes[1].params).toBeUndefined();
    expect(frames[6].warnings[0].message).toBe('No file matches /gone.');
    expect(JSON.stringify(frames)).not.toContain('__root');
  });

  test('is headed by the SDK and its release', async () => {
    const engines = [(await engineOf(SDK)).info, (await engineOf('6')).info];
    expect(describeEngines(engines)[1]).toBe('real Expo SDK 59 (expo-router 59.0.1)');
    expect(joinRanges(['5', '6', '7', 'expo-52', 'expo-53', 'expo-54', 'expo-59'])).toBe(
      '5-7, expo-52 to expo-54, expo-59',
    );
  });
});

test('the light views do to the state what the real ones do', async () => {
  const real = (await baselineOf(everything))();
  const engine = await engineOf(SDK);
  const light = (await engine.load(everything)).start();
  const reader = new TreeReader(everything, engine.info);
  const steps = ['tabPress: feed', 'push: /feed/1', 'tabPress: feed', 'push: /feed/2'];
  steps.push('tabPress: shop', 'hardwareBack', 'push: /inner/one', 'tabPress: two', 'hardwareBack');
  steps.push('push: /menu', 'openDrawer', 'hardwareBack', 'openDrawer', 'drawerItemPress: help');
  for (const step of steps) {
    const { action } = parseStep(step, everything);
    real.perform(action);
    expect(light.perform(action).outcome, step).toBe('handled');
    expect(treeId(light.tree()), step).toBe(treeId(reader.read(real.rawState())));
  }
});

describe('the simulator', () => {
  test.each([
    ['plain files', appOf(TABS)],
    ['files that act', everything],
  ])('agrees with the real engine on %s', async (_name, app) => {
    const { steps, differences } = await compareOnWalks(app, SDK, 4, 15);
    expect(differences).toEqual([]);
    expect(steps).toBe(60);
  });

  test("a fork keeps its state and its effects' timers while another moves on", async () => {
    const first = (await (await engineOf(SDK, true)).load(everything)).start();
    first.perform({ verb: 'push', href: '/splash' });
    const second = first.fork();
    first.perform({ verb: 'back' });
    expect([first.pathname(), second.pathname(), first.nextTimer]).toEqual([
      '/',
      '/splash',
      undefined,
    ]);
    second.perform({ verb: 'wait', milliseconds: 500 });
    expect(second.pathname()).toBe('/');
  });

  test('takes two states that differ only in their keys for one', async () => {
    const session = (await (await engineOf(SDK, true)).load(appOf(TABS))).start();
    const ids = [0, 1].map(() => {
      session.perform({ verb: 'push', href: '/modal' });
      const id = stateId(session);
      session.perform({ verb: 'back' });
      return id;
    });
    expect(ids[0]).toBe(ids[1]);
  });
});

describe('the searches', () => {
  test('spell an href for each page, with its group only where it is shared', () => {
    const app = appOf('{ routes: [(a)/index, "(a,b)/user/[name]", "docs/[...path]", +not-found] }');
    expect(pagesOf(app).map(({ href }) => href)).toEqual([
      '/',
      '/(a)/user/1',
      '/(b)/user/1',
      '/docs/1',
    ]);
  });

  test('explore reports a redirect cycle and a broken href', async () => {
    const app =
      appOf(`{ routes: { _layout: { type: stack }, a: { redirect: /b }, b: { redirect: /a },
      index: { buttons: { Loop: { push: /a }, Typo: { push: /c } } } } }`);
    const { findings } = await explore(app, await engineOf(SDK, true), { depth: 1 });
    expect(findings.map(({ invariant, status }) => `${invariant} ${status}`).sort()).toEqual([
      'effects-settle confirmed',
      'unhandled-button confirmed',
    ]);
    expect(findings.map(({ message }) => message)).toContain(
      '"Typo" on index goes to /c, which no file matches.',
    );
  });

  test("fuzz makes the router's calls, and shrinks them", async () => {
    const app = appOf(`{ routes: { _layout: { type: stack }, index: null, a: null },
      rules: [{ name: one a, expect: { atMost: { a: 1 } } }] }`);
    const { findings } = await fuzz(app, await engineOf(SDK, true), { seed: 1, runs: 5 });
    expect(findings).toMatchObject([{ invariant: 'one a', status: 'confirmed' }]);
    expect(findings[0].scenario.steps.map(({ action }) => action)).toEqual([
      { verb: 'push', href: '/a', times: 2 },
    ]);
  });
});

test('the API gives the pathname, and names expo-router in a failure', async () => {
  const session = (await loadThroughApi(EVERYTHING)).start({ url: '/feed/7' });
  expect([session.pathname, session.focused]).toEqual(['/feed/7', '(tabs)/feed/[id]']);
  expect(() => session.step({ expect: { pathname: '/' } })).toThrow('failed on expo-router 59.0.1');
});

test('the starter passes', async () => {
  const [scenario] = parseScenarios(starterScenario('navsim.yaml', SDK), 'navsim.yaml');
  expect((await runScenario(scenario, await engineOf(SDK))).status).toBe('passed');
});

test('the bundled SDK has every behaviour of the matrix but two', async () => {
  const { rows } = (await prepareMatrix([await engineOf(SDK)]))();
  expect(rows.filter(({ cells }) => cells[0].verdict !== 'holds').map(({ name }) => name)).toEqual([
    'expo-not-found-keeps-stack',
    'expo-undeclared-tab',
  ]);
});

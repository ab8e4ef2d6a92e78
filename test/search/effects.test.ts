import { describe, expect, test } from 'vitest';
import { PersonMoves } from '../../src/moves/person-moves.js';
import { exploreReport } from '../../src/report/search/explore-report.js';
import { PLAIN } from '../../src/report/terminal.js';
import { parseAction, printAction } from '../../src/scenario/index.js';
import { explore, fuzz } from '../../src/search/index.js';
import { engineOf } from '../support/traces.js';
import { appOf, stepsOf } from './support.js';

const SEARCHES = {
  fuzz: async (app) => fuzz(app, await engineOf('7', true), { seed: 1, runs: 40, steps: 15 }),
  explore: async (app) => explore(app, await engineOf('7', true), { depth: 4 }),
};
const never = (name) => `rules: [{ name: never, expect: { absent: [${name}] } }]`;

describe.each(Object.entries(SEARCHES))('%s', (_, search) => {
  test('finds each loop of effects, in the fewest steps', async () => {
    const { findings } = await search(
      appOf(`{ flags: { late: false }, type: stack, screens: {
        Home: { buttons: { A: { push: A }, C: { push: C } } },
        A: { effects: [{ useEffect: { replace: B, source: 'A.tsx:3' } }] },
        B: { effects: [{ useEffect: { replace: A, source: 'B.tsx:4' } }] },
        C: { effects: [{ useEffect: { replace: C, if: late } }] } } }`),
    );
    const loop = { invariant: 'effects-settle', status: 'confirmed' };
    expect(findings).toMatchObject([{ ...loop, source: expect.stringMatching(/^[AB].tsx/) }, loop]);
    expect(findings.map((one) => stepsOf(one).sort())).toEqual([
      ['tap: A'],
      ['set: { late: true }', 'tap: C'],
    ]);
  });

  test('waits for a timer, and counts a screen that redirects as reached', async () => {
    const { findings, coverage } = await search(
      appOf(`{ type: stack, ${never('Vault')}, screens: {
        Splash: { effects: [{ useEffect: { replace: Home } }] },
        Home: { buttons: { Go: { push: Slow } } },
        Slow: { effects: [{ useEffect: [{ wait: 800 }, { replace: Vault }] }] }, Vault: {} } }`),
    );
    expect(findings.map(stepsOf)).toEqual([['tap: Go', 'wait: 800']]);
    expect(coverage.screens.missed).toEqual([]);
  });

  test('answers a discard dialog', async () => {
    const { findings } = await search(
      appOf(`{ type: stack, ${never('Vault')}, screens: {
        Form: { preventRemove: true, buttons: { Leave: { replace: Vault } } }, Vault: {} } }`),
    );
    expect(findings.map(stepsOf)).toEqual([['tap: Leave', 'resend']]);
  });

  test('opens a drawer before it presses an item', async () => {
    const { findings } = await search(
      appOf(`{ type: drawer, rules: [{ name: stays, expect: { focused: Home } }],
        screens: { Home: { buttons: { Stay: { navigate: Home } } }, Vault: {} } }`),
    );
    expect(findings.map(stepsOf)).toEqual([['openDrawer', 'drawerItemPress: Vault']]);
  });

  test('starts the app cold from a link', async () => {
    const { findings } = await search(
      appOf(`{ type: stack, linking: { prefixes: ['app://'] },
        rules: [{ name: home below, expect: { present: [Home] } }],
        screens: { Home: { buttons: { Post: { push: Post } } }, Post: { path: post } } }`),
    );
    expect(findings).toMatchObject([
      { status: 'confirmed', scenario: { start: { url: 'app://post' }, steps: [] } },
    ]);
  });

  test('taps a button that only some params show', async () => {
    const { findings } = await search(
      appOf(`{ type: stack, ${never('Vault')}, screens: {
        Home: { buttons: { A: { push: Post }, B: { push: { name: Post, params: { mine: true } } } } },
        Post: { buttons: { Edit: { push: Vault, if: params.mine } } }, Vault: {} } }`),
    );
    expect(findings.map(stepsOf)).toEqual([['tap: B', 'tap: Edit']]);
  });
});

test('a hidden tab or item is not offered', async () => {
  const app = appOf(`{ type: drawer, screens: {
    Tabs: { type: tabs, screens: { A: {}, B: { options: { tabBarButton: null } } } },
    Secret: { options: { drawerItemStyle: { display: none } } } } }`);
  const engine = await engineOf('7', true);
  const session = (await engine.load(app)).start();
  session.perform(parseAction('openDrawer', app));
  const moves = new PersonMoves(app, engine.info).deliberate(session);
  expect(moves.map(({ action }) => printAction(action))).toEqual([
    'tabPress: A',
    'drawerItemPress: Tabs',
    'closeDrawer',
    'hardwareBack',
  ]);
});

test('a finding has the hint that run gives', async () => {
  const app = appOf(`{ type: stack, screens: {
    Home: { buttons: { Me: { navigate: Profile } } }, More: { type: stack, screens: [Profile] } } }`);
  const report = exploreReport(await SEARCHES.explore(app), { app, name: 'app.yaml' });
  const hint = 'Profile is in More. Reach it with';
  expect(report.pretty(PLAIN)).toContain(hint);
  expect(report.pretty(PLAIN)).not.toContain('If that is intended');
  expect(report.pretty(PLAIN)).not.toMatch(/root stack|changes nothing/);
  expect(report.json().findings[0].suggestion).toContain(hint);
});

test('explore counts what is usually meant, and lists it when verbose', async () => {
  const app = appOf('{ type: stack, screens: { Home: { buttons: { More: { push: Home } } } } }');
  const result = await SEARCHES.explore(app);
  const printed = (verbose) => exploreReport(result, { app, name: 'a' }, verbose).pretty(PLAIN);
  expect(printed(false)).toMatch(/^Usually meant, and listed by --verbose: 1 loop, 1 double tap\./);
  expect(printed(true)).toContain('On Home, repeat tap: More');
});

test('explore gives the map its app, and each case its rule and screen', async () => {
  const app = appOf(
    '{ type: stack, screens: { Home: { buttons: { More: { push: Home } } }, Old: {} } }',
  );
  const report = exploreReport(await SEARCHES.explore(app), { app, name: 'a' });
  expect(report.map).toEqual({ app, unreached: ['Old'] });
  expect(report.cases()[1]).toMatchObject({ rule: 'unreached-screen', screens: ['Old'] });
  expect(report.rules.map(({ id }) => id)).toEqual([
    'unreached-screen',
    'growing-stack',
    'double-tap',
  ]);
});

test('a search warns of an option that the version ignores', async () => {
  const app = appOf('{ type: tabs, screens: { A: { options: { unmountOnBlur: true } }, B: {} } }');
  const report = exploreReport(await SEARCHES.explore(app), { app, name: 'a' });
  expect(report.pretty(PLAIN)).toContain('warning: unmountOnBlur on A is ignored.');
  expect(report.json().warnings).toMatchObject([{ suggestion: 'Use popToTopOnBlur.' }]);
});

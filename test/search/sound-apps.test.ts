import { expect, test } from 'vitest';
import { loadApp } from '../../src/scenario/index.js';
import { fuzz } from '../../src/search/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { engineOf, NESTED } from '../support/traces.js';
import { appOf, SHOP, stackRouter } from './support.js';

async function expectSound(app, id, options = {}) {
  const result = await fuzz(app, await engineOf(id, true), { seed: 1, runs: 60, ...options });
  expect(result.findings.map(({ message }) => message)).toEqual([]);
  expect(result.actions).toBeGreaterThan(result.runs * 30);
  return result;
}

test.each(['5', '6', '7', '8'])('the shop is sound on %s, and is covered', async (id) => {
  const { app } = loadApp(SHOP);
  const { mode, coverage } = await expectSound(app, id);
  expect(mode).toBe('person');
  expect(coverage).toMatchObject({ screens: { missed: [] }, buttons: { missed: [] } });
  expect((await expectSound(app, id, { api: true })).coverage.screens.missed).toEqual([]);
});

test.each(['5', '6', '7', '8'])('tabs that come and go are sound on %s', async (id) => {
  const app = appOf(`{ flags: { beta: true }, type: tabs, backBehavior: history,
    screens: { Labs: { if: beta }, Feed: {}, Inbox: { type: stack, screens: [List, Thread] } } }`);
  await expectSound(app, id, { runs: 150 });
});

test.each(['2', '3', '4'])('nested stacks have only the replace fault on %s', async (id) => {
  const app = { ...appOf(NESTED), fuzz: { actions: [], ignore: ['declared-screens'] } };
  await expectSound(app, id, { runs: 30 });
});

test('a router that wants two presses of back lets the app close', async () => {
  const router = JSON.stringify(packagePath('fixtures', 'routers', 'back-twice-to-exit.js'));
  const home = 'Home: { buttons: { List: { navigate: List } } }';
  await expectSound(
    appOf(`{ type: stack, router: ${router}, screens: { ${home}, List: {} } }`),
    '4',
  );
});

test('a router that drops quick repeats lets the app close', async () => {
  const router = stackRouter(
    `if (action.type === 'GO_BACK' && action.source === undefined && state.index > 0) {
       if (last !== undefined && Date.now() - last < 500 && Date.now() !== last) return state;
       last = Date.now();
     }`,
    'let last;',
  );
  await expectSound(
    appOf('{ type: stack, router: ./r.js, screens: [A, B] }', { 'r.js': router }),
    '7',
  );
});

test('a preloaded screen may refuse a call', async () => {
  const calls = '[{ preload: B }, { navigate: A, from: B }]';
  await expectSound(appOf(`{ type: stack, screens: [A, B], fuzz: { actions: ${calls} } }`), '7');
});

test('a guard may block back for ever', async () => {
  await expectSound(
    appOf('{ type: stack, screens: { Home: {}, Form: { preventRemove: true } } }'),
    '7',
  );
});

test('screens behind many flags are reached', async () => {
  const flags = Array.from({ length: 24 }, (_, at) => `f${at}`);
  const app = appOf(`{ flags: { signedIn: false, ${flags.map((flag) => `${flag}: false`)} },
    type: stack, screens: {
      SignIn: { if: not signedIn, buttons: { In: { set: { signedIn: true } } } },
      Home: { if: signedIn, buttons: { ${flags.map((flag) => `${flag}: { navigate: S${flag}, if: ${flag} }`)} } },
      ${flags.map((flag) => `S${flag}: { if: ${flag} }`)} } }`);
  const { coverage } = await expectSound(app, '7');
  expect(coverage).toMatchObject({ screens: { missed: [] }, buttons: { missed: [] } });
});

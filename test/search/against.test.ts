import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addAccepted, readAccepted } from '../../src/compare/against/accepted.js';
import { saveDifference } from '../../src/compare/against/confirm-kinds.js';
import { fuzzAgainst } from '../../src/compare/against/fuzz-against.js';
import { diffScenario } from '../../src/compare/diff-scenario.js';
import { againstReport } from '../../src/report/search/against-report.js';
import { runScenario } from '../../src/run/index.js';
import { loadScenarios } from '../../src/scenario/index.js';
import { withStockRouters } from '../../src/search/fuzz/fuzzed-engine.js';
import { navsimJson, tempFolder } from '../support/cli.js';
import { engineOf, NESTED, STACK } from '../support/traces.js';
import { appOf, stackRouter, stepsOf } from './support.js';

async function against(app, other, options = {}) {
  const second = other === 'stock' ? other : await engineOf(other, true);
  return fuzzAgainst(app, await engineOf('7', true), second, {
    seed: 1,
    runs: 40,
    steps: 15,
    ...options,
  });
}

const kindsOf = ({ differences }) => differences.map(({ kind }) => kind);
const routed = (router, type = 'stack', more = '') =>
  appOf(`{ type: ${type}, router: ./r.js, ${more} screens: [A, B, C] }`, { 'r.js': router });

/** A push of the focused screen does nothing, and nor does setParams. */
const TWO_CHANGES = stackRouter(`
  if (action.type === 'PUSH' && action.payload.name === state.routes[state.index].name) return state;
  if (action.type === 'SET_PARAMS') return state;`);

test('an engine against itself finds nothing', async () => {
  const result = await against(appOf(NESTED), '7');
  expect(result).toMatchObject({ differences: [], unconfirmed: [], runs: 40 });
  expect(result.actions).toBeGreaterThan(500);
});

test('a saved difference passes on the older engine, fails on the newer, and shows in diff', async () => {
  const folder = tempFolder({ 'app.yaml': STACK });
  const { differences, engines } = await against(appOf(STACK), '6');
  expect(engines).toMatchObject({ from: { id: '6', kind: 'real' }, to: { id: '7', kind: 'real' } });
  expect(kindsOf({ differences })).toContain('stack/navigate/routes');
  const real = { from: await engineOf('6'), to: await engineOf('7') };
  for (const difference of differences) {
    const [saved] = loadScenarios(
      saveDifference(difference, folder, join(folder, 'app.yaml')).file,
    );
    expect(saved.steps.length).toBeLessThanOrEqual(4);
    expect((await runScenario(saved, real.from)).status).toBe('passed');
    expect((await runScenario(saved, real.to)).status).toBe('failed');
    expect(await diffScenario(saved, real)).toMatchObject({ number: saved.steps.length });
  }
});

describe('against stock', () => {
  test('it carries on past a common kind to a rarer one, and shards find the same kinds', async () => {
    const app = routed(TWO_CHANGES);
    const whole = await against(app, 'stock');
    expect(kindsOf(whole).sort()).toEqual(['stack/push/routes', 'stack/setParams/params']);
    for (const { actions } of whole.differences) expect(actions.length).toBeLessThanOrEqual(2);
    const shards = [];
    for (const index of [1, 2])
      shards.push(await against(app, 'stock', { shard: { index, count: 2 } }));
    expect(shards[0].actions + shards[1].actions).toBe(whole.actions);
    expect(new Set(shards.flatMap(kindsOf))).toEqual(new Set(kindsOf(whole)));
  });

  test('a difference in history is named after the call that made it', async () => {
    const override = `export default (original) => ({ getStateForAction(state, action, options) {
      const next = original.getStateForAction(state, action, options);
      return next && action.type === 'JUMP_TO' ? { ...next, history: next.history.slice(-1) } : next;
    } });`;
    const { differences } = await against(routed(override, 'tabs'), 'stock');
    const found = differences.find(({ kind }) => kind === 'tabs/jumpTo/history');
    expect(found.actions.map(({ verb }) => verb)).toEqual([
      'jumpTo',
      expect.stringMatching(/Back$/),
    ]);
  });

  test('a scenario tells apart params of a screen that is out of sight', async () => {
    const router = stackRouter(`if (action.type === 'PUSH') state = { ...state,
      routes: state.routes.map((route) => ({ ...route, params: { ...route.params, seen: true } })) };`);
    const { differences } = await against(routed(router), 'stock', { runs: 10 });
    const { scenario } = differences.find(({ kind }) => kind === 'stack/push/params');
    const engine = await engineOf('7');
    expect((await runScenario(scenario, withStockRouters(engine))).status).toBe('passed');
    expect((await runScenario(scenario, engine)).status).toBe('failed');
  });

  test('every screen is reached, and no difference is made up', async () => {
    const result = await against(routed(stackRouter('')), 'stock', { runs: 2 });
    expect(result).toMatchObject({ differences: [], coverage: { screens: { missed: [] } } });
  });

  test('a router that starts elsewhere is compared from there too', async () => {
    const router = `export default (original) => ({
      getInitialState: (options) => original.getRehydratedState({ routes: [{ name: 'A' }, { name: 'B' }] }, options),
      getStateForAction: (state, action, options) =>
        action.type === 'POP_TO_TOP' ? state : original.getStateForAction(state, action, options) });`;
    const result = await against(routed(router), 'stock', { runs: 10 });
    expect(kindsOf(result)).toEqual(['stack/start/routes', 'stack/popToTop/routes']);
    expect(stepsOf(result.differences[1])).toEqual(['popToTop']);
    expect(result.differences[1].scenario.start.state.routes).toHaveLength(2);
  });

  test('accepting a router that cannot start does not make the search pass', async () => {
    const result = await against(
      routed('export default () => { throw new Error("no"); };'),
      'stock',
    );
    const report = againstReport({ ...result, accepted: kindsOf(result) }, 'app.yaml');
    expect(report).toMatchObject({
      ok: false,
      headline: expect.stringMatching(/^Nothing could be compared/),
    });
  });

  test('a reset that keeps a route by its key is tried, and shrunk', async () => {
    const router = stackRouter(`if (action.type === 'RESET' &&
      action.payload.routes.some(({ key }) => state.routes.some((one) => one.key === key))) return null;`);
    const { differences } = await against(routed(router), 'stock');
    const keyed = expect.stringMatching(/^reset.*key: [ABC]-key/);
    expect(stepsOf(differences[0])).toEqual([keyed, keyed]);
  });

  test('needs a custom router', async () => {
    await expect(against(appOf(STACK), 'stock')).rejects.toThrow('has no custom router');
  });

  test('only kinds that are not accepted fail', async () => {
    const result = await against(routed(TWO_CHANGES), 'stock');
    const file = join(tempFolder(), 'accepted.txt');
    writeFileSync(file, '\uFEFF# On purpose\r\ntabs/set/focus # old');
    const report = () => againstReport({ ...result, accepted: readAccepted(file) }, 'app.yaml');
    const [push, setParams] = result.differences.toSorted((a, b) => (a.kind < b.kind ? -1 : 1));
    addAccepted(file, [push]);
    expect(report().ok).toBe(false);
    expect(report().json()).toMatchObject({
      findings: [{ kind: 'stack/setParams/params', invariant: 'same-behaviour' }],
      accepted: [{ kind: 'stack/push/routes' }],
      acceptedNotSeen: ['tabs/set/focus'],
    });
    addAccepted(file, [setParams]);
    expect(report().ok).toBe(true);
    expect(readFileSync(file, 'utf8')).toMatch(/# old\nstack\/push\/routes {2}# .*push.*\n/);
    writeFileSync(file, 'stack/push/routes\npush');
    expect(() => readAccepted(file)).toThrow('"push" is not a kind of difference');
  });
});

test('the command takes a router as an app has it, on workers', () => {
  const cwd = tempFolder({
    'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["src/*"] } } }',
    'src/limit.native.ts': `import { Platform, StyleSheet, Animated } from 'react-native';
      import Toast, { show } from 'not-installed';
      new Animated.Value(StyleSheet.create({ a: 1 }).a); Toast.setUp(show());
      export const LIMIT: number = Platform.select({ ios: 2, default: 99 });`,
    'src/router.ts': `import { LIMIT } from '@/limit';
      export const shallow = (original) => ({ getStateForAction: (state, action, options) =>
        action.type === 'PUSH' && state.routes.length >= LIMIT ? state : original.getStateForAction(state, action, options) });`,
  });
  const flags = '--type stack --against stock --seed 1 --runs 12 --workers 2'.split(' ');
  const result = navsimJson(['fuzz', '--router', 'src/router.ts#shallow', ...flags], { cwd });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('not-installed') });
  const { file } = result.findings.find(({ kind }) => kind === 'stack/push/routes');
  expect(navsimJson(['diff', file, '--from', 'stock', '--to', '7'], { cwd }).status).toBe(1);
});

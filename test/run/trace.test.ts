import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { startTracing, treeChanges } from '../../src/run/index.js';
import { tempFolder } from '../support/cli.js';
import { NESTED, scenarioOf, STACK, traceOf } from '../support/traces.js';

const keysOf = ({ state }) => state.routes.map(({ key }) => key);

/** Runs one step on a stack whose router answers every action with this expression. */
function withRouter(answer, step = 'push: B') {
  const folder = tempFolder({
    'router.js': `import { StackRouter } from '@react-navigation/routers';
      const loop = { nan: NaN, big: 1n, save() {} };
      loop.self = loop;
      export default (options) => ({ ...StackRouter(options), getStateForAction: (s) => ${answer} });`,
  });
  const app = '{ type: stack, router: ./router.js, screens: [A, B] }';
  return traceOf(app, `[${step}]`, { file: join(folder, 'test.yaml') });
}

describe('keys', () => {
  test.each(['1', '4', '5', '8'])('are numbered in order of appearance on %s', async (engine) => {
    const { frames } = await traceOf(STACK, '[push: List, goBack, push: List, push: Home]', {
      engine,
    });
    expect(keysOf(frames.at(-1))).toEqual(['Home-1', 'List-2', 'Home-2']);
    expect(frames[1].events).toContainEqual({ type: 'mount', screen: 'List', key: 'List-1' });
  });

  test('that the user wrote stay, and are never given to another route', async () => {
    const steps = '[push: List, navigate: { name: Details, key: List-1 }]';
    const { frames } = await traceOf(STACK, steps, { engine: '6' });
    expect(keysOf(frames.at(-1))).toEqual(['Home-1', 'List-2', 'List-1']);
  });

  test('of tabs are renumbered in history too, and stay where they are names', async () => {
    const tabs = '{ type: tabs, screens: [A, B] }';
    const last = async (engine) => (await traceOf(tabs, '[navigate: B]', { engine })).frames[1];
    expect((await last('7')).state.history).toEqual(['A-1', 'B-1']);
    expect(keysOf(await last('4'))).toEqual(['A', 'B']);
  });

  test('that repeat stay visible, in the state and in the message', async () => {
    const { frames } = await withRouter('({ ...s, index: 1, routes: [s.routes[0], s.routes[0]] })');
    expect(keysOf(frames[1])).toEqual(['A-1', 'A-1']);
    expect(frames[1].failures[0].message).toContain('"A-1"');
  });

  test('are renumbered in what a router throws, and in a raw state', async () => {
    const thrown = await withRouter('{ throw new Error(`${s.routes[0].key} in ${s.key}`) }');
    expect(thrown.frames[1].explanation).toBe('it threw: A-1 in stack-1');
    const { frames } = await traceOf(STACK, '[expect: { state: { key: other } }]');
    expect(frames[1].failures[0].actual).toBe('"stack-1"');
  });
});

describe('a trace', () => {
  test.each(['1', '3', '5', '8'])('is the same on every run of %s', async (engine) => {
    const steps = '[push: Post, navigate: Promo, restart, goBack, tabPress: AccountTab]';
    const run = async () => JSON.stringify(await traceOf(NESTED, steps, { engine }));
    expect(await run()).toBe(await run());
  });

  test('is plain JSON where params are not', async () => {
    const trace = await withRouter('({ ...s, routes: [{ ...s.routes[0], params: loop }] })');
    expect(JSON.parse(JSON.stringify(trace))).toEqual(trace);
    expect(trace.frames[1].state.routes[0].params).toEqual({
      nan: '[NaN]',
      big: '[BigInt 1]',
      save: '[Function save]',
      self: '[Circular]',
    });
  });

  test.each([
    '({ ...s, index: 5 })',
    '({ ...s, index: NaN })',
    '({ ...s, index: 1, routes: [...s.routes, null] })',
    '({ ...s, index: 1, routes: [...s.routes, { key: 7 }] })',
    '({ ...s, routes: [] })',
  ])('records a router that answers %s as a failure', async (answer) => {
    expect((await withRouter(answer)).status).toBe('failed');
  });

  test('ends at the first failure, unless told to keep going', async () => {
    const steps = '[navigate: Nowhere, push: List]';
    expect((await traceOf(STACK, steps)).frames).toHaveLength(2);
    const { status, frames } = await traceOf(STACK, steps, { keepGoing: true });
    expect([status, frames.at(-1).shape]).toEqual(['failed', 'Home > List']);
  });

  test('is skipped, with the reason, where the engine lacks a feature', async () => {
    expect(await traceOf('{ type: switch, screens: [A] }', '[goBack]')).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining('switch'),
      frames: [],
    });
  });

  test('shares what a step left alone', async () => {
    const { frames } = await traceOf(NESTED, '[navigate: Promo, wait: 1]');
    expect(frames[1].state.routes[0]).toBe(frames[0].state.routes[0]);
    expect(frames[2].state).toBe(frames[1].state);
  });

  test('of a deep stack keeps no copy of it for each frame, and reads the same', async () => {
    const steps = `[${'push: List, '.repeat(80)} pop: 3, push: Details]`;
    const { frames } = await traceOf(STACK, steps, { simulate: true });
    expect(Object.getOwnPropertyDescriptor(frames[80].state, 'routes').value).toBeUndefined();
    expect(Object.getOwnPropertyDescriptor(frames[80], 'shape').value).toBeUndefined();
    const saved = JSON.parse(JSON.stringify(frames));
    expect(keysOf(saved[80]).slice(-2)).toEqual(['List-79', 'List-80']);
    expect(keysOf(saved[82]).slice(-2)).toEqual(['List-77', 'Details-1']);
    expect(saved[82].shape).toBe(`Home > ${'List > '.repeat(77)}Details`);
  });
});

describe('a step of expect alone', () => {
  const RULED = '{ type: stack, screens: [A], rules: [{ name: r, expect: { absent: [A] } }] }';
  test.each([
    [STACK, '[expect: { events: [mount Home] }]', 'passed'],
    [STACK, '[hardwareBack, expect: { outcome: exited }]', 'passed'],
    [STACK, '[push: List, expect: { outcome: exited }]', 'failed'],
    [STACK, '[{ goBack: , expect: { outcome: unhandled } }, expect: { focused: Home }]', 'passed'],
    [RULED, '[expect: { violates: [r] }, expect: { focused: A }]', 'passed'],
    [RULED, '[expect: { focused: A }]', 'failed'],
  ])('speaks of what came before it: case %#', async (app, steps, status) => {
    expect((await traceOf(app, steps)).status).toBe(status);
  });
});

test('an app that cannot start fails at the scenario, unless its first step expects that', async () => {
  const app = '{ flags: { ready: false }, type: stack, screens: { Home: { if: ready } } }';
  expect((await traceOf(app, '[goBack]')).frames).toMatchObject([
    { outcome: 'threw', failures: [{ message: 'The app could not start.', at: { line: 1 } }] },
  ]);
  expect((await traceOf(app, '[expect: { outcome: threw }]')).status).toBe('passed');
});

test('tracing goes on after a failure', async () => {
  const scenario = scenarioOf(STACK, '[navigate: Nowhere, push: List]');
  const tracing = startTracing(await (await openEngine('7')).load(scenario.app), scenario);
  const outcomes = scenario.steps.map((step) => tracing.step(step).outcome);
  tracing.close();
  expect([outcomes, tracing.frames.length]).toEqual([['unhandled', 'handled'], 3]);
});

test('changes between trees are found by key', async () => {
  const steps = '[push: Post, batch: [{ setParams: { a: 1 }, from: Feed }, { replace: Post }]]';
  const { frames } = await traceOf(NESTED, steps);
  expect(treeChanges(frames[1].state, frames[2].state)).toMatchObject({
    added: [{ route: { key: 'Post-2' }, host: { name: 'FeedTab' } }],
    removed: [{ route: { key: 'Post-1' } }],
    params: [{ route: { key: 'Feed-1', params: { a: 1 } } }],
    focus: { from: { key: 'Post-1' }, to: { key: 'Post-2' } },
  });
});

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { printShape } from '../../src/model/shape.js';
import { runScenario } from '../../src/run/index.js';
import { findScenarioFiles, loadScenarios } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';

const scenarios = findScenarioFiles([packagePath('fixtures', 'modern')]).flatMap(loadScenarios);
const engines = await Promise.all(
  ['5', '6', '7', '8'].flatMap((id) => [openEngine(id), openEngine(id, { simulate: true })]),
);

const COUNTING_ROUTER = `
  import { StackRouter } from '@react-navigation/native';
  let pushes = 0;
  export default (options) => {
    const router = StackRouter(options);
    const getStateForAction = (state, action, config) => {
      if (action.type !== 'PUSH') return router.getStateForAction(state, action, config);
      const params = { count: ++pushes, time: Date.now() % 1000 };
      return router.getStateForAction(state, { ...action, payload: { name: 'A', params } }, config);
    };
    return { ...router, getStateForAction };
  };`;

function scenarioWith(text, files = {}) {
  return loadScenarios(join(tempFolder({ 'test.yaml': text, ...files }), 'test.yaml'))[0];
}

describe.for(engines)('$info.kind $info.id', (engine) => {
  test.for(scenarios.filter((one) => one.engines.includes(engine.info.id)))(
    '$name',
    async (scenario) => {
      const { status, frames } = await runScenario(scenario, engine);
      expect(frames.flatMap(({ failures }) => failures)).toEqual([]);
      expect(status).toBe('passed');
    },
  );

  test("a router's module starts afresh with the app, on the app's own time", async () => {
    const { app } = scenarioWith(
      'app: { type: stack, router: router.js, screens: [A] }\nsteps: [goBack]',
      { 'router.js': COUNTING_ROUTER },
    );
    const loaded = await engine.load(app);
    const [first, second] = [loaded.start(), loaded.start()];
    const push = (session) => {
      session.perform({ verb: 'push', name: 'A' });
      return session.tree().routes.at(-1).params;
    };
    first.perform({ verb: 'wait', milliseconds: 250 });
    expect([push(first), push(second), push(first)]).toEqual([
      { count: 1, time: 250 },
      { count: 1, time: 0 },
      { count: 2, time: 250 },
    ]);
    first.perform({ verb: 'restart' });
    expect(push(first).count).toBe(1);
  });

  test('a saved state never shares a key with a new route', async () => {
    const { app } = scenarioWith('app: { type: stack, screens: [A] }\nsteps: [goBack]');
    const loaded = await engine.load(app);
    const grow = (session) => {
      session.perform({ verb: 'push', name: 'A', times: 5 });
      return session;
    };
    const state = JSON.parse(JSON.stringify(grow(loaded.start()).rawState()));
    const { routes } = grow(loaded.start({ state })).tree();
    expect(new Set(routes.map(({ key }) => key)).size).toBe(11);
  });

  test('only the simulator forks, and its forks go their own ways', async () => {
    const { app } = scenarioWith('app: { type: stack, screens: [A, B, C] }\nsteps: [goBack]');
    const session = (await engine.load(app)).start();
    if (engine.info.kind === 'real') return expect(session.canFork).toBe(false);
    const fork = session.fork();
    session.perform({ verb: 'push', name: 'B' });
    fork.perform({ verb: 'push', name: 'C' });
    expect([session, fork].map((one) => printShape(one.tree()))).toEqual(['A > B', 'A > C']);
  });
});

test('an exception ends the handler, so the calls after it are not made', async () => {
  const { app } = scenarioWith('app: { type: stack, screens: [A, B, C] }\nsteps: [goBack]');
  const session = (await (await openEngine('7')).load(app)).start();
  session.perform({ verb: 'preload', name: 'B' });
  const actions = [
    { verb: 'goBack', from: 'B' },
    { verb: 'push', name: 'C' },
  ];
  const { calls } = session.perform({ verb: 'batch', actions });
  expect([calls.map(({ outcome }) => outcome), printShape(session.tree())]).toEqual([
    ['threw'],
    'A',
  ]);
});

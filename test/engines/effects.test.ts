import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { printShape } from '../../src/model/shape.js';
import { runScenario } from '../../src/run/index.js';
import { parseAction, parseScenarios } from '../../src/scenario/index.js';

const scenarioOf = (yaml) => parseScenarios(yaml, join('.', 'effects.yaml'))[0];
const engines = await Promise.all(
  ['5', '8'].flatMap((id) => [openEngine(id), openEngine(id, { simulate: true })]),
);

describe.for(engines)('$info.kind $info.id', (engine) => {
  async function launch(yaml) {
    const { app } = scenarioOf(`app:\n${yaml}\nsteps: [goBack]`);
    const session = (await engine.load(app)).start();
    return { session, step: (text) => session.perform(parseAction(text, app)) };
  }

  test("an effect's call leads back to its step, and is not the step's outcome", async () => {
    const { step } = await launch(`
      type: stack
      screens:
        Home:
        Report: { effects: [useEffect: { navigate: Nowhere, source: 'Report.tsx:4' }] }`);
    expect(step('navigate: Report')).toMatchObject({
      outcome: 'handled',
      calls: [{ action: { name: 'Report' } }],
      effectCalls: [
        {
          action: { name: 'Nowhere', source: 'Report.tsx:4' },
          outcome: 'unhandled',
          trigger: { screen: 'Report', hook: 'useEffect' },
        },
      ],
    });
  });

  test.for(['', '{ wait: 0 }, '])('a loop is cut down to one round: [%s]', async (wait) => {
    const { step } = await launch(`
      type: stack
      screens:
        Home:
        Start: { effects: [useEffect: { replace: A }] }
        A: { effects: [useEffect: [${wait}{ replace: B }]] }
        B: { effects: [useEffect: [${wait}{ replace: A }]] }`);
    const { outcome, effectCalls, cycle } = step('push: Start');
    const screensOf = (calls) => calls.map(({ trigger }) => trigger.screen);
    expect([outcome, screensOf(effectCalls), screensOf(cycle)]).toEqual([
      'handled',
      ['Start', 'A', 'B'],
      ['A', 'B'],
    ]);
  });

  test('one flag may run an effect on each screen of a deep stack', async () => {
    const { step } = await launch(`
      flags: { stale: false }
      type: stack
      screenOptions: { inactiveBehavior: none }
      screens:
        Page: { effects: [useEffect: { setParams: { stale: true }, if: stale }] }`);
    step(`batch: [{ push: Page, times: 110 }]`);
    const { effectCalls, cycle } = step('set: { stale: true }');
    expect([effectCalls.length, cycle]).toEqual([111, undefined]);
  });

  test('a timer is counted down, and a fork has its own', async () => {
    const { session, step } = await launch(`
      type: stack
      screens:
        Splash: { effects: [useEffect: [{ wait: 300 }, { replace: Home }]] }
        Home:`);
    step('wait: 100');
    expect(session.nextTimer).toBe(200);
    const other = session.canFork ? session.fork() : session;
    step('wait: 200');
    expect([printShape(session.tree()), session.nextTimer]).toEqual(['Home', undefined]);
    if (other === session) return;
    expect([printShape(other.tree()), other.nextTimer]).toEqual(['Splash', 200]);
    other.perform({ verb: 'wait', milliseconds: 200 });
    expect(printShape(other.tree())).toBe('Home');
  });
});

test('1 to 4 say which versions have effects and their verbs', async () => {
  const engine = await openEngine('4');
  const withEffect = 'app: { type: stack, screens: { A: { effects: [useEffect: goBack] } } }';
  expect((await runScenario(scenarioOf(`${withEffect}\nsteps: [goBack]`), engine)).reason).toBe(
    '`effects` on a screen needs React Navigation 5 to 8',
  );
  const plain = scenarioOf('app: { type: stack, screens: [A] }\nsteps: [resend]');
  expect((await runScenario(plain, engine)).frames[1]).toMatchObject({
    outcome: 'unavailable',
    explanation: 'resend needs React Navigation 5 to 8',
  });
});

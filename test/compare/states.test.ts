import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffFiles } from '../../src/compare/files/diff-files.js';
import { stateChanges } from '../../src/compare/state/list-changes.js';
import { firstMismatch } from '../../src/compare/state/compare-states.js';
import { looksUntouched } from '../../src/compare/state/ignored-differences.js';
import { openEngine } from '../../src/engines/index.js';
import { describeChange } from '../../src/report/compare/changes.js';
import { tempFolder } from '../support/cli.js';
import { scenarioOf } from './support.js';

function changes(before, after) {
  const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
  const folder = tempFolder({ 'a.json': text(before), 'b.json': text(after) });
  const { pairs } = diffFiles({ before: join(folder, 'a.json'), after: join(folder, 'b.json') });
  return pairs.flatMap(({ key, changes }) =>
    changes.map((one) => [key, one.change, describeChange(one)].filter(Boolean).join(' ')),
  );
}

const stack = (...routes) => ({
  index: routes.length - 1,
  routes: routes.map((route) => (typeof route === 'string' ? { name: route } : route)),
});

test('each kind of change is described', () => {
  expect(changes(stack('A', 'B'), stack('A', 'C'))).toEqual([
    'removed B',
    'added C',
    'focus B → C',
  ]);
  expect(changes(stack('A', 'B', 'C'), stack('A', 'C', 'B'))).toEqual([
    'moved B from position 2 to 3',
    'focus C → B',
  ]);
  expect(
    changes(stack({ name: 'A', params: { x: 1, y: 2 } }), stack({ name: 'A', params: { y: '2' } })),
  ).toEqual(['params A: x 1 → (none), y 2 → "2"']);
  expect(
    changes(
      stack({ name: 'M', state: stack('A', 'B') }),
      stack({ name: 'M', state: stack('A') }, 'B'),
    ),
  ).toEqual(['moved B from M', 'focus M/B → B']);
});

describe('what the library itself gives', () => {
  const app = `
type: drawer
screens:
  Main: { type: tabs, screens: { One: { type: stack, screens: [A, B] }, Two: { type: stack, screens: [C, D] } } }
  About:`;

  async function rawState(major, steps) {
    const scenario = scenarioOf(app, steps);
    const session = (await (await openEngine(`${major}`)).load(scenario.app)).start();
    for (const { action } of scenario.steps) session.perform(action);
    const state = JSON.stringify(session.rawState());
    session.close();
    return state;
  }

  test.each([1, 2, 3, 4, 5, 6, 8])('on %i compares with that of 7', async (major) => {
    const push = 'navigate: { name: B, params: { id: 1 } }';
    const open = major === 1 ? 'navigate: DrawerOpen' : 'openDrawer';
    const seven = await rawState(7, `[${push}]`);
    expect(changes(await rawState(major, `[${push}]`), seven)).toEqual([]);
    expect(changes(await rawState(major, `[tabPress: Two, ${open}]`), seven)).toEqual([
      'added Main/One/B { id: 1 }',
      'navigator root: open drawer → closed drawer',
      'focus in Main: Two/C → One/B',
    ]);
  });
});

test.each([
  ['a Redux dump', (state) => ({ buses: { routes: [{ name: '42' }] }, ui: { nav: state } })],
  ['a bug report', (state) => `\`\`\`json\n// after\n${JSON.stringify(state)}\n\`\`\``],
  ['redux-persist', (state) => ({ nav: JSON.stringify(state), _persist: '{"version":-1}' })],
  ['a string from AsyncStorage', (state) => JSON.stringify(JSON.stringify(state))],
  [
    'Redux DevTools',
    (nav) => ({ computedStates: [{ state: { nav: stack('Z') } }, { state: { nav } }] }),
  ],
  [
    "Metro's log",
    (state) => ` LOG  ${JSON.stringify(state).replace('"A"', '"A", "params": undefined')}`,
  ],
  [
    "Node's console",
    () => "{ index: 1, routes: [ { name: 'A' }, { name: 'B', path: undefined } ] }",
  ],
])('a state is found in %s', (_, wrap) => {
  expect(changes(stack('A'), wrap(stack('A', 'B')))).toEqual(['added B', 'focus A → B']);
});

test('the states of two dumps are paired by their keys', () => {
  const dump = (last) => ({ left: stack('A'), right: stack('A', last) });
  expect(changes(dump('B'), dump('C'))).toEqual([
    'right removed B',
    'right added C',
    'right focus B → C',
  ]);
  expect(() => changes(dump('B'), stack('A'))).toThrow('holds several states (left and right)');
});

test.each([
  ['', 'The file is empty'],
  ['{"routes": [{"name": "A"}', 'a.json:1:'],
  ['{"name": "my-app"}', 'holds no navigation state, snapshot or trace'],
  ['{"nav": {"index": 0, "routes": [{"routeName": "A"}, {}]}}', 'nav.routes.1 is not a route'],
  ['null', 'holds no navigation state'],
  ['{"routes": [{"key": "x"}]}', 'routes.0 is not a route with a name'],
  ['{"index": "0", "routes": [{"name": "A"}]}', 'index is not a number'],
  ["{ routes: [ { name: 'A', state: [Object] } ] }", 'routes.0.state was cut short by the console'],
  ['{"app": "app.yaml", "steps": []}', 'is a scenario or an app'],
  ['{"formatVersion": 1, "results": [{"scenario": "x"}]}', 'is damaged: 0.engine is missing'],
  [
    `${'{"routes":[{"name":"A","state":'.repeat(2000)}{"routes":[]}${'}]}'.repeat(2000)}`,
    'too deeply',
  ],
])('bad input %# gets a clear error', (text, message) => {
  expect(() => changes(text, stack('A'))).toThrow(message);
});

test('there are changes just when the states differ by more than noise', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc
      .tuple(
        fc.constantFrom('stack', 'tabs'),
        fc.array(tie('route'), { minLength: 1, maxLength: 2 }),
        fc.nat(),
      )
      .map(([type, routes, pick]) => ({
        type,
        routes,
        index: type === 'stack' ? routes.length - 1 : pick % routes.length,
      })),
    route: fc.record({
      key: fc.string({ maxLength: 1 }),
      name: fc.constantFrom('A', 'B'),
      params: fc.constantFrom(undefined, {}, { id: 1 }),
      state: fc.option(tie('tree'), { nil: undefined, maxDepth: 2, freq: 2 }),
    }),
  }));
  let same = 0;
  fc.assert(
    fc.property(tree, tree, (a, b) => {
      const isSame = firstMismatch(a, b, looksUntouched) === undefined;
      same += Number(isSame);
      expect(stateChanges(a, b, looksUntouched).length === 0).toBe(isSame);
      expect(stateChanges(a, structuredClone(a), looksUntouched)).toEqual([]);
    }),
    { seed: 5, numRuns: 3000 },
  );
  expect(same).toBeGreaterThan(10);
});

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as loader from '../../src/scenario/index.js';
import { tempFolder } from '../support/cli.js';
import { HEAD, parse, problemsOf, summariesOf, withoutPositions } from './support.js';

const flag = (name) => ({ kind: 'flag', name });
const screen = (name, rest = {}) => ({ name, navigators: [], buttons: [], ...rest });

describe('a scenario', () => {
  test.each([
    ['goBack', { verb: 'goBack' }],
    ['goBack:', { verb: 'goBack' }],
    ['goBack: { key: null }', { verb: 'goBack', key: null }],
    ['pop: 2', { verb: 'pop', count: 2 }],
    ['navigate: Undeclared', { verb: 'navigate', name: 'Undeclared' }],
    ['navigate: { key: 7 }', { verb: 'navigate', key: '7' }],
    [
      'popTo: { name: Home, params: { id: 7, text: "7" }, merge: true }',
      { verb: 'popTo', name: 'Home', params: { id: 7, text: '7' }, merge: true },
    ],
    ['{ dismiss: , from: $ref, times: 2 }', { verb: 'dismiss', from: '$ref', times: 2 }],
    ['pushParams: { a: [1, null] }', { verb: 'pushParams', params: { a: [1, null] } }],
    [
      'reset: { key: null, routes: [{ routeName: Home }] }',
      { verb: 'reset', state: { key: null, routes: [{ routeName: 'Home' }] } },
    ],
    ['dispatch: { type: MINE, n: 1 }', { verb: 'dispatch', action: { type: 'MINE', n: 1 } }],
    [
      'batch: [pop, { tap: Save }]',
      { verb: 'batch', actions: [{ verb: 'pop' }, { verb: 'tap', label: 'Save' }] },
    ],
    ['tabPress: Home', { verb: 'tabPress', name: 'Home' }],
    ['openUrl: demo://a?b=c', { verb: 'openUrl', url: 'demo://a?b=c' }],
    ['set: { signedIn: false }', { verb: 'set', flags: { signedIn: false } }],
    ['wait: 250', { verb: 'wait', milliseconds: 250 }],
  ])('reads the step %s', (step, action) => {
    expect(parse(`${HEAD}  - ${step}`).steps[0].action).toStrictEqual(action);
  });

  test('knows where its steps and matchers are', () => {
    const [step] = parse(`${HEAD}  - pop:\n    expect: { engines: v7, absent: Home }`).steps;
    const at = (line, column) => ({ file: 'test.yaml', line, column });
    expect(step.at).toEqual(at(9, 5));
    expect(step.expect).toEqual([{ engines: ['7'], absent: ['Home'], at: { absent: at(10, 28) } }]);
  });

  test('is named after its file unless it has a name', () => {
    const scenarios = loader.parseScenarios(`${HEAD}---\nname: Second\n${HEAD}`, 'a/b.yaml');
    expect(scenarios.map(({ name }) => name)).toEqual(['b.yaml (1)', 'Second']);
  });

  test('reads groups, either and guards', () => {
    const { app } = parse(`app:
  flags: { role: guest }
  either:
    - { if: role == admin, type: tabs, screens: { A: { preventRemove: true } } }
    - type: stack
      groups: { G: { if: role, screens: { B: { preventRemove: false } } } }`);
    expect(withoutPositions(app.navigators)).toEqual([
      {
        type: 'tabs',
        if: { kind: '==', left: flag('role'), right: { kind: 'literal', value: 'admin' } },
        screens: [screen('A', { preventRemove: { kind: 'literal', value: true } })],
        groups: [],
      },
      {
        type: 'stack',
        screens: [],
        groups: [{ name: 'G', if: flag('role'), screens: [screen('B')] }],
      },
    ]);
  });

  test.each([
    '- replace: Gone\n  expect: { focused: Gone }',
    '- expect: { absent: [Gone] }\n- reset: { routes: [{ name: Gone }] }',
    '- tap: Gone\n  from: Gone\n  expect: { outcome: unavailable }',
    '- expect: { shape: Home > Elsewhere }',
  ])('may name what the app lacks in %j', (steps) => {
    expect(parse(HEAD + steps).steps).not.toEqual([]);
  });
});

describe('other files', () => {
  const BASE = `flags: { a: true, b: 1 }
type: stack
router: ./router.js
screens:
  One: { type: stack, screens: { Item: { buttons: { Keep: pop, Swap: pop } } } }
  Two: { type: stack, screens: [Item] }
rules:
  - { name: first, expect: { present: One } }
  - { name: second, expect: { present: One } }
fuzz: { ignore: [no-hang] }`;
  const files = (more) => tempFolder({ 'apps/base.yaml': BASE, 'apps/router.js': '', ...more });

  test('extends adds and overrides, with paths relative to the file that names them', () => {
    const folder = files({
      'state.json': '{ "routes": [{ "name": "Two" }] }',
      'tests/a.yaml': `start: { state: ../state.json }
app:
  extends: ..\\apps\\base.yaml
  flags: { b: 2, c: x }
  rules: [{ name: first, when: c, expect: { present: Two } }]
  fuzz: { ignore: second }
  screens:
    Item: { buttons: { All: restart } }
    One: { screens: { Item: { buttons: { Swap: goBack } } } }`,
    });
    const { app, start } = withoutPositions(loader.loadApp(join(folder, 'tests/a.yaml')));
    const buttons = app.navigators[0].screens.map(({ navigators }) =>
      navigators[0].screens[0].buttons.map(({ label, steps }) => `${label} ${steps[0].verb}`),
    );
    expect(buttons).toEqual([['Keep pop', 'Swap goBack', 'All restart'], ['All restart']]);
    expect(app.flags).toEqual({ a: true, b: 2, c: 'x' });
    expect(app.rules.map((rule) => rule.expect[0].present[0])).toEqual(['Two', 'One']);
    expect(app.fuzz.ignore).toEqual(['no-hang', 'second']);
    expect(app.navigators[0].router.path).toBe(join(folder, 'apps/router.js'));
    expect(start).toEqual({ state: { routes: [{ name: 'Two' }] } });
  });

  test('extends cannot change the navigators', () => {
    const folder = files({ 'a.yaml': 'extends: apps/base.yaml\ntype: tabs\nscreens: { Iten: }' });
    expect(summariesOf(() => loader.loadApp(join(folder, 'a.yaml')))).toEqual([
      expect.stringMatching(/^2:1 .*cannot set "type"/),
      expect.stringMatching(/^3:12 .*no screen "Iten".*"Item"/),
    ]);
  });

  test('a cycle is refused', () => {
    const folder = tempFolder({ 'a.yaml': 'extends: b.yaml', 'b.yaml': 'extends: ./a.yaml' });
    expect(problemsOf(() => loader.loadApp(join(folder, 'a.yaml')))).toMatchObject([
      { message: expect.stringMatching(/cycle: .*b.yaml -> .*a.yaml -> .*b.yaml/) },
    ]);
  });

  test('an error in a shared app is told once, in its own file', () => {
    const folder = tempFolder({
      'app.yaml': 'type: stak',
      'a.yaml': 'app: app.yaml\n---\napp: app.yaml',
    });
    expect(problemsOf(() => loader.loadScenarios(join(folder, 'a.yaml')))).toMatchObject([
      { at: { file: join(folder, 'app.yaml'), line: 1, column: 7 }, excerpt: 'type: stak' },
    ]);
  });

  test('filesReadBy lists missing files too', () => {
    const folder = files({ 'a.yaml': 'app: apps/base.yaml\nstart: { state: gone.json }' });
    expect(loader.filesReadBy(join(folder, 'a.yaml'))).toEqual(
      ['a.yaml', 'apps/base.yaml', 'apps/router.js', 'gone.json'].map((name) => join(folder, name)),
    );
  });

  test('parseJson gives the value, or the place of the error', () => {
    const folder = tempFolder({
      'a.json': '{"a": [1.5, "\\u00e9\\/"]}',
      'b.json': '{"a": 1,\n"a": 2}',
    });
    const read = (name) => loader.parseJson(loader.readText(join(folder, name)), name);
    expect(read('a.json')).toEqual({ a: [1.5, 'é/'] });
    expect(summariesOf(() => read('b.json'))[0]).toMatch(/^2:1 Duplicate/);
  });
});

describe('findScenarioFiles', () => {
  const project = () =>
    tempFolder({
      'my tests/b.yml': HEAD,
      'my tests/a.json': '{ "app": "app.yaml", "steps": [] }',
      'my tests/app.yaml': 'type: stack',
      'my tests/deep/broken.yaml': 'app: [\n',
      'my tests/deep/misspelt.YAML': 'ap: app.yaml\nsteps: [goBack]',
      'ci.yml': 'steps:\n  - script: npm test',
      'package.json': '{ "name": "app", "type": "module" }',
      'node_modules/x/a.yaml': HEAD,
    });

  test.each([
    ['', ['a.json', 'b.yml', 'deep/broken.yaml', 'deep/misspelt.YAML']],
    ['my tests/*.{yml,yaml}', ['b.yml']],
    ['**\\b*.y*ml', ['b.yml', 'deep/broken.yaml']],
    ['my tests/app.yaml', ['app.yaml']],
  ])('expands %j', (path, names) => {
    const folder = project();
    expect(loader.findScenarioFiles([join(folder, path), join(folder, path)])).toEqual(
      names.map((name) => join(folder, 'my tests', name)),
    );
  });

  test('passes over an app among the files that a shell has listed', () => {
    const folder = join(project(), 'my tests');
    const [app, scenario] = [join(folder, 'app.yaml'), join(folder, 'b.yml')];
    expect(loader.findScenarioFiles([app, scenario])).toEqual([scenario]);
  });

  test('tells of every path that gives nothing', () => {
    const folder = project();
    const paths = [join(folder, 'my tests/b'), join(folder, '*.yml')];
    expect(summariesOf(() => loader.findScenarioFiles(paths))).toEqual([
      expect.stringMatching(/no file.*Did you mean .*b.yml\?/),
      expect.stringContaining('No scenario matches'),
    ]);
  });
});

describe('parseAction', () => {
  const { app } = parse(HEAD);

  test.each([
    ['- goBack', { verb: 'goBack' }],
    ['push Details', { verb: 'push', name: 'Details' }],
    ['pop:2', { verb: 'pop', count: 2 }],
    ['push: Details, times: 2', { verb: 'push', name: 'Details', times: 2 }],
    ['goBack, from: Home', { verb: 'goBack', from: 'Home' }],
  ])('reads %s', (text, action) => {
    expect(loader.parseAction(text, app)).toStrictEqual(action);
  });

  test.each(['', '~', 'tap: Sve', 'push: {'])('refuses %j', (text) => {
    expect(problemsOf(() => loader.parseAction(text, app))).toHaveLength(1);
  });
});

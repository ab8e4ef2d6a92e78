import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { navsim, navsimJson, tempFolder } from '../support/cli.js';
import { HOSTILE, HOSTILE_SCENARIO } from '../support/hostile.js';
import { xmlElements } from '../support/xml.js';
import { fixture } from './support.js';

const UPGRADE = ['--from', '6', '--to', '7'];
const FILE_REPORTERS = ['json=out.json', 'junit=out.xml', 'html=out.html', 'github'].flatMap(
  (reporter) => ['--reporter', reporter],
);

function reported(args, files) {
  const cwd = tempFolder(files);
  const { status, stdout } = navsim(['diff', ...args, ...FILE_REPORTERS], { cwd });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const junit = xmlElements(read('out.xml'));
  return { cwd, status, stdout, junit, json: JSON.parse(read('out.json')), html: read('out.html') };
}

test('an app diff reaches every reporter, and its scenarios fail on 7 until the fix is made', () => {
  const app = readFileSync(fixture('checkout.yaml'), 'utf8');
  const { cwd, status, stdout, json, junit, html } = reported(['app.yaml', ...UPGRADE], {
    'app.yaml': app,
  });
  expect(status).toBe(1);
  expect(stdout).toContain('4 differences from 6 to 7 (2 direct, 2 after a detour), 1 to review');
  expect(stdout).toContain('::error file=src/Payment.tsx,line=22,');
  expect(stdout).toContain('::warning file=src/Picker.tsx,line=9,');
  expect(junit[1]).toMatchObject({ failures: '4', skipped: '1' });
  expect(html).toContain('root pushed another Address');
  expect(json).toMatchObject({ ok: false, review: [{ source: 'src/Picker.tsx:9' }] });
  const [{ file, source, steps, cure }] = json.differences;
  expect([source, steps.at(-1)]).toEqual(['src/Payment.tsx:22', { tap: 'Change address' }]);

  const replay = () => navsimJson(['run', file], { cwd });
  expect(replay().results.map((trace) => trace.status)).toEqual(['passed', 'failed']);
  const cured = app.replace(
    'Change address: { navigate: Address',
    `Change address: { ${cure.steps[0]}`,
  );
  writeFileSync(join(cwd, 'app.yaml'), cured);
  expect(replay().summary).toMatchObject({ passed: 2, failed: 0 });
});

test('detours are counted and folded, unless they are asked for', () => {
  const buttons = Array.from({ length: 35 }, (_, at) => [`Menu ${at}`, { navigate: 'Menu' }]);
  const screens = {
    Home: { buttons: { Help: { push: 'Help' }, Menu: { push: 'Menu' } } },
    Menu: { buttons: { Help: { push: 'Help' } } },
    Help: { buttons: Object.fromEntries(buttons) },
  };
  const cwd = tempFolder({ 'app.json': JSON.stringify({ type: 'stack', screens }) });
  const { stdout } = navsim(['diff', 'app.json', ...UPGRADE], { cwd });
  expect(stdout).not.toMatch(/^ {2}fix /m);
  expect(stdout).toContain('--verbose lists 35 that only a detour shows');
  const verbose = navsim(['diff', 'app.json', ...UPGRADE, '--verbose'], { cwd });
  expect(verbose.stdout.match(/^ {2}fix /gm)).toHaveLength(35);
});

test('items to review alone are no failure', () => {
  const { status, stdout } = navsim(['diff', fixture('checkout.yaml'), '--from', '7', '--to', '8']);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^No differences from 7 to 8.*, 1 to review/),
  ]);
});

test('a folder that cannot be written costs only the saved scenarios', () => {
  const cwd = tempFolder({ reports: '' });
  const args = ['diff', fixture('checkout.yaml'), ...UPGRADE, '--reporter', 'json'];
  const { status, stdout, stderr } = navsim(args, { cwd });
  expect([status, stderr.match(/Cannot write/g).length]).toEqual([1, 1]);
  expect(JSON.parse(stdout).differences.map(({ file }) => file)).toEqual([null, null, null, null]);
});

const { app } = JSON.parse(HOSTILE_SCENARIO);
const stateOf = (name) => JSON.stringify({ routes: [{ name, params: { [HOSTILE]: name } }] });
const review = [{ reason: HOSTILE, source: `${HOSTILE}:1`, call: HOSTILE }];

test.each([
  ['a scenario', ['a.json', ...UPGRADE], { 'a.json': HOSTILE_SCENARIO }],
  ['an app', ['a.json', ...UPGRADE], { 'a.json': JSON.stringify({ ...app, review }) }],
  ['two states', ['a.json', 'b.json'], { 'a.json': stateOf('A'), 'b.json': stateOf(HOSTILE) }],
])('markup and escapes in %s stay text', (_, args, files) => {
  const { status, stdout, json, junit, html } = reported(args, files);
  expect([status, json.ok]).toEqual([1, false]);
  expect(stdout).toContain('onerror');
  // eslint-disable-next-line no-control-regex
  expect(stdout).not.toMatch(/[\u001b\u009b\u0000\r\u202e]|^\s*::error::forged/m);
  expect(junit.find(({ tag }) => tag === 'failure').text).toContain('<img src=x');
  expect(html).not.toContain('<img src=x');
});

test('with no path it compares the working folder, and names a broken lockfile', () => {
  const read = (name) => readFileSync(fixture(`apps/shop/${name}`), 'utf8');
  const files = { 'App.jsx': read('App.jsx'), 'package.json': read('package.json') };
  const cwd = tempFolder({ ...files, 'package-lock.json': '{' });
  const { status, stdout, stderr } = navsim(['diff', '--to', '7'], { cwd });
  expect([status, stdout]).toEqual([1, expect.stringContaining('navsim diff . --to 7 --fix')]);
  expect(stderr).toContain('package-lock.json:1: This lockfile could not be parsed');
});

test.each([
  [['diff', fixture('checkout.yaml')], 'Name both engines'],
  [['diff', fixture('checkout.yaml'), '--from', '6'], '--from 6 --to 7'],
  [['diff', fixture('before.json'), 'missing.json'], 'There is no file missing.json'],
  [
    ['diff', fixture('before.json'), fixture('redux-dump.json'), ...UPGRADE],
    'Leave out --from and --to',
  ],
  [['diff', 'switch.yaml', '--from', '4', '--to', '5'], 'This scenario cannot run on 5'],
  [
    ['bisect', fixture('change-address.yaml'), '--good', '6', '--bad', '7'],
    'passes on the bad release too',
  ],
])('%j is bad usage', (args, message) => {
  const cwd = tempFolder({ 'switch.yaml': 'app: { type: switch, screens: [A] }\nsteps: [goBack]' });
  const { status, stderr } = navsim(args, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

const SOURCE = {
  'shop/package.json': '{ "dependencies": { "@react-navigation/native": "^6.1.0" } }',
  'shop/App.js': `import { createStackNavigator } from '@react-navigation/stack';
const Stack = createStackNavigator();
const Home = ({ navigation }) => <Button onPress={() => navigation.navigate('Cart')} />;
const Cart = ({ navigation }) => <Button onPress={() => navigation.navigate('Home')} />;
export default () => <Stack.Navigator><Stack.Screen name="Home" component={Home} /><Stack.Screen name="Cart" component={Cart} /></Stack.Navigator>;`,
};

test("a folder is imported, compared from the app's version, and its scenarios can be replayed", () => {
  const cwd = tempFolder(SOURCE);
  const { from, differences } = navsimJson(['diff', 'shop', '--to', '7'], { cwd });
  expect([from.id, differences.map(({ source }) => source)]).toEqual(['6', ['App.js:4']]);
  const { results } = navsimJson(['run', differences[0].file], { cwd });
  expect(results.map(({ status }) => status)).toEqual(['passed', 'failed']);
});

test("with --from, an app's folder that holds scenarios stands for those", () => {
  const scenario = 'app: { type: stack, screens: [A] }\nsteps: [push: A]';
  const cwd = tempFolder({ ...SOURCE, 'shop/a.yaml': scenario });
  const { summary, stderr } = navsimJson(['diff', 'shop', ...UPGRADE], { cwd });
  expect([summary.same, stderr]).toEqual([1, expect.stringContaining('Leave out --from')]);
});

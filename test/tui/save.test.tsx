import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadScenarios } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { navsim, tempFolder } from '../support/cli.js';
import { KEY, play, playText, STACK } from './support.js';

const saveAs = (press, file) => press('s', KEY.clearLine, `${file}\r`);
const expectations = (file) =>
  loadScenarios(file)[0].steps.map((step) => step.expect.map(({ at, ...matchers }) => matchers));

test('saves the steps up to here with expectations that run passes', async () => {
  const { press, run, folder } = await playText(STACK);
  await run('goBack', 'push: { name: Item, params: { id: "7" } }', 'push: List');
  await press('u');
  const file = join(folder, 'new', 'walk.yaml');
  expect(await saveAs(press, join(folder, 'new', 'walk'))).toContain('Saved 2 steps');
  expect(readFileSync(file, 'utf8')).toContain('app: ../app.yaml');
  expect(expectations(file)).toEqual([
    [{ shape: 'Home' }],
    [{ outcome: 'unhandled', shape: 'Home' }],
    [{ shape: 'Home > Item', params: { id: '7' } }],
  ]);
  expect(navsim(['run', file]).status).toBe(0);
});

test('a comparison is saved for both engines, and the demo app is copied in', async () => {
  const { press } = await play({ compare: '6' });
  const file = join(tempFolder(), 'both.yaml');
  await press('1', KEY.enter, ':navigate: Home\r');
  await saveAs(press, file);
  expect(expectations(file).map(({ length }) => length)).toEqual([1, 1, 1, 2]);
  expect(readFileSync(file, 'utf8')).toContain('app:\n  flags:');
  expect(navsim(['run', file])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/2 passed/),
  });
});

test('a finding of fuzz opens at its failing step, and can be saved as expected', async () => {
  const cwd = tempFolder();
  const app = packagePath('fixtures', 'faulty-routers', 'key-from-depth.yaml');
  const flags = ['--seed', '1', '--runs', '100', '--workers', '1', '--reporter', 'json'];
  const [finding] = JSON.parse(navsim(['fuzz', app, ...flags], { cwd }).stdout).findings;
  const { press } = await play({ file: join(cwd, finding.file) }, 100, 30);
  expect(await press('n')).toMatch(/✗ Breaks unique-keys[^]*✗ step \d+ fails/);
  await saveAs(press, join(cwd, 'known.yaml'));
  expect(expectations(join(cwd, 'known.yaml')).at(-1)[0].violates).toEqual(['unique-keys']);
  expect(navsim(['run', 'known.yaml'], { cwd }).status).toBe(0);
});

test('replaces a file only on y', async () => {
  const { press, folder } = await playText(STACK);
  const file = join(folder, 'mine.yaml');
  writeFileSync(file, 'mine');
  expect(await saveAs(press, file)).toContain('Replace it (y/n)?');
  await press(KEY.enter, KEY.enter, 'n', KEY.enter, KEY.escape);
  expect(readFileSync(file, 'utf8')).toBe('mine');
  await saveAs(press, file);
  await press('y');
  expect(loadScenarios(file)).toHaveLength(1);
});

test.each([
  ['app.yaml', /Choose[\s│]+another/],
  ['app.yaml/inside.yaml', /Cannot write/],
  ['state.json', /is YAML/],
  ['', /Type the name of a file/],
])('refuses "%s", and keeps the prompt', async (name, message) => {
  const { press, folder } = await playText(STACK, {}, 200, 30);
  const screen = await saveAs(press, `${folder}/${name}`);
  expect(screen).toMatch(message);
  expect(screen).toContain('Save as:');
  expect(readFileSync(join(folder, 'app.yaml'), 'utf8')).toBe(STACK);
});

test('writes nothing that run would not pass', async () => {
  const folder = tempFolder({
    'app.yaml': `${STACK}router: ./chance.js`,
    'chance.js': `import { StackRouter } from '@react-navigation/routers';
      export default (options) => {
        const router = StackRouter(options);
        const stamped = (action) => ({ ...action, payload: { name: 'List', params: { at: String(process.hrtime.bigint()) } } });
        return { ...router, getStateForAction: (state, action, config) => router.getStateForAction(state, stamped(action), config) };
      };`,
  });
  const { press } = await play({ file: join(folder, 'app.yaml') }, 200, 30);
  await press(':push: List\r');
  expect(await saveAs(press, join(folder, 'luck.yaml'))).toContain('Not saved');
  expect(existsSync(join(folder, 'luck.yaml'))).toBe(false);
});

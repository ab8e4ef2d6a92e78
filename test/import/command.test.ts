import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { navsim, navsimJson, tempFolder } from '../support/cli.js';
import { fixture, manifest, PRELUDE } from './support.js';

test('two commands lead from source to an upgrade report', () => {
  const cwd = tempFolder();
  expect(navsimJson(['import', fixture('library')], { cwd })).toMatchObject({
    ok: true,
    file: 'app.yaml',
    platform: 'ios',
    reactNavigation: '6.1.18',
    summary: { navigators: 3, screens: 8, flags: 1, calls: 6, resolved: 5, unresolved: 1 },
  });
  const { differences, review } = navsimJson(['diff', 'app.yaml', '--from', '6', '--to', '7'], {
    cwd,
  });
  expect(differences.map(({ source }) => source)).toContain('src/screens/Borrow.tsx:7');
  expect(review.map(({ source }) => source)).toContain('src/screens/PickBranch.tsx:4');
});

test.each([
  ['static', '7', 'Timer'],
  ['route-maps', '3', 'Train'],
])('the import of %s explores on %s', (name, engine, screen) => {
  const cwd = tempFolder();
  expect(navsim(['import', fixture(name)], { cwd }).stdout).toContain(
    `navsim explore app.yaml --engine ${engine}`,
  );
  const { status, stdout } = navsim(['explore', 'app.yaml', '--engine', engine, '--to', screen], {
    cwd,
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining(`pushed ${screen}`)]);
});

test('a file is replaced only with --force, and rules in one that extends it still apply', () => {
  const cwd = tempFolder({
    'app.yaml': 'mine',
    'rules.yaml': `app:
  extends: app.yaml
  rules: [{ name: no borrowing, expect: { absent: [Borrow] } }]
engines: [6]
steps: [{ tap: push Book }, { tap: navigate Borrow }]`,
  });
  expect(navsim(['import', fixture('library')], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/already exists[^]*--force/),
  });
  expect(readFileSync(join(cwd, 'app.yaml'), 'utf8')).toBe('mine');
  expect(navsim(['import', fixture('library'), '--force'], { cwd }).status).toBe(0);
  expect(navsim(['run', 'rules.yaml'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no borrowing'),
  });
});

test("neither the app's code nor its config is run", () => {
  const trap = "require('node:fs').writeFileSync('ran', '');";
  const cwd = tempFolder({
    'package.json': manifest(),
    'babel.config.js': trap,
    'metro.config.js': trap,
    'App.js': `${PRELUDE + trap} export default () => <Stack.Navigator><Stack.Screen name="A" component={Blank} /></Stack.Navigator>;`,
  });
  expect(navsim(['import', '.'], { cwd }).status).toBe(0);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test.each([
  [['missing'], /There is no folder missing/],
  [['app/App.js'], /is not a folder/],
  [['app'], /App.js:1: This file could not be read[^]*No navigator with screens was found/],
  [[fixture('static'), '--out', 'app.json'], /must end in .yaml/],
  [[fixture('static'), '--wrapper', 'go=navigat'], /Did you mean.*navigate/],
])('import %j is refused, and writes nothing', (args, message) => {
  const cwd = tempFolder({ 'app/App.js': 'const = ;' });
  const { status, stderr } = navsim(['import', ...args], { cwd });
  expect([status, stderr.replace(/\s+/g, ' ')]).toEqual([2, expect.stringMatching(message)]);
  expect(existsSync(join(cwd, 'app.yaml'))).toBe(false);
});

test('inside an app, the error names the folder with its package.json', () => {
  const app = tempFolder({
    'package.json': JSON.stringify({ dependencies: { '@react-navigation/native': '7.0.0' } }),
    'src/screens/Home.js': 'export default () => null;',
  });
  const { stderr } = navsim(['import', '.'], { cwd: join(app, 'src', 'screens') });
  expect(stderr.replace(/\s+/g, ' ')).toMatch(
    /found in this folder\..*package\.json: \.\.\/\.\. $/,
  );
});

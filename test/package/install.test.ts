import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';
import { asUser, pack } from '../support/npm.js';

const USE = `loadApp('navsim.yaml').then((app) => console.log(app.start().focused));`;

test('the packed package works in a project outside the checkout', { timeout: 240_000 }, () => {
  const project = tempFolder({
    'package.json': '{ "private": true }',
    'use.cjs': `const { loadApp } = require('navsim'); ${USE}`,
    'use.mjs': `import { loadApp } from 'navsim'; ${USE}`,
    'App.js': `
      import { createStackNavigator } from '@react-navigation/stack';
      const Stack = createStackNavigator();
      export default () => (
        <Stack.Navigator><Stack.Screen name="Inbox" component={() => null} /></Stack.Navigator>
      );`,
  });
  // The one dependency is linked from the checkout, so that no registry is needed.
  const packages = [pack(project), packagePath('node_modules', 'esbuild')];
  const flags = ['--offline', '--ignore-scripts', '--no-audit', '--no-fund'];
  asUser('npm', ['install', ...flags, ...packages], project);
  const modules = join(project, 'node_modules');
  expect(readdirSync(modules).filter((name) => name[0] !== '.')).toEqual(['esbuild', 'navsim']);

  const navsim = (line) => asUser(join(modules, '.bin', 'navsim'), line.split(' '), project);
  navsim('init');
  const [, schema] = /\$schema=(.*)/.exec(readFileSync(join(project, 'navsim.yaml'), 'utf8'));
  expect(existsSync(join(project, schema))).toBe(true);
  expect(navsim('run navsim.yaml --engine 5,6,7,8')).toContain('4 passed');
  expect(navsim('run node_modules/navsim/scenarios')).toMatch(/\d+ passed/);
  expect(navsim('fuzz navsim.yaml --seed 1 --runs 20 --workers 2')).toContain('Nothing found');
  expect(navsim('explore navsim.yaml --to Post')).toContain('Open post');
  expect(navsim('conform --engine 7')).toContain('stack');
  expect(navsim('engines')).toContain('7.25.1');
  navsim('diff navsim.yaml --from 7 --to 7 --reporter html=diff.html');
  expect(readFileSync(join(project, 'diff.html'), 'utf8')).toContain('<script');
  navsim('import . --out app.yaml');
  expect(readFileSync(join(project, 'app.yaml'), 'utf8')).toContain('Inbox');
  for (const file of ['use.cjs', 'use.mjs']) {
    expect(asUser(process.execPath, [file], project)).toBe('Feed\n');
  }

  const notices = readFileSync(join(modules, 'navsim', 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['@react-navigation/core', 'react-navigation', 'react', 'ink', 'preact']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\\n\\n.{0,200}copyright`, 'ims'));
  }
});

test('the lockfile has no react-native, and names no registry', () => {
  const { packages } = JSON.parse(readFileSync(packagePath('package-lock.json'), 'utf8'));
  const entries = Object.entries(packages);
  expect(entries.filter(([path]) => path.endsWith('/react-native'))).toEqual([]);
  expect(entries.filter(([, { resolved }]) => resolved)).toEqual([]);
});

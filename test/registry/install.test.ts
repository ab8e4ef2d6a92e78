import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';
import { blocksOf } from '../docs/page.js';
import { tempFolder } from '../support/cli.js';
import { asUser, pack } from '../support/npm.js';

const OWN = { react: '18.3.1', '@react-navigation/core': '6.4.10' };

const SOURCES = {
  'a tarball': pack,
  // What is committed, built by npm in a clone.
  'a git URL': () => `git+${pathToFileURL(packagePath()).href}`,
};

function install(project, ...packages) {
  const flags = ['--save-dev', '--strict-peer-deps', '--no-audit', '--no-fund'];
  asUser('npm', ['install', ...flags, ...packages], project);
  return (name, line) =>
    asUser(join(project, 'node_modules', '.bin', name), line.split(' '), project);
}

test.each(Object.keys(SOURCES))('installs from %s beside React Navigation', (source) => {
  const project = tempFolder({ 'package.json': JSON.stringify({ dependencies: OWN }) });
  const run = install(project, SOURCES[source](project));
  expect(existsSync(join(project, 'node_modules', 'react-native'))).toBe(false);
  run('navsim', 'init');
  const output = run('navsim', 'run navsim.yaml --engine project,7');
  expect(output).toMatch(/2 passed.*core 6\.4\.10.*core 7\./s);
});

test("the API page's example passes under Jest and under Vitest", () => {
  const blocks = blocksOf(readFileSync(packagePath('docs', 'api.md'), 'utf8'));
  const files = Object.fromEntries(
    blocks.flatMap(({ file, text }) => (file ? [[file, text]] : [])),
  );
  const project = tempFolder({
    ...files,
    'package.json': '{ "babel": { "plugins": ["@babel/plugin-transform-modules-commonjs"] } }',
  });
  const tools = ['jest@29', '@babel/plugin-transform-modules-commonjs@7', 'vitest@4'];
  const run = install(project, pack(project), ...tools);
  for (const result of [run('jest', '--json'), run('vitest', 'run --globals --reporter=json')]) {
    expect(JSON.parse(result)).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
  }
});

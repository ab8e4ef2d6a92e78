import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { navsim, tempFolder } from '../support/cli.js';

const schemaPathIn = (file) => /\$schema=(\S+)/.exec(readFileSync(file, 'utf8'))[1];

test('init writes a scenario that passes with the command that it suggests', () => {
  const cwd = tempFolder();
  expect(navsim(['init'], { cwd }).stdout).toContain('navsim run navsim.yaml --engine 5,6,7,8');
  expect(navsim(['run', 'navsim.yaml', '--engine', '5,6,7,8'], { cwd }).status).toBe(0);
});

test('the schema line leads from the file to the schema', () => {
  const cwd = tempFolder();
  expect(navsim(['init', 'my tests/a.yml'], { cwd }).stdout).toContain('run "my tests/a.yml"');
  const path = schemaPathIn(join(cwd, 'my tests/a.yml'));
  const schema = path.startsWith('file:') ? new URL(path) : resolve(cwd, 'my tests', path);
  expect(JSON.parse(readFileSync(schema, 'utf8')).title).toContain('navsim');
});

test("the schema line prefers the project's own node_modules", () => {
  const cwd = tempFolder({ 'node_modules/navsim/dist/navsim.schema.json': '{}' });
  navsim(['init', 'tests/'], { cwd });
  expect(schemaPathIn(join(cwd, 'tests/navsim.yaml'))).toBe(
    '../node_modules/navsim/dist/navsim.schema.json',
  );
});

test.each([
  ['navsim.yaml', /already exists/],
  ['a.json', /must end in .yaml/],
  ['navsim.yaml/a.yaml', /part of its path is a file/],
])('init refuses %s and leaves what is there', (file, message) => {
  const cwd = tempFolder({ 'navsim.yaml': 'mine' });
  expect(navsim(['init', file], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readFileSync(join(cwd, 'navsim.yaml'), 'utf8')).toBe('mine');
});

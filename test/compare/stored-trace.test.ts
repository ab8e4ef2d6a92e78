import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diffFiles } from '../../src/compare/files/diff-files.js';
import { packagePath } from '../../src/system/package-root.js';
import { navsim, tempFolder } from '../support/cli.js';

const fixture = (name) => packagePath('fixtures', 'compare', name);

test('a trace that was stored in format 1 opens whole', () => {
  const cwd = tempFolder();
  navsim(['run', fixture('stored.yaml'), '--reporter', 'json=now.json'], { cwd });
  const against = (file) => navsim(['diff', fixture('stored.trace.json'), file], { cwd }).status;
  expect([against('now.json'), against(fixture('stored.7.snap.json'))]).toEqual([0, 0]);
  expect(against(fixture('before.json'))).toBe(1);
});

test.each([
  ['4', '4.4.4', undefined],
  ['expo-52', '4.0.22', 'outcome'],
  ['expo-router@4.0.22', '4.0.22', 'outcome'],
])('only 1 to 4 are excused an unhandled step that changes nothing: %s', (id, release, kind) => {
  const folder = tempFolder();
  const [before, after] = ['handled', 'unhandled'].map((outcome) => {
    const frames = [{ step: 'goBack', outcome, state: null, events: [] }];
    const file = join(folder, `${outcome}.json`);
    writeFileSync(file, JSON.stringify({ scenario: 'Back', engine: { id, release }, frames }));
    return file;
  });
  expect(diffFiles({ before, after }).pairs[0].difference?.kind).toBe(kind);
});

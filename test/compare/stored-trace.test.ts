import { expect, test } from 'vitest';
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

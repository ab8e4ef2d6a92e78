import { expect, test } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';
import { navsim, tempFolder } from '../support/cli.js';

test('bisecting goBack then navigate in one handler from 7.0.0 to 7.0.4 names 7.0.1', () => {
  const file = packagePath('fixtures', 'compare', 'one-handler.yaml');
  const { status, stdout, stderr } = navsim(
    ['bisect', file, '--good', '7.0.0', '--bad', '7.0.4', '--reporter', 'json'],
    { env: { NAVSIM_CACHE_DIR: tempFolder() } },
  );
  expect(stderr).toContain('7.0.4 bad (3 releases left)');
  expect([status, JSON.parse(stdout).firstBad]).toEqual([0, '7.0.1']);
});

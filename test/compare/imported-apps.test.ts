import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diffApp } from '../../src/compare/app/diff-app.js';
import { importApp } from '../../src/import/index.js';
import { enginesOf, fixture } from './support.js';

test.each(readdirSync(fixture('apps')))('%s differs where its expected.json says', async (name) => {
  const folder = join(fixture('apps'), name);
  const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const { differences, calls } = await diffApp(importApp(folder), await enginesOf(6, 7));
  expect(differences.map(({ source }) => source)).toEqual(expected.differences);
  expect(calls.total).toBeGreaterThan(0);
});

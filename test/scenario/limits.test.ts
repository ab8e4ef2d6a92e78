import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadApp, loadScenarios } from '../../src/scenario/index.js';
import { LIMITS } from '../../src/scenario/limits.js';
import { tempFolder } from '../support/cli.js';
import { HEAD, parse, problemsOf, summariesOf } from './support.js';

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const aliases = (count, copies) =>
  `${HEAD}- setParams:\n    a0: &a0 x\n${lines(count, (n) => `    a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(copies)}]`)}`;

test.each([
  ['aliases that multiply', aliases(30, 9), /1,200,000 values/],
  ['nesting', `app: ${'['.repeat(50_000)}`, /nested deeper/],
  ['nesting in JSON', '['.repeat(50_000), /nested deeper/],
  ['nesting through aliases', aliases(LIMITS.nesting, 1), /nested deeper/],
  ['one long list', `app: [${'a,'.repeat(LIMITS.separators)}]`, /600,000 keys and items/],
  ['long text', `name: ${'a'.repeat(LIMITS.textLength + 1)}`, /1,000,000 characters/],
  ['documents', '---\n'.repeat(LIMITS.documents + 1), /more documents/],
  ['steps', HEAD + '- pop\n'.repeat(LIMITS.steps + 1), /more steps/],
  ['times', `${HEAD}- { pop: , times: 1001 }`, /limit of 1,000/],
  ['times in a batch', `${HEAD}- { batch: [{ pop: , times: 101 }], times: 100 }`, /10,000\./],
  [
    'times in a button',
    `${HEAD.replace('goBack', '{ pop: , times: 101 }')}- { tap: Save, times: 100 }`,
    /10,000\./,
  ],
  ['calls in all', HEAD + '- { pop: , times: 1000 }\n'.repeat(1001), /^1009:3 .*1,000,000/],
])('past the limit on %s, a file is refused', (_, text, summary) => {
  expect(summariesOf(text)).toEqual([expect.stringMatching(summary)]);
});

test('a large file is refused', () => {
  const file = join(tempFolder({ 'a.yaml': '' }), 'a.yaml');
  truncateSync(file, LIMITS.fileBytes + 1);
  expect(summariesOf(() => loadScenarios(file))).toEqual([expect.stringContaining('32 MB')]);
});

test('a long chain of extends is refused', () => {
  const links = Array.from({ length: 60 }, (_, n) => [`${n}.yaml`, `extends: ${n + 1}.yaml`]);
  const folder = tempFolder({ ...Object.fromEntries(links), '60.yaml': 'type: stack' });
  expect(summariesOf(() => loadApp(join(folder, '0.yaml')))[0]).toContain('limit of 50');
  expect(loadApp(join(folder, '10.yaml')).app.navigators).toHaveLength(1);
});

test('reading stops after a hundred problems', () => {
  expect(problemsOf(HEAD + '- gobak\n'.repeat(500))).toHaveLength(LIMITS.problems + 1);
});

test('a list of steps that is parsed in pieces keeps its order, anchors and positions', () => {
  const step = (n) => `  - setParams: { n: ${n}, first: *first }\n    times: 2`;
  const text = `${HEAD}  - wait: &first 5\n${lines(9_000, step)}\nname: Long`;
  const { name, steps } = parse(text);
  expect(name).toBe('Long');
  expect(steps.slice(1).map(({ action, at }) => [action.params, action.times, at.line])).toEqual(
    Array.from({ length: 9_000 }, (_, n) => [{ n, first: 5 }, 2, 10 + 2 * n]),
  );
  expect(summariesOf(text.replace('n: 8000,', 'n: @,'))[0]).toMatch(/^16010:21 /);
});

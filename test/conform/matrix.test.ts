import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadCatalogue } from '../../src/conform/catalogue.js';
import { prepare } from '../../src/conform/observe.js';
import { prepareMatrix } from '../../src/conform/versions.js';
import { openEngine } from '../../src/engines/index.js';
import { MAJORS } from '../../src/model/engine-id.js';
import { renderMarkdown } from '../../src/report/conform/markdown.js';
import { notesOf } from '../../src/report/matrix-notes.js';
import { packagePath } from '../../src/system/package-root.js';

const engines = await Promise.all(MAJORS.map((id) => openEngine(id)));
const matrix = (await prepareMatrix(engines))();
const rowOf = (name) => matrix.rows.find((row) => row.name === name);
const verdicts = (name) =>
  rowOf(name)
    .cells.map(({ verdict }) => verdict[0])
    .join('');

test('reports/conformance.md is current (npm run conformance rewrites it)', () => {
  const committed = readFileSync(packagePath('reports', 'conformance.md'), 'utf8');
  expect(committed.replaceAll('\r\n', '\n')).toBe(renderMarkdown(matrix));
});

test('each behaviour has a name, a sentence, and one scenario for an engine at most', () => {
  const catalogue = loadCatalogue();
  expect(catalogue.length).toBeGreaterThanOrEqual(60);
  for (const { name, statement, scenarios } of catalogue) {
    expect(name).toMatch(/^[a-z]+(-[a-z]+)*$/);
    expect(statement).toMatch(/^\S.*\.$/);
    const ids = scenarios.flatMap(({ engines = MAJORS }) => engines);
    expect(ids, name).toEqual([...new Set(ids)]);
    for (const scenario of scenarios) {
      expect(scenario.name).toBe(`${name}: ${statement}`);
      expect(scenario.steps.at(-1).expect, name).not.toEqual([]);
    }
  }
});

test('each statement is true of some version', () => {
  const untrue = matrix.rows.filter(({ name }) => !verdicts(name).includes('h'));
  expect(untrue.map(({ name }) => name)).toEqual([]);
});

test('a cell differs only at the last step, which is the one that its statement is about', () => {
  for (const { name, scenarios, cells } of matrix.rows) {
    for (const { verdict, trace } of cells) {
      if (verdict !== 'differs') continue;
      expect(trace.frames.length - 1, name).toBe(scenarios[0].steps.length);
      expect(trace.frames.at(-1).outcome, name).not.toBe('threw');
    }
  }
});

test.each([
  ['navigate-stays', 'dhhhhhhh'],
  ['navigate-does-not-go-back', 'hdddddhh'],
  ['go-back-twice', 'ddddhhhh'],
  ['tabs-back-default', 'dddddhhh'],
  ['no-name-into-sibling', 'ddddddhh'],
  ['replace-bubbles', 'ddddhhhh'],
  ['get-id-moves', 'aaaaddhd'],
  ['pop-to', 'aaaaaahh'],
  ['switch-resets', 'hhhhaaaa'],
])('%s agrees with the recordings', (name, expected) => {
  expect(verdicts(name)).toBe(expected);
});

test('a cell says what happens instead, or what is lacking', () => {
  expect(notesOf(rowOf('tabs-back-default').cells, MAJORS)).toEqual([
    { where: '1-4', note: 'the focus is on `Search`' },
    { where: '5', note: 'the focus is on `Inbox`' },
  ]);
  expect(rowOf('pop-to').cells[5].note).toBe('`popTo` is not available');
  expect(rowOf('switch-resets').cells[6].note).toMatch(/needs React Navigation 1 to 4/);
});

test('a no-op that 1 to 4 call unhandled is no difference', async () => {
  const step = { action: { verb: 'popToTop' }, expect: [{ shape: 'Home' }] };
  const [scenario] = rowOf('pop-to-top').scenarios;
  const run = await prepare({ scenarios: [{ ...scenario, steps: [step] }] }, engines[3]);
  const { verdict, trace } = run();
  expect([verdict, trace.frames[1].outcome]).toEqual(['holds', 'unhandled']);
});

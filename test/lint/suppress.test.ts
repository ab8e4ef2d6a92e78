import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBaseline, readBaselineToUpdate, writeBaseline } from '../../src/lint/baseline.js';
import { isIgnored } from '../../src/lint/ignore-comment.js';
import { suppressAll } from '../../src/lint/suppress.js';
import { tempFolder } from '../support/cli.js';
import { checkCode, root, screen } from './support.js';

test.each([
  ['// navsim-ignore\nCALL', true],
  ['{/* navsim-ignore */}\nCALL', true],
  ['// navsim-ignore: it is declared by the host app\nCALL', true],
  ['// navsim-ignore back-trap, unknown-screen\nCALL', true],
  ['// navsim-ignore\n// @ts-expect-error\nCALL', true],
  ['onPress={() => { // navsim-ignore\nCALL', true],
  ['CALL // navsim-ignore', true],
  ['// navsim-ignore back-trap -- not an unknown-screen\nCALL', false],
  ['// navsim-ignore\nother();\nCALL', false],
  ['other(); // navsim-ignore\nCALL', false],
  ['// navsim-ignored\nCALL', false],
  ["log('// navsim-ignore'); CALL", false],
])('%j ignores the call: %s', (text, expected) => {
  const lines = text.split('\n');
  const ids = ['unknown-screen', 'back-trap'];
  expect(isIgnored(lines, lines.length, 'unknown-screen', ids)).toBe(expected);
});

const appWith = (...calls) =>
  `${calls.map((call, at) => screen(`S${at}`, call)).join('\n')}
  ${root('Tabs', calls.map((_, at) => `S${at}`).join(' '))}`;
const GONE = "navigation.navigate('Gone')";
const ENTRY = { file: 'App.jsx', rule: 'unknown-screen', subject: 'Gone' };

test('a baseline and a fingerprint survive moved and reformatted code', async () => {
  const before = await checkCode(appWith(GONE));
  const { baseline } = suppressAll(before, []);
  expect(baseline).toEqual([ENTRY]);
  const after = await checkCode(`\n\n${appWith('navigation.navigate(\n"Gone", { a: 1 })')}`, {
    baseline,
  });
  expect(after).toMatchObject({ ok: true, findings: [], unusedBaseline: [] });
  expect(after.suppressed[0].fingerprint).toBe(before.findings[0].fingerprint);
});

test('an entry covers one finding, and one that covers none is listed', async () => {
  const stale = { ...ENTRY, subject: 'Fixed' };
  const result = await checkCode(appWith(GONE, GONE), { baseline: [ENTRY, stale] });
  expect(result).toMatchObject({
    ok: false,
    findings: [{}],
    suppressed: [{}],
    unusedBaseline: [stale],
  });
  expect(result.findings[0].fingerprint).not.toBe(result.suppressed[0].fingerprint);
  expect(suppressAll(result, [ENTRY, stale]).baseline).toEqual([ENTRY, ENTRY]);
});

test('the entries of a file that does not parse are kept', async () => {
  const baseline = [{ ...ENTRY, file: 'Broken.jsx' }];
  const calls = Array(3).fill("navigation.navigate('S0')");
  const files = { 'Broken.jsx': 'export const a = (navigation.navigate <' };
  const result = await checkCode(`import './Broken'; ${appWith(...calls)}`, { baseline, files });
  expect(result).toMatchObject({ ok: true, unusedBaseline: [] });
  expect(suppressAll(result, baseline).baseline).toEqual(baseline);
});

test('a baseline is read as it was written', () => {
  const file = join(tempFolder(), 'baseline.json');
  const entries = [ENTRY, { ...ENTRY, subject: 'Zażółć "x"\n' }];
  writeBaseline(file, entries);
  expect(readBaseline(file)).toEqual(entries);
});

test.each([
  ['{\n<<<<<<< ours\n"subject"', /:2:1: The baseline has a merge conflict/],
  ['{ "formatVersion": 2, "findings": [] }', /formatVersion is 2/],
  ['{ "formatVersion": 1, "findings": [\n{ "subject": "A" }] }', /:2:1: Entry 1 .* no "rule"/],
])('the damaged baseline %j is refused, and can be written again', (text, message) => {
  const file = join(tempFolder({ 'b.json': text }), 'b.json');
  expect(() => readBaseline(file)).toThrow(message);
  expect(readBaselineToUpdate(file)).toEqual([]);
});

test('a file that is no baseline is never replaced', () => {
  const file = join(tempFolder({ 'package.json': '{ "name": "app" }' }), 'package.json');
  expect(() => readBaselineToUpdate(file)).toThrow(/left as it is/);
  expect(readFileSync(file, 'utf8')).toBe('{ "name": "app" }');
});

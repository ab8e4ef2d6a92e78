import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { renderGithub } from '../../src/report/github.js';
import { renderHtml } from '../../src/report/html/page.js';
import { fromDelta, toDelta } from '../../src/report/html/state-delta.js';
import { renderJson } from '../../src/report/json.js';
import { renderJunit } from '../../src/report/junit.js';
import { tempFolder } from '../support/cli.js';
import { xmlElements } from '../support/xml.js';

const SEEDED = { seed: 1, numRuns: 200 };
const anyText = fc
  .array(fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.constantFrom(0xfffe, 0xffff, 0xd800)))
  .map((codes) => String.fromCharCode(...codes));

function text(render, cases, more = {}) {
  const report = { command: 'run', ok: false, headline: 'all done', cases: () => cases, ...more };
  return [...render(report)].join('');
}

const failure = (words) => ({
  suite: words,
  name: words,
  status: 'failed',
  message: words,
  details: words,
  at: { file: words, line: 3, column: 5 },
});

afterEach(() => vi.unstubAllEnvs());

describe('json', () => {
  test('reads back as what the report gave', () => {
    const check = (value) => {
      const fields = { summary: {}, gone: undefined, value, deep: [[[[value]]]] };
      const expected = JSON.stringify({ formatVersion: 1, command: 'run', ok: false, ...fields });
      expect(JSON.stringify(JSON.parse(text(renderJson, [], { json: () => fields })))).toBe(
        expected,
      );
    };
    fc.assert(fc.property(fc.jsonValue({ stringUnit: 'binary' }), check), SEEDED);
  });

  test('makes no long string of a long trace', () => {
    const results = [{ frames: Array(20_000).fill({ step: 'goBack' }) }];
    const pieces = [...renderJson({ json: () => ({ results }) })];
    expect(pieces.filter((piece) => piece.length > 100)).toEqual([]);
    expect(JSON.parse(pieces.join('')).results).toEqual(results);
  });
});

describe('junit', () => {
  test('is well-formed whatever the text', () => {
    const check = (words) => {
      const tags = xmlElements(text(renderJunit, [failure(words)])).map(({ tag }) => tag);
      expect(tags).toEqual(['testsuites', 'testsuite', 'testcase', 'failure']);
    };
    fc.assert(fc.property(anyText, check), SEEDED);
  });

  test('groups by suite and counts', () => {
    const cases = [
      { ...failure('a'), details: 'one\n<two>', seconds: 1.5 },
      { suite: 'b', name: 'x', status: 'review', message: 'computed name' },
      { suite: 'a', name: 'y', status: 'passed' },
    ];
    expect(xmlElements(text(renderJunit, cases))).toMatchObject([
      { tag: 'testsuites', tests: '3', failures: '1', skipped: '1', time: '1.500' },
      { tag: 'testsuite', name: 'a', tests: '2' },
      { tag: 'testcase', file: 'a', line: '3' },
      { tag: 'failure', message: 'a', text: 'one\n<two>' },
      { tag: 'testcase', name: 'y' },
      { tag: 'testsuite', name: 'b' },
      { tag: 'testcase', name: 'x' },
      { tag: 'skipped', message: 'To review: computed name' },
    ]);
  });

  test('is not green when the command failed without a failed case', () => {
    const skipped = [{ suite: 'a', name: 'x', status: 'skipped' }];
    expect(xmlElements(text(renderJunit, skipped))[0]).toMatchObject({ failures: '1' });
    expect(xmlElements(text(renderJunit, [], { ok: true }))[0]).toMatchObject({
      tests: '1',
      failures: '0',
    });
  });
});

describe('github', () => {
  test('gives one line for a failure whatever the text', () => {
    const line = /^::error file=[^,:\n]*,line=3,col=5,title=[^,:\n]*::[^\p{Cc}]*\n$/u;
    const check = (words) => line.test(text(renderGithub, [failure(words)]));
    fc.assert(fc.property(anyText, check), SEEDED);
  });

  test('escapes as the runner unescapes', () => {
    vi.stubEnv('GITHUB_WORKSPACE', '');
    expect(text(renderGithub, [{ ...failure('a: 5%, b'), details: 'c\nd' }])).toBe(
      '::error file=a%3A 5%25%2C b,line=3,col=5,title=a%3A 5%25%2C b::a: 5%25, b%0Ac%0Ad\n',
    );
  });

  test("prefers a button's source, found above the app file and told from the workspace", () => {
    const workspace = tempFolder({ 'mobile/src/Cart.tsx': '', 'mobile/nav/app.yaml': '' });
    vi.stubEnv('GITHUB_WORKSPACE', workspace);
    const at = { file: `${workspace}/mobile/nav/app.yaml`, line: 1, column: 1 };
    const entry = { name: 'Pay', status: 'review', at, source: 'src/Cart.tsx:42' };
    expect(text(renderGithub, [entry], { ok: true })).toBe(
      '::warning file=mobile/src/Cart.tsx,line=42,title=Pay::Pay\n',
    );
  });

  test('tells of a failure that no case accounts for', () => {
    expect(text(renderGithub, [])).toBe('::error title=navsim run::all done\n');
  });
});

describe('html', () => {
  const stacks = (count) => {
    const routes = Array.from({ length: count }, (_, at) => ({ key: `k${at}`, name: 'Item' }));
    return routes.map((_, index) => ({ type: 'stack', index, routes: routes.slice(0, index + 1) }));
  };

  test('a state survives being told as a change to any other', () => {
    const [one, two, three] = stacks(3);
    const tabs = (state, open) => ({
      type: 'drawer',
      index: 0,
      open,
      routes: [{ key: 'a', name: 'A', state }],
    });
    const states = [one, three, tabs(two, true), tabs(three), tabs(undefined)];
    for (const before of [undefined, ...states]) {
      for (const state of states) expect(fromDelta(toDelta(state, before), before)).toEqual(state);
    }
  });

  test('a growing stack is not written out at every step', () => {
    const frames = stacks(2000).map((state) => ({ state }));
    const page = text(renderHtml, [{ ...failure('a'), traces: [{ frames }] }]);
    expect(page.length).toBeLessThan(1_000_000);
  });
});

import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { renderGithub } from '../../src/report/github.js';
import { renderHtml } from '../../src/report/html/page.js';
import { fromDelta, toDelta } from '../../src/report/html/state-delta.js';
import { renderJson } from '../../src/report/json.js';
import { renderJunit } from '../../src/report/junit.js';
import { jobSummary } from '../../src/report/job-summary.js';
import { renderSarif } from '../../src/report/sarif.js';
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

beforeEach(() => vi.stubEnv('GITHUB_WORKSPACE', ''));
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
    const elements = xmlElements(text(renderJunit, cases, { seconds: 2 }));
    const totals = (tests, failures) => ({ tests, failures, errors: '0' });
    // Whole elements, since junit-10.xsd allows no other attributes.
    expect(elements.map(({ text, ...element }) => element)).toEqual([
      { tag: 'testsuites', name: 'navsim run', ...totals('3', '1'), time: '2.000' },
      { tag: 'testsuite', name: 'a', ...totals('2', '1'), skipped: '0', time: '1.500' },
      { tag: 'testcase', classname: 'a', name: 'a', time: '1.500' },
      { tag: 'failure', message: 'a' },
      { tag: 'testcase', classname: 'a', name: 'y' },
      { tag: 'testsuite', name: 'b', ...totals('1', '0'), skipped: '1' },
      { tag: 'testcase', classname: 'b', name: 'x' },
      { tag: 'skipped', message: 'To review: computed name' },
    ]);
    expect(elements[3].text).toBe('one\n<two>\nSource: a:3');
  });

  test('counts a skipped case as skipped', () => {
    const cases = [failure('a'), { suite: 'a', name: 'x', status: 'skipped' }];
    expect(xmlElements(text(renderJunit, cases))[1]).toMatchObject({ tests: '2', skipped: '1' });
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

  test('annotates the ten worst of each level, and counts the rest', () => {
    const many = (count, rule, status) => Array(count).fill({ name: rule, rule, status });
    const cases = [
      ...many(11, 'mild', 'review'),
      ...many(12, 'mild', 'failed'),
      ...many(1, 'bad', 'failed'),
    ];
    const rules = [{ id: 'bad' }, { id: 'mild' }];
    expect(text(renderGithub, cases, { rules }).trimEnd().split('\n')).toEqual([
      '::error title=bad::bad',
      ...Array(9).fill('::error title=mild::mild'),
      ...Array(10).fill('::warning title=mild::mild'),
      expect.stringMatching(/^::notice .*::Not annotated: 3 more errors and 1 more warning\./),
    ]);
  });

  test('keeps any text in one plain cell of the job summary', () => {
    const check = (words) => {
      const rows = text(jobSummary, [failure(words)])
        .split('\n')
        .filter((line) => line.startsWith('| Error'));
      expect(rows).toEqual([expect.stringMatching(/^(\| [^|<>[\]`*_\\\r]* ){5}\|$/u)]);
    };
    fc.assert(fc.property(anyText, check), SEEDED);
  });
});

describe('sarif', () => {
  const runOf = (cases, more) => JSON.parse(text(renderSarif, cases, more)).runs[0];
  const place = (uri, region) => ({ artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region });

  test('gives a finding its rule, its place and its steps', () => {
    const at = { file: 'app/(tabs)/[id] a.tsx', line: 4, column: 2 };
    const steps = [{ text: 'launch' }, { text: 'tap "Pay"', source: 'Cart.tsx:9' }];
    const finding = { status: 'review', rule: 'b', message: 'No [id].', hints: ['Use {0}.'] };
    const rules = ['a', 'b'].map((id) => ({ id, description: `About ${id}.` }));
    const run = runOf([{ ...finding, at, steps, fingerprint: 'f' }], { ok: true, rules });
    const physicalLocation = place('app/(tabs)/%5Bid%5D%20a.tsx', { startLine: 4, startColumn: 2 });
    const flow = [
      { physicalLocation, message: { text: 'launch' } },
      { physicalLocation: place('Cart.tsx', { startLine: 9 }), message: { text: 'tap "Pay"' } },
    ];
    expect(run.tool.driver.rules[1]).toMatchObject({ id: 'b', help: { text: 'About b.' } });
    expect(run.results).toEqual([
      {
        ruleId: 'b',
        ruleIndex: 1,
        level: 'warning',
        message: { text: 'No \\[id\\]. Use {{0}}.' },
        locations: [{ physicalLocation }],
        partialFingerprints: { 'navsim/v1': 'f' },
        codeFlows: [{ threadFlows: [{ locations: flow.map((location) => ({ location })) }] }],
      },
    ]);
  });

  test('gives fingerprints that outlast a moved line, and tell twins apart', () => {
    const printsAt = (line) =>
      runOf(
        Array(2).fill({ ...failure('a'), name: `Cart.tsx:${line}`, source: `Cart.tsx:${line}` }),
      ).results.map(({ partialFingerprints }) => partialFingerprints['navsim/v1']);
    expect(printsAt(3)).toEqual(printsAt(30));
    expect(new Set(printsAt(3)).size).toBe(2);
  });

  test('does not read as a clean run when the command failed with no finding', () => {
    expect(runOf([]).invocations).toMatchObject([{ executionSuccessful: false }]);
    expect(runOf([], { ok: true }).invocations).toMatchObject([{ executionSuccessful: true }]);
  });

  test('makes a valid address of any file name', () => {
    const check = (words) => {
      const [{ locations }] = runOf([failure(`a${words.replace(/[/\0]/g, '')}`)]).results;
      expect(locations[0].physicalLocation.artifactLocation.uri).toMatch(/^[\w%.!~*'()-]+$/);
    };
    fc.assert(fc.property(anyText, check), SEEDED);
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

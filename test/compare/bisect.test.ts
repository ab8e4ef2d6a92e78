import semver from 'semver';
import { expect, test } from 'vitest';
import { bisect } from '../../src/compare/bisect.js';
import { ReleaseError, unloadable } from '../../src/engines/releases/release-error.js';
import { bisectReport } from '../../src/report/compare/bisect-report.js';
import { renderGithub } from '../../src/report/github.js';
import { renderHtml } from '../../src/report/html/page.js';
import { renderJunit } from '../../src/report/junit.js';
import { PLAIN } from '../../src/report/terminal.js';
import { xmlElements } from '../support/xml.js';
import { enginesOf, scenarioOf } from './support.js';

const APP = '{ type: stack, screens: [A, B] }';
const goesBack = scenarioOf(APP, '[navigate: B, { navigate: A, expect: { shape: A } }]');
const RELEASES = Array.from({ length: 12 }, (_, patch) => `7.0.${patch}`);

/** Releases that behave as 6 before `change`, and as 7 from there on. */
async function registryWith(change, errors = {}) {
  const { from, to } = await enginesOf(6, 7, { simulate: true });
  return {
    list: async (range) => RELEASES.filter((release) => semver.satisfies(release, range)),
    async open(release) {
      if (errors[release]) throw errors[release];
      const engine = semver.lt(release, change) ? from : to;
      return { info: { ...engine.info, release }, load: (app) => engine.load(app) };
    },
  };
}

const ENDS = { good: '7.0.0', bad: '7.0.11' };

test.each(RELEASES.slice(1))('%s is named after at most six runs', async (change) => {
  const { firstBad, lastGood, attempts } = await bisect(
    [goesBack],
    await registryWith(change),
    ENDS,
  );
  expect([lastGood, firstBad]).toEqual([RELEASES[RELEASES.indexOf(change) - 1], change]);
  expect(attempts.length).toBeLessThanOrEqual(6);
});

test('a release that cannot load is stepped over, and named if it could be the one', async () => {
  const errors = { '7.0.5': unloadable('7.0.5', 'a file is missing') };
  const told = [];
  const onAttempt = ({ release, verdict }) => told.push(`${release} ${verdict}`);
  const far = await bisect([goesBack], await registryWith('7.0.9', errors), { ...ENDS, onAttempt });
  expect(far).toMatchObject({ firstBad: '7.0.9', untested: [] });
  expect(told.slice(0, 3)).toEqual(['7.0.0 good', '7.0.11 bad', '7.0.5 skipped']);
  const near = await bisect([goesBack], await registryWith('7.0.5', errors), ENDS);
  expect(near).toMatchObject({ lastGood: '7.0.4', firstBad: '7.0.6', untested: ['7.0.5'] });
  expect(bisectReport(near).pretty(PLAIN)).toContain('7.0.5 could not be tried');
});

test('a registry that cannot be reached ends the search', async () => {
  const errors = { '7.0.5': new ReleaseError('unreachable', 'No network.', 'Connect.') };
  await expect(bisect([goesBack], await registryWith('7.0.9', errors), ENDS)).rejects.toThrow(
    'No network.',
  );
});

test.each([
  ['7.0.0', ENDS, 'already fails on the good release, 7.0.0'],
  ['7.1.0', ENDS, 'passes on the bad release too, 7.0.11'],
  ['7.0.5', { good: '7.0.11', bad: '7.0.0' }, 'must be older than the bad one'],
])('both ends are checked first (%s)', async (change, ends, message) => {
  await expect(bisect([goesBack], await registryWith(change), ends)).rejects.toThrow(message);
});

test('of several scenarios, one that always fails is no guide', async () => {
  const broken = scenarioOf(APP, '[expect: { focused: B }]');
  const { firstBad } = await bisect([broken, goesBack], await registryWith('7.0.7'), ENDS);
  expect(firstBad).toBe('7.0.7');
});

test('every reporter names the release', async () => {
  const report = bisectReport(await bisect([goesBack], await registryWith('7.0.3'), ENDS));
  const text = (render) => [...render(report, PLAIN)].join('');
  const named = 'The first bad release is @react-navigation/core 7.0.3';
  expect([report.ok, report.json().firstBad]).toEqual([true, '7.0.3']);
  expect(report.pretty(PLAIN)).toContain(named);
  expect(xmlElements(text(renderJunit)).at(-1).text).toContain(named);
  expect(text(renderGithub)).toMatch(/^::warning file=test\.yaml,line=2,.*::The first bad/);
  expect(text(renderHtml)).toContain('core 7.0.3');
});

import { expect, test } from 'vitest';
import { checkCode, root, screen } from './support.js';

const computed = `${screen('Feed', "navigation.navigate('Post')")}
  ${screen('Post', 'navigation.navigate(api.next)')}
  ${screen('Mail', 'navigation.navigate(api.last)')}
  ${root('Tabs', 'Feed Post Mail')}`;

test('an app with no finding fails if too few calls were judged, and they are listed', async () => {
  const { ok, findings, coverage } = await checkCode(computed);
  expect([ok, findings]).toEqual([false, []]);
  expect(coverage).toMatchObject({
    calls: 3,
    judged: 1,
    notJudged: [{ source: 'App.jsx:2' }, { source: 'App.jsx:3' }],
  });
  expect((await checkCode(computed, { minCoverage: 33 })).ok).toBe(true);
});

test('so does one whose screens are mostly out of sight', async () => {
  const { ok, coverage } = await checkCode(root('Stack', 'Feed: Post:api.Post Mail:api.Mail'));
  expect([ok, coverage.screensRead]).toEqual([false, 1]);
  expect(coverage.notJudged.map(({ code }) => code)).toEqual(['Post', 'Mail']);
});

test('a file that does not parse is named, its calls count, and the rest is checked', async () => {
  const files = { 'Old.jsx': "navigation.navigate('Feed');\nconst = ;" };
  const code = `${screen('Feed', "navigation.navigate('Pots')")} ${root('Stack', 'Feed Post:')}`;
  const { findings, coverage } = await checkCode(code, { files });
  expect(findings).toHaveLength(1);
  expect(coverage).toMatchObject({ calls: 2, judged: 1, filesSkipped: 1 });
  expect(coverage.notJudged[0]).toMatchObject({ kind: 'file', source: 'Old.jsx:2' });
});

test('so does one whose calls go through a package, where none can be counted', async () => {
  const code = `${screen('Feed', "api.open('A')")} ${root('Stack', 'Feed A: B: C: D: E: F:')}`;
  const { ok, coverage } = await checkCode(code);
  expect([ok, coverage.calls]).toEqual([false, 0]);
  expect(coverage.shortfall).toContain('No call was found that opens 6 of 7 screens');
});

import { expect, test } from 'vitest';
import { checkRoutes, page } from '../expo-support.js';

test('a group that does not exist is named, with the groups that the page has', async () => {
  const { findings } = await checkRoutes({
    index: page(
      "router.push('/(app)/diary')",
      "router.push('/(b)/diary')",
      "router.push('/diary')",
    ),
    '(a,b)/diary': '',
  });
  expect(findings).toMatchObject([
    { rule: 'unknown-group', source: 'app/index.jsx:1', fix: 'Did you mean "/(a)/diary"?' },
  ]);
});

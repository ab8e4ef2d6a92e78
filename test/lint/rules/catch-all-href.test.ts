import { expect, test } from 'vitest';
import { page, verdictOfRoutes } from '../expo-support.js';

test('a catch-all is reported only where another page was likely meant', async () => {
  const routes = {
    index: page(
      "router.push('/docs/intro/setup')",
      'router.push(`/docs/${api.slug}`)',
      "router.push('/docs/serch')",
      "router.push('/nowhere')",
    ),
    ...{ 'docs/[...slug]': '', 'docs/search': '', '[...rest]': '' },
  };
  expect(await verdictOfRoutes(routes)).toEqual([
    'index:3 warning catch-all-href',
    'index:4 warning catch-all-href',
  ]);
});

test('a catch-all at the root that reads its path is a page like any other', async () => {
  const routes = {
    index: page("router.push('/about/team')"),
    '[...path]': 'export default () => <View id={useLocalSearchParams().path} />;',
  };
  expect(await verdictOfRoutes(routes)).toEqual([]);
});

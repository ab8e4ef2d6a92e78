import { expect, test } from 'vitest';
import { page, STACK, tabsOf, verdictOfRoutes } from '../expo-support.js';

test('only a call that leaves the anchor out of a tab is reported', async () => {
  const routes = {
    _layout: tabsOf('index', 'seeds'),
    index: page(
      "router.push('/seeds/7')",
      "router.push('/seeds/7', { withAnchor: true })",
      "router.push('/seeds')",
    ),
    'seeds/_layout': `export const unstable_settings = { anchor: 'index' }; ${STACK}`,
    'seeds/index': page("router.replace('/seeds/1')"),
    'seeds/[id]': '',
  };
  expect(await verdictOfRoutes(routes)).toEqual(['index:1 warning skipped-anchor']);
});

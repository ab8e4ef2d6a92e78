import { expect, test } from 'vitest';
import { page, STACK, TABS, verdictOfRoutes } from '../expo-support.js';

test('an href that leaves the tab for another copy of a shared route is reported', async () => {
  const routes = {
    _layout: TABS,
    ...{ '(home,search)/_layout': STACK, '(home,search)/actors/[id]': '', '(home)/index': '' },
    '(search)/search': page(
      "router.push('/actors/1')",
      "router.push('/(search)/actors/1')",
      "router.push('/(home)/actors/1')",
    ),
  };
  expect(await verdictOfRoutes(routes)).toEqual([]);
});

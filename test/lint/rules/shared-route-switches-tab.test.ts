import { expect, test } from 'vitest';
import { openEngine } from '../../../src/engines/index.js';
import { page, STACK, tabsOf, verdictOfRoutes } from '../expo-support.js';

test('an href that leaves the tab for another copy of a shared route is reported', async () => {
  const routes = {
    '(tabs)/_layout': tabsOf('(home)', '(search)'),
    '(tabs)/(home,search)/_layout': STACK,
    '(tabs)/(home,search)/actors/[id]': '',
    '(tabs)/(home)/index': '',
    '(tabs)/(search)/search': page("router.push('/actors/1')", "router.push('/cast')"),
    cast: page(
      "router.dismissTo('/actors/1')",
      "router.dismissTo('/(tabs)/(search)/actors/1')",
      "router.dismissTo('/(tabs)/(home)/actors/1')",
    ),
  };
  expect(await verdictOfRoutes(routes)).toEqual(['cast:1 warning shared-route-switches-tab']);
});

test('before SDK 52, a tab under a folder with no layout is not kept', async () => {
  const routes = {
    '(in)/(tabs)/_layout': tabsOf('(home)', '(search)'),
    '(in)/(tabs)/(home,search)/_layout': STACK,
    '(in)/(tabs)/(home,search)/actors/[id]': '',
    '(in)/(tabs)/(home)/index': '',
    '(in)/(tabs)/(search)/index': page("router.push('/actors/1')"),
  };
  const engine = await openEngine('expo-59');
  expect(await verdictOfRoutes(routes, { version: '~3.5.24', engine })).toEqual([
    '(in)/(tabs)/(search)/index:1 warning shared-route-switches-tab',
  ]);
});

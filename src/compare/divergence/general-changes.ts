/*
 * Causes that hold between any two releases, since they say only which part of the library was
 * seen to differ. They come after the changes that are known by version.
 */
import { isHost, allRoutes } from '../../model/tree.js';
import { goesBack, wasInTabs, type Change } from './evidence.js';

export const GENERAL_CHANGES: readonly Change[] = [
  {
    id: 'removal-guards',
    message: 'The two versions ask different screens whether they may be removed.',
    isShownBy: ({ call, older, newer }) =>
      !/Press$/.test(call.verb) &&
      (older.result.outcome === 'prevented') !== (newer.result.outcome === 'prevented'),
  },
  {
    id: 'item-press',
    message:
      "A press on a tab or a drawer's item does something else in the two versions: it carries other params, mounts other screens or reads other options.",
    isShownBy: ({ call }) => call.verb === 'tabPress' || call.verb === 'drawerItemPress',
  },
  {
    id: 'link',
    message: 'The two versions turn this link into different states or actions.',
    isShownBy: ({ call }) => call.verb === 'openUrl',
  },
  {
    id: 'screens-change',
    message:
      "When a navigator's list of screens changes, the two versions keep or focus different routes.",
    isShownBy: ({ call }) => call.verb === 'set',
  },
  {
    id: 'restart',
    message: 'The two versions restore the saved state differently.',
    isShownBy: ({ call }) => call.verb === 'restart',
  },
  {
    id: 'tab-history',
    message: 'The steps before this one left the tabs or the drawer with a different back history.',
    isShownBy: ({ call, older }) =>
      goesBack(call) && older.level?.type !== 'stack' && wasInTabs(older, () => true),
  },
  {
    id: 'old-screen-param',
    message:
      'The two versions differ in when they act again on the `screen` param that opened a navigator.',
    isShownBy: ({ hosts, older }) =>
      allRoutes(older.after).some(
        (route) =>
          route.name === hosts.at(-1) && isHost(route) && route.params?.screen !== undefined,
      ),
  },
];

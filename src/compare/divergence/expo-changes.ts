/* The known changes between Expo's SDKs. */
import { isTargetCall } from '../../model/action.js';
import { thrownIn } from '../../model/action-result.js';
import { NOT_FOUND } from '../../model/routes.js';
import { allRoutes, focusedRoute } from '../../model/tree.js';
import { goesBack, isShorter, lostParams, wasInTabs, type Change } from './evidence.js';

export const EXPO_CHANGES: readonly Change[] = [
  {
    id: 'href-matches-nothing',
    message:
      'The href matches no route, and these SDKs keep different screens under the built-in not-found screen.',
    isShownBy: ({ older, newer }) =>
      [older, newer].some(({ after }) => focusedRoute(after)?.name === NOT_FOUND),
  },
  {
    id: 'href-pushes-a-copy',
    capabilities: ['navigateMovesToTop'],
    message:
      'From SDK 53 on, a call no longer moves a screen that is in the stack to its top: it pushes a copy.',
    isShownBy: ({ older, newer }) => isShorter(older, newer),
  },
  {
    id: 'replace-in-tabs',
    capabilities: ['replaceKeepsTabHistory'],
    message:
      'From SDK 53 on, a replace that changes the tab also takes a tab out of the back history.',
    isShownBy: ({ call, older }) => goesBack(call) && wasInTabs(older, () => true),
  },
  {
    id: 'protected-index',
    capabilities: ['screenNamesIndex'],
    message: 'From SDK 56 on, a Protected screen named x guards the file x/index too.',
    isShownBy: ({ older: { level } }) =>
      level?.routes.some(({ screen }) => screen?.if && screen.localName?.endsWith('/index')) ??
      false,
  },
  {
    id: 'anchor-must-exist',
    capabilities: ['singleReducer'],
    message: 'From SDK 58 on, a layout throws if its anchor or initialRouteName names no route.',
    isShownBy: ({ older, newer }) =>
      older.result.outcome !== 'threw' &&
      /anchor|initial ?route/i.test(thrownIn(newer.result) ?? ''),
  },
  {
    id: 'before-remove',
    capabilities: ['singleReducer'],
    message: 'From SDK 58 on, there is no beforeRemove event to keep a screen from being removed.',
    isShownBy: ({ older, newer }) =>
      older.result.outcome === 'prevented' && newer.result.outcome !== 'prevented',
  },
  {
    id: 'dismiss-to-switches-tabs',
    capabilities: ['singleReducer'],
    message: 'From SDK 58 on, dismissTo switches to another tab, where it did nothing.',
    isShownBy: ({ call, older: { level } }) => call.verb === 'dismissTo' && level?.type !== 'stack',
  },
  {
    id: 'nested-params',
    capabilities: ['nestedScreenParam'],
    message: 'From SDK 58 on, a `screen` param no longer chooses the screen of a nested navigator.',
    isShownBy: ({ call }) => isTargetCall(call) && typeof call.params?.screen === 'string',
  },
  {
    id: 'undeclared-tab',
    capabilities: ['singleReducer'],
    message: 'From SDK 58 on, a tab that its layout does not declare cannot be reached.',
    isShownBy: ({ call, older: { level }, newer }) =>
      !goesBack(call) && level?.type === 'tabs' && level.index !== newer.level?.index,
  },
  {
    id: 'initial-params',
    capabilities: ['singleReducer'],
    message: 'From SDK 58 on, a screen does not get the initialParams of its layout.',
    isShownBy: ({ older, newer }) =>
      lostParams(older, newer) &&
      allRoutes(older.after).some(({ screen }) => screen?.initialParams),
  },
];

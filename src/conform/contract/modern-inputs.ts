import type { RawState, RouterOptions } from '../../engines/modern/types.js';
import type { NavigatorType } from '../../model/app.js';
import type { RawAction } from '../../model/action-result.js';
import { attempt } from '../../model/attempt.js';
import type { Params } from '../../model/json.js';

export const SCREENS = ['Home', 'List', 'Details'];

export function configsFor(type: NavigatorType): Params[] {
  const initial = { initialRouteName: 'List' };
  return type === 'stack' ? [{}, initial] : [{}, { ...initial, backBehavior: 'history' }];
}

export function optionsFor(routeNames: readonly string[]): RouterOptions {
  const routeParamList = routeNames.includes('Details') ? { Details: { page: 1 } } : {};
  return { routeNames, routeParamList, routeGetIdList: {} };
}

export const SCREEN_LISTS = [
  ['Home', 'Details'],
  ['Home', 'List'],
  ['List', 'Details'],
  ['Details', 'Help', 'List', 'Home'],
  ['SignIn', 'Help'],
];

/** As links, `reset` and older builds of an app leave them. */
export const PARTIAL_STATES = [
  { routes: [{ name: 'List' }] },
  { index: 1, routes: [{ name: 'Home' }, { name: 'Details', params: { id: 1 } }] },
  { index: 2, routes: [{ name: 'Home' }, { name: 'Removed' }, { name: 'List' }] },
  { index: 1, routes: [{ name: 'Home' }, { name: 'Removed' }] },
  { routes: [{ name: 'Removed' }] },
];

export const UNKNOWN_ACTIONS: readonly RawAction[] = [
  { type: 'UNKNOWN_ACTION' },
  { type: 'UNKNOWN_ACTION', payload: { name: 'List' } },
];

export function actionsFor(type: NavigatorType, { routes, index }: RawState): RawAction[] {
  const source = routes[index]?.key;
  const toEach = (type: string) => SCREENS.map((name) => ({ type, payload: { name } }));
  const own =
    type === 'stack'
      ? [
          ...['PUSH', 'REPLACE', 'POP_TO'].flatMap(toEach),
          ...[1, 5].map((count) => ({ type: 'POP', payload: { count } })),
        ]
      : toEach('JUMP_TO');
  return [
    ...toEach('NAVIGATE'),
    { type: 'NAVIGATE', payload: { name: 'Details', params: { id: 1 } } },
    { type: 'NAVIGATE', payload: { name: 'Elsewhere' } },
    { type: 'GO_BACK' },
    ...own,
    { type: 'PRELOAD', payload: { name: 'Details' } },
    { type: 'SET_PARAMS', payload: { params: { id: 1 } } },
    { type: 'RESET', payload: { index: 1, routes: [{ name: 'Home' }, { name: 'List' }] } },
  ].map((action) => ({ ...action, source }));
}

/** The router's actions that take no argument, such as `popToTop`, `openDrawer` and its own. */
export function bareActionsOf({ actionCreators }: Params): RawAction[] {
  return Object.values(Object(actionCreators)).flatMap((create) => {
    if (typeof create !== 'function' || create.length > 0) return [];
    // One that throws needs arguments after all.
    return attempt(() => create()) ?? [];
  });
}

/* The known changes between the majors of React Navigation. */
import { isTargetCall } from '../../model/action.js';
import { screensOf } from '../../model/app.js';
import { focusedLevels } from '../../model/tree.js';
import { endsOnEarlierRoute, goesBack, isGrown, isLostInChild, isShorter } from './evidence.js';
import { lacksMethod, lostParams, navigates, ownerOfOption, topOf, wasInTabs } from './evidence.js';
import { wasTakenAside, wentBack, type Change } from './evidence.js';

export const NAVIGATION_CHANGES: readonly Change[] = [
  {
    id: 'missing-method',
    message:
      'Only one of the two versions has this method. If the call is already written for that one, there is nothing to fix.',
    isShownBy: ({ older, newer }) => lacksMethod(older) !== lacksMethod(newer),
  },
  {
    id: 'router-interface',
    capabilities: ['legacyApi'],
    message: 'A custom router has another interface from 5 on, so one module cannot serve both.',
    isShownBy: ({ older, newer }) =>
      (older.result.outcome === 'threw') !== (newer.result.outcome === 'threw') &&
      focusedLevels(older.before).some(({ definition }) => definition?.router),
  },
  {
    id: 'navigate-by-key',
    capabilities: ['navigateByKey'],
    message: 'From 7 on, navigate takes no key: only getId tells two routes of one screen apart.',
    isShownBy: ({ call }) => call.verb === 'navigate' && call.key !== undefined,
  },
  {
    id: 'navigate-into-child',
    capabilities: ['actionsReachChildren'],
    message: 'From 7 on, a call no longer finds a screen in a child navigator by its bare name.',
    isShownBy: isLostInChild,
  },
  {
    id: 'action-into-child',
    capabilities: ['actionsReachChildren'],
    message:
      'From 7 on, an action that no parent takes no longer travels down to other navigators.',
    isShownBy: ({ older, newer }) => wasTakenAside(older) && newer.result.outcome === 'unhandled',
  },
  {
    id: 'navigate-into-unmounted',
    capabilities: ['legacyApi'],
    message: 'From 5 on, navigate cannot find a screen whose navigator is not mounted.',
    isShownBy: isLostInChild,
  },
  {
    id: 'get-id',
    capabilities: ['navigateGoesBack'],
    message:
      'From 7 on, navigate moves the screen with the same getId to the top of the stack, and no longer goes back to it.',
    isShownBy: ({ call, older, newer }) =>
      navigates(call) &&
      wentBack(older, newer) &&
      topOf(newer)?.screen?.getId !== undefined &&
      endsOnEarlierRoute(newer),
  },
  {
    id: 'navigate-no-longer-goes-back',
    capabilities: ['navigateGoesBack'],
    message: 'From 7 on, navigate no longer goes back to a screen in the stack: it pushes a copy.',
    isShownBy: ({ call, older, newer }) =>
      navigates(call) &&
      (wentBack(older, newer) || (older.result.outcome === 'prevented' && isGrown(older, newer))),
  },
  {
    id: 'navigate-goes-back',
    capabilities: ['navigateAlwaysPushes'],
    message: 'In 1, navigate always pushes. From 2 to 6, it goes to a screen already in the stack.',
    isShownBy: ({ call, older, newer }) => navigates(call) && isShorter(newer, older),
  },
  {
    id: 'nested-params',
    capabilities: ['nestedScreenParam'],
    message: 'Only from 5 on does a `screen` param choose the screen of a nested navigator.',
    isShownBy: ({ call }) => isTargetCall(call) && typeof call.params?.screen === 'string',
  },
  {
    id: 'params-not-passed-down',
    capabilities: ['legacyApi'],
    message: "From 5 on, a navigator's params are no longer passed to the screens inside it.",
    isShownBy: ({ call, hosts, older, newer }) =>
      isTargetCall(call) && hosts.includes(call.name ?? '') && lostParams(older, newer),
  },
  {
    id: 'params-not-merged',
    capabilities: ['navigateMergesParams'],
    message: "From 6 on, navigate and jumpTo replace a screen's params instead of merging them.",
    isShownBy: ({ call, older, newer }) =>
      (navigates(call) || call.verb === 'jumpTo') && lostParams(older, newer),
  },
  {
    id: 'nested-merge',
    capabilities: ['navigateOptions'],
    message:
      'Only from 7 on does `merge` beside a nested `screen` keep its params. If the call is already written for 7, there is nothing to fix.',
    isShownBy: ({ call, older, newer }) =>
      isTargetCall(call) &&
      JSON.stringify(call.params ?? {}).includes('"merge":true') &&
      lostParams(newer, older),
  },
  {
    id: 'back-behavior',
    capabilities: ['legacyApi', 'backFollowsHistory'],
    message:
      'The default backBehavior of tabs and drawers is initialRoute up to 4, history in 5 and firstRoute from 6 on.',
    isShownBy: ({ call, older: { level }, newer }) =>
      goesBack(call) &&
      level?.type !== 'stack' &&
      level?.definition?.backBehavior === undefined &&
      level?.index !== newer.level?.index,
  },
  {
    id: 'go-back-by-key',
    capabilities: ['legacyApi'],
    message:
      "Up to 4, goBack closes the route with a key, by default the caller's own. From 5 on, it goes back from the focus.",
    isShownBy: ({ call, older, newer }) =>
      call.verb === 'goBack' && older.result.outcome !== newer.result.outcome,
  },
  {
    id: 'unmount-on-blur',
    capabilities: ['unmountOnBlur'],
    message: 'Only 5 and 6 have the unmountOnBlur option, which resets a tab when it is left.',
    isShownBy: ({ older, newer }) =>
      (older.level === undefined) !== (newer.level === undefined) &&
      [older, newer].some(
        ({ after, level }) => level && ownerOfOption('unmountOnBlur', after, level),
      ),
  },
  {
    id: 'pop-to-top-on-blur',
    capabilities: ['popToTopOnBlur'],
    message: 'popToTopOnBlur, which pops the stack of a tab when it is left, acts only from 7 on.',
    isShownBy: ({ older: { after, level } }) =>
      level !== undefined && ownerOfOption('popToTopOnBlur', after, level) !== undefined,
  },
  {
    id: 'drawer-default-status',
    capabilities: ['drawerReturnsToDefault'],
    message: 'From 6 on, a drawer that is open by default returns to open, where 5 closed it.',
    isShownBy: ({ older }) => wasInTabs(older, ({ defaultStatus }) => defaultStatus === 'open'),
  },
  {
    id: 'drawer-stays-open',
    capabilities: ['navigateResetsDrawer'],
    message:
      'From 7 on, a drawer closes only when its own screen changes, and stays open after a call to the screen that it already shows.',
    isShownBy: ({ older, newer }) =>
      older.level?.type === 'drawer' && Boolean(older.level.open) !== Boolean(newer.level?.open),
  },
  {
    id: 'nested-prevent-remove',
    capabilities: ['guardsKeptRoutes'],
    message: 'From 7 on, a screen can also prevent its removal from inside a route that stays.',
    isShownBy: ({ older, newer }) =>
      newer.result.outcome === 'prevented' && older.result.outcome !== 'prevented',
  },
  {
    id: 'history-after-screens-change',
    capabilities: ['historyFollowsScreenChanges'],
    message:
      'From 7 on, tabs and drawers work out their focus and back history again when their list of screens changes.',
    isShownBy: ({ call, older }) =>
      (goesBack(call) || call.verb === 'set') &&
      wasInTabs(older, (one) =>
        [...one.groups, ...screensOf(one)].some((member) => member.if !== undefined),
      ),
  },
  {
    id: 'screen-param-not-initial',
    capabilities: ['screenParamIsInitialRoute'],
    message:
      "From 7 on, the `screen` param that opens a navigator no longer becomes its initialRouteName, so back leads to the navigator's own.",
    isShownBy: ({ call, older }) =>
      goesBack(call) && wasInTabs(older, ({ backBehavior }) => backBehavior === 'initialRoute'),
  },
  {
    id: 'link-from-root',
    capabilities: ['linksStartAtRoot'],
    message:
      'From 7 on, a link is sent to the root navigator, and goes back only to screens that hold a navigator.',
    isShownBy: ({ call }) => call.verb === 'openUrl',
  },
  {
    id: 'nested-state-params',
    capabilities: ['screenParamIsInitialRoute'],
    message:
      'From 7 on, `screen` and `state` params are applied once each, and no longer in the same order as nested state.',
    isShownBy: ({ call }) =>
      call.verb === 'reset' || call.verb === 'resetRoot'
        ? /"(screen|state)":/.test(JSON.stringify(call.state))
        : isTargetCall(call) && call.params?.state !== undefined,
  },
];

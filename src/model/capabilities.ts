/*
 * What each version can do. Code outside engines/ asks this table and never compares a version
 * number, since the numbers of one family of engines mean nothing in another.
 */

const FAMILY_NAMES = { navigation: 'React Navigation', expo: 'Expo SDK' } as const;
const NEWEST = { navigation: 8, expo: 59 } as const;

type Family = keyof typeof FAMILY_NAMES;

export interface Version {
  /** Absent for React Navigation. */
  readonly family?: Exclude<Family, 'navigation'>;
  /** React Navigation's major, or the Expo SDK. */
  readonly major: number;
}

/** A family that is left out lacks the capability. With no `last`, the newest version has it. */
type Versions = Partial<Record<Family, readonly [first: number, last?: number]>>;

const CAPABILITIES = {
  /** The `react-navigation` package, with route maps, `routeName` and no `@react-navigation/core`. */
  legacyApi: { navigation: [1, 4] },
  switchNavigator: { navigation: [1, 4] },
  reducer: { navigation: [1, 4] },
  conditionalScreens: { navigation: [5], expo: [53] },
  groups: { navigation: [6] },
  getId: { navigation: [5] },
  preventRemove: { navigation: [5], expo: [52] },
  /** Effects, listeners, and a screen's params in conditions. */
  effects: { navigation: [5], expo: [52] },
  drawerItemPress: { navigation: [5], expo: [52] },
  tabBarVisible: { navigation: [1, 5] },
  tabBarButton: { navigation: [5], expo: [52] },
  /** `tabBarStyle`, `tabBarItemStyle` and `drawerItemStyle`. */
  itemStyles: { navigation: [6], expo: [52] },
  navigationKey: { navigation: [6] },
  linkingConfig: { navigation: [5] },
  /** Before, a drawer is a tab router that `navigate('DrawerOpen')` moves. */
  drawerRouter: { navigation: [2], expo: [52] },
  /** An app can start from a state that it has saved. */
  savedState: { navigation: [1] },

  /** An app is `routes`, and a call can take an href. */
  hrefs: { expo: [52] },
  prefetch: { expo: [53] },
  dangerouslySingular: { expo: [53] },
  nativeTabs: { expo: [54] },
  /** A Screen named `x` declares the file `x/index`. */
  screenNamesIndex: { expo: [56] },
  /** A tab has no route in the state until it is visited. */
  tabsOnDemand: { expo: [58] },
  /** The router is one reducer over the whole tree, in place of React Navigation's routers. */
  singleReducer: { expo: [58] },
  /** An href of a screen that is in the stack moves that screen to the top. */
  navigateMovesToTop: { expo: [52, 52] },
  replaceKeepsTabHistory: { expo: [52, 52] },

  dismiss: { navigation: [2, 4], expo: [52] },
  jumpTo: { navigation: [5], expo: [52] },
  resetRoot: { navigation: [5] },
  popTo: { navigation: [7], expo: [52] },
  preload: { navigation: [7], expo: [52] },
  replaceParams: { navigation: [7], expo: [52] },
  pushParams: { navigation: [8] },

  /** `navigate` returns to a screen that is already in the stack. */
  navigateGoesBack: { navigation: [2, 6] },
  navigateAlwaysPushes: { navigation: [1, 1] },
  /** An action that no parent takes, or a bare name, goes on to child navigators. */
  actionsReachChildren: { navigation: [1, 6] },
  /** The default `backBehavior` is `history`. Before, it is `initialRoute`, and later `firstRoute`. */
  backFollowsHistory: { navigation: [5, 5] },
  unmountOnBlur: { navigation: [5, 6] },
  popToTopOnBlur: { navigation: [7], expo: [52] },
  /** `diff` knows every method that changed between two of these. */
  changesAreListed: { navigation: [5, 7] },
  /** Back and `navigate` return a drawer to its `defaultStatus`. Before, they close it. */
  drawerReturnsToDefault: { navigation: [6], expo: [52] },
  /** `navigate` closes the drawer even if the drawer's own screen stays. */
  navigateResetsDrawer: { navigation: [1, 6] },
  /** Screens inside a route that stays are asked whether they may be removed. */
  guardsKeptRoutes: { navigation: [7], expo: [52] },
  /** The `screen` param that opens a navigator stands in for its `initialRouteName`. */
  screenParamIsInitialRoute: { navigation: [5, 6] },
  linksStartAtRoot: { navigation: [7], expo: [52] },
  /** A navigator throws if it has no screen of the name that `initialRouteName` gives. */
  checksInitialRoute: { navigation: [7] },
  navigateByKey: { navigation: [1, 6] },
  navigateMergesParams: { navigation: [1, 5] },
  /** `navigate(name, params, { merge, pop })`. */
  navigateOptions: { navigation: [7], expo: [52] },
  /** `navigate('Parent', { screen, params })`. */
  nestedScreenParam: { navigation: [5], expo: [52, 57] },

  lazyPerScreen: { navigation: [6], expo: [52] },
  presentation: { navigation: [6], expo: [52] },
  stackMode: { navigation: [1, 5] },
  /** `@react-navigation/stack` still acts on it, though native-stack does not. */
  deprecatedStackMode: { navigation: [6, 6] },
  inactiveBehavior: { navigation: [8] },
  repeatedPressBehavior: { navigation: [7, 7], expo: [52] },
  tabSelectionEnabled: { navigation: [8] },
  drawerItemPressEvent: { navigation: [6], expo: [52] },
  drawerDefaultStatus: { navigation: [5], expo: [52] },
  navigatorId: { navigation: [6, 7], expo: [52] },
  navigationInChild: { navigation: [7, 7] },
  lastUnhandled: { navigation: [7] },
  /** On any screen, and not only on a navigator's first. */
  initialParams: { navigation: [3], expo: [52] },
  mergeArgument: { navigation: [5], expo: [52] },
  /** Values of `backBehavior`. The first is for `order` too. */
  backByHistory: { navigation: [3], expo: [52] },
  backToFirstRoute: { navigation: [5], expo: [52] },
  backByFullHistory: { navigation: [7], expo: [52] },

  /** A navigator's state is brought up to date only while it is mounted. */
  stateFollowsMounting: { navigation: [5], expo: [52] },
  /** The history of tabs ends with the focused tab after any action that moves the focus. */
  historyFollowsFocus: { navigation: [5] },
  /** It does so even after the list of screens has changed. */
  historyFollowsScreenChanges: { navigation: [7] },
} as const satisfies Record<string, Versions>;

export type Capability = keyof typeof CAPABILITIES;

function rangeOf(capability: Capability, family: Family) {
  const versions: Versions = CAPABILITIES[capability];
  return versions[family];
}

export function supports({ family, major }: Version, capability: Capability): boolean {
  const range = rangeOf(capability, family ?? 'navigation');
  return range !== undefined && major >= range[0] && major <= (range[1] ?? Infinity);
}

/** Such as `React Navigation 5 to 8`. It names the given version's family, if that has it at all. */
export function versionsWith(capability: Capability, { family: own }: Version): string {
  const families: Family[] = [own ?? 'navigation', 'navigation', 'expo'];
  const family = families.find((one) => rangeOf(capability, one)) ?? 'navigation';
  const [first, last = NEWEST[family]] = rangeOf(capability, family) ?? [];
  return `${FAMILY_NAMES[family]} ${first === last ? first : `${first} to ${last}`}`;
}

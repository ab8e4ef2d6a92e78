import { predates, type VersionOrRelease } from '../../model/core-releases.js';

/** How the view packages and `@react-navigation/native` differ by major, read from their source. */
export interface ViewTraits {
  /** In 5, `lazy` is a prop of the navigator, for which its `screenOptions` stands in. */
  readonly lazyPerScreen: boolean;
  readonly unmountOnBlur: boolean;
  readonly popToTopOnBlur: boolean;
  /** A tab stays mounted after it stops being preloaded. */
  readonly keepsPreloadedTabs: boolean;
  /** A tab with `lazy: false` mounts after the focused one, through `useDeferredValue`. */
  readonly defersTabs: boolean;
  /** A stack's routes past `index` are preloaded or retained. */
  readonly preloadsPastIndex: boolean;
  /** What the navigate of a tab or a drawer's item carries, so that the route keeps its params. */
  readonly pressCarries: 'name' | 'merge' | 'params';
  readonly pressesInTransition: boolean;
  readonly emitsDrawerItemPress: boolean;
  /** `tabBarRepeatedPressBehavior`. With it, only a press on the focused tab pops. */
  readonly repeatedPressOption: boolean;
  /** `tabBarSelectionEnabled`. */
  readonly tabSelectionOption: boolean;
  /** A stack subscribes to `tabPress` again whenever its index changes, and pops by that index. */
  readonly stackResubscribes: boolean;
  readonly inactiveBehavior: boolean;
  /** 5 has `openByDefault` instead, and back closes the drawer regardless. */
  readonly drawerDefaultStatus: boolean;
  /** `navigate({ name, ... })`. */
  readonly navigateTakesObject: boolean;
  /** A link to a screen that the root lacks is dropped. */
  readonly checksLinkAtRoot: boolean;
  /** Otherwise a link's action starts at the focused navigator. */
  readonly aimsLinkAtRoot: boolean;
  /** What becomes of a link's query: its slashes are merged, it ends at a second `?`, or it is kept. */
  readonly linkQuery: 'merged' | 'cut' | 'kept';
  /** A link that is only a prefix opens the screen with the empty path. */
  readonly opensEmptyPath: boolean;
  /** A prefix must end where a part of the URL does. */
  readonly prefixEndsAtBoundary: boolean;
  /** A slash within a prefix matches a run of them. */
  readonly mergesSlashesInPrefix: boolean;
  /** A link that cannot be parsed is ignored while the app runs, rather than thrown. */
  readonly catchesLinkErrors: boolean;
  /** Bare paths and the prefix `*` are links too, and parsing sees the current state. */
  readonly linksAreHrefs: boolean;
}

const V5: ViewTraits = {
  lazyPerScreen: false,
  unmountOnBlur: true,
  popToTopOnBlur: false,
  keepsPreloadedTabs: false,
  defersTabs: false,
  preloadsPastIndex: false,
  pressCarries: 'name',
  pressesInTransition: false,
  emitsDrawerItemPress: false,
  repeatedPressOption: false,
  tabSelectionOption: false,
  stackResubscribes: true,
  inactiveBehavior: false,
  drawerDefaultStatus: false,
  navigateTakesObject: true,
  checksLinkAtRoot: true,
  aimsLinkAtRoot: false,
  linkQuery: 'merged',
  opensEmptyPath: false,
  prefixEndsAtBoundary: false,
  mergesSlashesInPrefix: true,
  catchesLinkErrors: false,
  linksAreHrefs: false,
};

const V6: ViewTraits = {
  ...V5,
  lazyPerScreen: true,
  pressCarries: 'merge',
  emitsDrawerItemPress: true,
  linkQuery: 'cut',
  drawerDefaultStatus: true,
  opensEmptyPath: true,
};

const V7: ViewTraits = {
  ...V6,
  unmountOnBlur: false,
  popToTopOnBlur: true,
  pressCarries: 'params',
  repeatedPressOption: true,
  stackResubscribes: false,
  aimsLinkAtRoot: true,
  linkQuery: 'kept',
  checksLinkAtRoot: false,
  prefixEndsAtBoundary: true,
  catchesLinkErrors: true,
};

const V8: ViewTraits = {
  ...V7,
  keepsPreloadedTabs: true,
  defersTabs: true,
  pressesInTransition: true,
  repeatedPressOption: false,
  tabSelectionOption: true,
  inactiveBehavior: true,
  preloadsPastIndex: true,
  navigateTakesObject: false,
  mergesSlashesInPrefix: false,
  linksAreHrefs: true,
};

export function viewTraits(version: VersionOrRelease): ViewTraits {
  return {
    ...([V5, V6, V7][version.major - 5] ?? V8),
    ...(predates(version, 'wholeLinkQuery') && { linkQuery: 'cut' }),
    ...(predates(version, 'uncheckedLinks') && { checksLinkAtRoot: true }),
    ...(predates(version, 'strictLinks') && {
      prefixEndsAtBoundary: false,
      catchesLinkErrors: false,
    }),
    ...(predates(version, 'linksAimAtRoot') && { aimsLinkAtRoot: false }),
    ...(predates(version, 'repeatedPressBehavior') && { repeatedPressOption: false }),
  };
}

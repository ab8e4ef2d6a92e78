/** How the view packages and `@react-navigation/native` differ by major, read from their source. */
export interface ViewTraits {
  /** In 5, `lazy` is a prop of the navigator, for which its `screenOptions` stands in. */
  readonly lazyPerScreen: boolean;
  readonly unmountOnBlur: boolean;
  readonly popToTopOnBlur: boolean;
  /** A tab stays mounted after it stops being preloaded. */
  readonly keepsPreloadedTabs: boolean;
  /** A stack's routes past `index` are preloaded or retained. */
  readonly preloadsPastIndex: boolean;
  /** What the tab bar's navigate carries, so that the tab keeps its params. */
  readonly tabPress: 'name' | 'merge' | 'params';
  /** 5 has `openByDefault` instead, and back closes the drawer regardless. */
  readonly drawerDefaultStatus: boolean;
  /** `navigate({ name, ... })`. */
  readonly navigateTakesObject: boolean;
  /** A link to a screen that the root lacks is dropped, where later it is sent to the root. */
  readonly checksLinkAtRoot: boolean;
  /** A link that is only a prefix opens the screen with the empty path. */
  readonly opensEmptyPath: boolean;
  /** A prefix must end where a part of the URL does. */
  readonly prefixEndsAtBoundary: boolean;
  /** A link that cannot be parsed is ignored, rather than thrown. */
  readonly catchesLinkErrors: boolean;
  /** Bare paths and the prefix `*` are links too, and parsing sees the current state. */
  readonly linksAreHrefs: boolean;
}

const V5: ViewTraits = {
  lazyPerScreen: false,
  unmountOnBlur: true,
  popToTopOnBlur: false,
  keepsPreloadedTabs: false,
  preloadsPastIndex: false,
  tabPress: 'name',
  drawerDefaultStatus: false,
  navigateTakesObject: true,
  checksLinkAtRoot: true,
  opensEmptyPath: false,
  prefixEndsAtBoundary: false,
  catchesLinkErrors: false,
  linksAreHrefs: false,
};

const V6: ViewTraits = {
  ...V5,
  lazyPerScreen: true,
  tabPress: 'merge',
  drawerDefaultStatus: true,
  opensEmptyPath: true,
};

const V7: ViewTraits = {
  ...V6,
  unmountOnBlur: false,
  popToTopOnBlur: true,
  tabPress: 'params',
  checksLinkAtRoot: false,
  prefixEndsAtBoundary: true,
  catchesLinkErrors: true,
};

const V8: ViewTraits = {
  ...V7,
  keepsPreloadedTabs: true,
  preloadsPastIndex: true,
  navigateTakesObject: false,
  linksAreHrefs: true,
};

export function viewTraits(major: number): ViewTraits {
  return [V5, V6, V7][major - 5] ?? V8;
}

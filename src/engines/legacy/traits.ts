import lessThan from 'semver/functions/lt.js';

/** What the views and the container do differently between releases, read from their source. */
export interface Traits {
  readonly lazyTabs: boolean;
  readonly tabPressPopsToTop: boolean;
  readonly tabPressJumps: boolean;
  /** The drawer is a tab router over DrawerClose, DrawerOpen and DrawerToggle. */
  readonly drawerRoutes: boolean;
  /** Otherwise only the focused screen of a drawer is mounted. */
  readonly drawerKeepsScreens: boolean;
  /** Given several requests at once, the drawer obeys each in turn rather than the first. */
  readonly drawerObeysEveryRequest: boolean;
  /** Otherwise the container takes a router's null as unhandled, and announces it as the state. */
  readonly containerKnowsNull: boolean;
  /** Otherwise the link of a cold start is dispatched like any later one. */
  readonly linkBeforeFirstFocus: boolean;
  /** Otherwise only a navigator's first screen has initial params, as `initialRouteParams`. */
  readonly paramsOnRouteConfig: boolean;
  /** Otherwise a stack keeps a removed screen for a moment even when nothing is animated. */
  readonly stackDropsScreensAtOnce: boolean;
}

export function traitsOf(version: string): Traits {
  const since = (first: string) => !lessThan(version, `${first}-0`);
  return {
    lazyTabs: since('1.1.0'),
    tabPressPopsToTop: since('1.2.0'),
    tabPressJumps: since('4.0.0'),
    drawerRoutes: !since('2.0.0'),
    drawerKeepsScreens: since('3.0.0'),
    drawerObeysEveryRequest: since('3.0.0'),
    containerKnowsNull: since('2.0.1'),
    linkBeforeFirstFocus: since('2.0.0'),
    paramsOnRouteConfig: since('3.0.0'),
    stackDropsScreensAtOnce: since('3.0.0'),
  };
}

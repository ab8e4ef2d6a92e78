/* The items of tab bars and drawers: which of them a user can see and press. */
import type { Navigator, Screen } from './app.js';
import { supports, type Version } from './capabilities.js';
import { isObject, type JsonObject } from './json.js';
import type { LiveRoute, LiveTree } from './tree.js';

const NO_OPTIONS: JsonObject = Object.freeze({});

/** The navigator's, the group's and the screen's options, merged. */
export function optionsOf(
  navigator: Navigator | undefined,
  screen: Screen | undefined,
): JsonObject {
  const group = screen && navigator?.groups.find(({ screens }) => screens.includes(screen));
  // A search asks for those of every tab at each press.
  if (!navigator?.screenOptions && !group?.screenOptions) return screen?.options ?? NO_OPTIONS;
  return { ...navigator?.screenOptions, ...group?.screenOptions, ...screen?.options };
}

/** Why this route's item in a tab bar or a drawer cannot be pressed now, if it cannot. */
export function whyUnpressable(
  { type, definition, routes, index, open }: LiveTree,
  { name, screen }: LiveRoute,
  version: Version,
): string | undefined {
  const own = optionsOf(definition, screen);
  const focused = optionsOf(definition, routes[index]?.screen);
  const hides = (style: unknown) =>
    style !== undefined && supports(version, 'itemStyles') && isHiddenBy(style);
  if (type === 'drawer') {
    if (!open && focused.drawerType !== 'permanent') return 'The drawer is closed.';
    return hides(own.drawerItemStyle) ? `drawerItemStyle hides the item ${name}.` : undefined;
  }
  if (hides(focused.tabBarStyle)) return 'tabBarStyle hides the tab bar.';
  if (focused.tabBarVisible === false && supports(version, 'tabBarVisible')) {
    return 'tabBarVisible hides the tab bar.';
  }
  if (own.href === null && supports(version, 'hrefs')) return `href: null hides the tab ${name}.`;
  if (own.tabBarButton === null && supports(version, 'tabBarButton')) {
    return `The tabBarButton of ${name} renders nothing.`;
  }
  return hides(own.tabBarItemStyle) ? `tabBarItemStyle hides the tab ${name}.` : undefined;
}

/** In a list of styles, the last `display` wins. */
function isHiddenBy(style: unknown): boolean {
  const styles = [style].flat(Infinity).filter(isObject);
  return styles.findLast((one) => one.display !== undefined)?.display === 'none';
}

import type { Outcome } from '../../model/action.js';
import { optionsOf } from '../../model/navigator-items.js';
import type { LiveRoute, LiveTree } from '../../model/tree.js';
import type { RawState } from '../modern/types.js';
import type { Library } from './library.js';
import { containerOf } from './location.js';
import type { Items } from './views.js';

/** Presses a tab or a drawer's item. Undefined if the layout's view shows none for the route. */
export function pressItem(
  items: Items | undefined,
  level: LiveTree,
  route: LiveRoute,
  library: Library,
): Outcome | undefined {
  const outcome = items?.press?.(route.localName ?? route.name);
  if (!outcome) return undefined;
  const { href, disablePopToTop } = optionsOf(level.definition, route.screen);
  // A tab with an `href` is a Link, which navigates after the tab's own handler.
  if (typeof href === 'string') (library.expo.router.navigate as (href: string) => void)(href);
  // iOS itself pops the stack of a native tab that is pressed again.
  const { state: stack } = route;
  const isRepeat = items?.isNative && route === level.routes[level.index] && !disablePopToTop;
  if (isRepeat && stack?.type === 'stack' && stack.index > 0) {
    containerOf(library)?.dispatch({ type: 'POP_TO_TOP', target: (stack.source as RawState).key });
  }
  return outcome;
}

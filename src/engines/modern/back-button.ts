/* Android's back button. The container and each toggled drawer listen, and the latest goes first. */
import { focusPath, type LiveTree } from '../../model/tree.js';
import type { Container, NavigatorView } from './container.js';
import type { SessionContext } from './session-context.js';
import type { ViewTraits } from './traits.js';
import { isDrawerOpen, isDrawerToggled } from './views.js';

/**
 * Returns whether a listener took the press. A container subscribes after the drawers of its first
 * commit, unless it `hasWaited` before it rendered them.
 */
export function pressBack<Navigation>(
  container: Container<Navigation>,
  tree: LiveTree | undefined,
  context: SessionContext,
  hasWaited: boolean,
): boolean {
  const { traits } = context.setup;
  const drawers = focusedDrawers(container, tree);
  const early = hasWaited ? [] : drawers.filter(({ toggledAt }) => toggledAt === 0);
  const late = early.length > 0 ? drawers.filter((view) => !early.includes(view)) : drawers;
  if (restoreDrawer(late, traits)) return true;
  if (!context.quietly(() => container.canGoBack())) return restoreDrawer(early, traits);
  container.invoke(undefined, 'goBack', []);
  return true;
}

function focusedDrawers<Navigation>(
  container: Container<Navigation>,
  tree: LiveTree | undefined,
): NavigatorView[] {
  const path = focusPath(tree);
  const views: NavigatorView[] = [];
  for (let depth = 0; depth < path.length; depth++) {
    if ((depth === 0 ? tree : path[depth - 1]?.state)?.type !== 'drawer') continue;
    const view = container.viewOf(path.slice(0, depth));
    if (view) views.push(view);
  }
  return views;
}

/** Gives the back button to the focused drawer that was toggled last. False if there is none. */
function restoreDrawer(views: readonly NavigatorView[], traits: ViewTraits): boolean {
  if (views.length === 0) return false;
  const [drawer] = views
    .filter((view) => isDrawerToggled(view.state, view.config, traits) && view.isFocused())
    .sort((a, b) => b.toggledAt - a.toggledAt);
  if (!drawer) return false;
  const { state } = drawer;
  const type = isDrawerOpen(state) ? 'CLOSE_DRAWER' : 'OPEN_DRAWER';
  drawer.dispatch({ type, target: state.key });
  return true;
}

import type { LiveRoute, LiveTree } from '../../model/tree.js';
import { drawerContent, isDrawerOpen } from './drawer-state.js';
import { stateOf, type Route, type State } from './library.js';
import type { NavigatorNode } from './navigators.js';

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** Reads a state into the neutral tree, keeping the nodes of `previous` whose source is the same. */
export function readTree(
  node: NavigatorNode | undefined,
  source: State,
  previous?: LiveTree,
): LiveTree {
  if (previous?.source === source) return previous;
  const content = node?.content && drawerContent(source);
  const { index, routes: rawRoutes, routeKeyHistory } = content ?? source;
  const owner = content ? node?.content : node;
  const routes = rawRoutes.map((route, at) => readRoute(owner, route, previous?.routes[at]));
  const definition = node?.definition;
  const type = definition?.type ?? 'stack';
  const tree: Writable<LiveTree> = { type, index, routes, definition, source };
  // A reset can focus a route below the top. The stack still renders those above it.
  if (type === 'stack' && routes[index] && routes[index + 1]) {
    tree.preloaded = routes.splice(index + 1);
  }
  if (routeKeyHistory) tree.history = routeKeyHistory;
  if (type === 'drawer') tree.open = isDrawerOpen(source);
  return tree;
}

function readRoute(
  node: NavigatorNode | undefined,
  source: Route,
  previous?: LiveRoute,
): LiveRoute {
  if (previous?.source === source) return previous;
  const { key, routeName: name, params } = source;
  const declared = node?.screens.get(name);
  const nested = stateOf(source);
  const earlier = previous?.name === name ? previous.state : undefined;
  const state = nested && readTree(declared?.navigator, nested, earlier);
  return { key, name, params, state, screen: declared?.screen, source };
}

import { routesOf } from '../../model/action.js';
import { isObject } from '../../model/json.js';
import { DRAWER_CLOSE } from './drawer-state.js';
import { INIT, KEY_PREFIX, stateOf, type Library, type Route, type State } from './library.js';
import type { NavigatorNode } from './navigators.js';

type Fields = Readonly<Record<string, unknown>>;

/**
 * A state that an app of 1 to 4 saved is taken as it is, as the container takes it. These versions
 * know no partial state, so one that is written by hand is filled in from the routers' own.
 */
export function restoreState(saved: Fields, root: NavigatorNode, library: Library): State {
  const taken = JSON.stringify(saved).matchAll(new RegExp(`${KEY_PREFIX}(\\d{1,9})"`, 'g'));
  for (const [, number] of taken) {
    library.keys.count = Math.max(library.keys.count, Number(number) + 1);
  }
  return isComplete(saved) ? (saved as unknown as State) : complete(saved, root, library);
}

function isComplete(state: Fields): boolean {
  const isCompleteRoute = (route: Fields) =>
    typeof route.key === 'string' &&
    typeof route.routeName === 'string' &&
    (route.routes === undefined || isComplete(route));
  const routes = routesOf(state);
  const isList = Array.isArray(state.routes) && state.routes.length === routes.length;
  return typeof state.index === 'number' && isList && routes.every(isCompleteRoute);
}

function nameOf(route: Fields | undefined): string {
  return String(route?.routeName ?? route?.name);
}

function complete(partial: Fields, node: NavigatorNode, library: Library): State {
  const initial = stateOf(node.router.getStateForAction(INIT)) ?? { index: 0, routes: [] };
  const given = routesOf(partial);
  if (given.length === 0) return initial;
  const isStack = node.definition.type === 'stack';
  const index = typeof partial.index === 'number' ? partial.index : isStack ? given.length - 1 : 0;
  if (node.content && nameOf(given[0]) !== DRAWER_CLOSE) {
    return complete({ routes: [{ name: DRAWER_CLOSE, state: partial }] }, node, library);
  }
  if (isStack) {
    const routes = given.map((route) => {
      const key = String(route.key ?? `${KEY_PREFIX}${library.keys.count++}`);
      return completeRoute(route, { key, routeName: nameOf(route) }, node, library);
    });
    return { ...initial, index, routes };
  }
  // The other routers expect every screen, in order. An undeclared one is kept, for the invariants.
  const undeclared = given.map(nameOf).filter((name) => !node.screens.has(name));
  const all = [...initial.routes, ...undeclared.map((name) => ({ key: name, routeName: name }))];
  const routes = all.map((base) => {
    const route = given.find((candidate) => nameOf(candidate) === base.routeName);
    return route ? completeRoute(route, base, node, library) : base;
  });
  const focused = routes.find(({ routeName }) => routeName === nameOf(given[index]));
  const history = initial.routeKeyHistory && focused && { routeKeyHistory: [focused.key] };
  return { ...initial, ...history, index: focused ? routes.indexOf(focused) : -1, routes };
}

function completeRoute(given: Fields, base: Route, parent: NavigatorNode, library: Library): Route {
  const { screen, navigator } = parent.screens.get(base.routeName) ?? {};
  const nested = isObject(given.state) ? given.state : given;
  const state = navigator && complete(nested, navigator, library);
  const params = { ...screen?.initialParams, ...(isObject(given.params) && given.params) };
  const { key, routeName } = base;
  return { ...base, ...state, key, routeName, ...(Object.keys(params).length > 0 && { params }) };
}

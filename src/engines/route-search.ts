import { focusedLevels, focusPath, type LiveRoute, type LiveTree } from '../model/tree.js';

export type RoutePath = readonly LiveRoute[];

/**
 * Offers paths to `pick`, nearest the focus first, until it returns something: the focused routes
 * from the inside out, and then the other routes of each of their navigators.
 */
export function findNearFocus<T>(
  tree: LiveTree | undefined,
  name: string,
  pick: (path: RoutePath) => T | undefined,
): T | undefined {
  const trees = focusedLevels(tree);
  const path = focusPath(tree);
  for (let depth = path.length; depth > 0; depth--) {
    const found = path[depth - 1]?.name === name ? pick(path.slice(0, depth)) : undefined;
    if (found !== undefined) return found;
  }
  for (let depth = trees.length - 1; depth >= 0; depth--) {
    const found = findBelow(trees[depth], path.slice(0, depth), name, pick, path[depth]);
    if (found !== undefined) return found;
  }
  return undefined;
}

function findBelow<T>(
  tree: LiveTree | undefined,
  above: RoutePath,
  name: string,
  pick: (path: RoutePath) => T | undefined,
  skipped?: LiveRoute,
): T | undefined {
  if (!tree) return undefined;
  for (const route of byNearness(tree)) {
    if (route === skipped || (route.name !== name && !route.state)) continue;
    const path = [...above, route];
    const found =
      findBelow(route.state, path, name, pick) ?? (route.name === name ? pick(path) : undefined);
    if (found !== undefined) return found;
  }
  return undefined;
}

function byNearness({ routes, index, preloaded = [] }: LiveTree): LiveRoute[] {
  return [...routes.slice(0, index + 1).reverse(), ...routes.slice(index + 1), ...preloaded];
}

/** Every route, preloaded ones too, whose path passes the test, as do the paths above it. */
export function routesWhere(
  tree: LiveTree | undefined,
  test: (path: RoutePath) => boolean,
  detachedTreeOf?: (path: RoutePath) => LiveTree | undefined,
): LiveRoute[] {
  const found: LiveRoute[] = [];
  const path: LiveRoute[] = [];
  const visit = (route: LiveRoute) => {
    path.push(route);
    if (test(path)) {
      found.push(route);
      visitAll(route.state ?? (route.screen?.navigators[0] && detachedTreeOf?.(path)));
    }
    path.pop();
  };
  const visitAll = (level: LiveTree | undefined) => {
    level?.routes.forEach(visit);
    level?.preloaded?.forEach(visit);
  };
  visitAll(tree);
  return found;
}

/** An item of one of the tab bars or drawers around the focused screen. */
export function findItem(
  root: LiveTree | undefined,
  type: 'tabs' | 'drawer',
  name: string,
): RoutePath | undefined {
  const path = focusPath(root);
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const tree = depth === 0 ? root : path[depth - 1]?.state;
    const tab = tree?.type === type && tree.routes.find((route) => isNamed(route, name));
    if (tab) return [...path.slice(0, depth), tab];
  }
  return undefined;
}

function isNamed({ name, localName }: LiveRoute, wanted: string): boolean {
  return name === wanted || localName === wanted || localName === `${wanted}/index`;
}

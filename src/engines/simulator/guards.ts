import type { RawAction } from '../../model/action-result.js';
import type { RawRoute } from '../modern/types.js';
import { childNode, sceneOf, type TreeNode } from './mounted.js';
import { getState, isRegistered, routeOf, routeWithKey } from './store.js';
import type { Simulation } from './simulation.js';

const NO_ROUTES: readonly RawRoute[] = [];

/** A blocked action carries the routes that have been asked, so that it passes if it is resent. */
const ASKED = Symbol('asked');

interface Removal {
  readonly action: RawAction;
  readonly asked: string[];
}

/** Sends `beforeRemove` to the screens that would go, last and innermost first, until one blocks. */
export function isRemovalPrevented(
  sim: Simulation,
  node: TreeNode,
  routes: readonly RawRoute[],
  nextRoutes: readonly RawRoute[],
  action: RawAction & { readonly [ASKED]?: readonly string[] },
): boolean {
  if (routes === nextRoutes) return false;
  return askGuards(sim, node, routes, nextRoutes, { action, asked: action[ASKED]?.slice() ?? [] });
}

function askGuards(
  sim: Simulation,
  node: TreeNode,
  routes: readonly RawRoute[],
  nextRoutes: readonly RawRoute[],
  removal: Removal,
): boolean {
  const { action, asked } = removal;
  if (node.unmounted || routes === nextRoutes) return false;
  for (let position = routes.length - 1; position >= 0; position--) {
    const route = routes[position] as RawRoute;
    let next = position < nextRoutes.length ? nextRoutes[position] : undefined;
    if (next === route) continue;
    const { key } = route;
    if (next?.key !== key) next = routeWithKey(nextRoutes, key);
    if (next && !(sim.traits.guardsKeptRoutes && route.state && route.state !== next.state)) {
      continue;
    }
    if (asked.includes(key)) continue;
    const inner = childNode(node, key);
    const nextInner = next?.state?.routes ?? NO_ROUTES;
    const isListening = inner && isRegistered(sim, inner.mounted);
    if (isListening && askGuards(sim, inner, getState(sim, inner).routes, nextInner, removal)) {
      return true;
    }
    if (next) continue;
    asked.push(key);
    const scene = sceneOf(node.mounted, key);
    if (!scene || scene.placeholder || sim.waiting?.has(key)) continue;
    const { screen } = scene;
    const rendered = (screen.preventRemove && routeOf(node, key)) ?? route;
    if (!sim.context.beforeRemove(screen, rendered, node.mounted.flags)) continue;
    const blocked = { ...action, [ASKED]: asked };
    sim.context.blocked = { name: screen.name, key, navigation: { node, scene }, action: blocked };
    return true;
  }
  return false;
}

import type { RawRoute } from '../modern/types.js';
import { childNode, sceneOf, type TreeNode } from './mounted.js';
import { getState, positionOf } from './store.js';
import type { Simulation } from './simulation.js';

const NO_ROUTES: readonly RawRoute[] = [];

/** Sends `beforeRemove` to the screens that would go, last and innermost first, until one blocks. */
export function isRemovalPrevented(
  sim: Simulation,
  node: TreeNode,
  routes: readonly RawRoute[],
  nextRoutes: readonly RawRoute[],
  asked: string[] = [],
): boolean {
  if (node.unmounted || routes === nextRoutes) return false;
  for (let position = routes.length - 1; position >= 0; position--) {
    const route = routes[position] as RawRoute;
    const { key } = route;
    let next = nextRoutes[position];
    if (next === route) continue;
    if (next?.key !== key) next = nextRoutes[positionOf(nextRoutes, key)];
    if (next && !(sim.traits.guardsKeptRoutes && route.state && route.state !== next.state)) {
      continue;
    }
    if (asked.includes(key)) continue;
    const inner = childNode(node, key);
    const nextInner = next?.state?.routes ?? NO_ROUTES;
    if (inner && isRemovalPrevented(sim, inner, getState(sim, inner).routes, nextInner, asked)) {
      return true;
    }
    if (next) continue;
    asked.push(key);
    const scene = sceneOf(node.mounted, key);
    if (!scene || scene.placeholder) continue;
    if (sim.context.beforeRemove(scene.screen, key, node.mounted.flags)) return true;
  }
  return false;
}

import type { Screen } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import type { Flags } from '../../model/condition.js';
import { allRoutes, focusedRoute, focusedScreen, focusPath } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import { keepCheapest } from '../../search/core/traverse.js';
import { paramsOutline } from './diff-novelty.js';
import type { Node } from './move-comparer.js';
import { isInterruption } from './path-cost.js';

/** A move that leads on to another screen, and leaves the earlier ones in the state. */
export interface ScreenEdge {
  readonly to: Screen;
  readonly move: Move;
  /** Under which it was seen to lead there. */
  readonly flags: Flags;
}

const MOST_VISITS = 4;

/** Which screen leads on to which, as far as the search has seen. */
export class ScreenGraph {
  /** For each screen that has had the focus, the nearest state for each outline of its params. */
  private readonly visits = new Map<Screen, Map<string, Node>>();
  private readonly edges = new Map<Screen, Map<Screen, ScreenEdge>>();

  visit(node: Node): void {
    for (const route of focusPath(node.tree)) {
      const { screen } = route;
      if (!screen) continue;
      const visits = cached(this.visits, screen, () => new Map());
      keepCheapest(visits, paramsOutline(route), node);
    }
    if (node.before && node.move) this.addEdge(node.before, node.move, node);
  }

  hasVisited(screen: Screen): boolean {
    return this.visits.has(screen);
  }

  /** Nearest first. */
  visitsTo(screen: Screen): Node[] {
    const nodes = [...(this.visits.get(screen)?.values() ?? [])];
    // A call finds only the route that has its id.
    return nodes.sort((a, b) => a.cost - b.cost).slice(0, screen.getId ? undefined : MOST_VISITS);
  }

  edgesFrom(screen: Screen): ScreenEdge[] {
    return [...(this.edges.get(screen)?.values() ?? [])];
  }

  /** Gives a function for how many edges it takes from each screen to the nearest of some goals. */
  distancesTo(): (goals: readonly Screen[]) => Map<Screen, number> {
    const sources = new Map<Screen, Screen[]>();
    for (const [from, edges] of this.edges) {
      for (const to of edges.keys()) cached(sources, to, () => []).push(from);
    }
    return (goals) => {
      const distances = new Map(goals.map((goal) => [goal, 0]));
      for (const [screen, distance] of distances) {
        for (const from of sources.get(screen) ?? []) {
          if (!distances.has(from)) distances.set(from, distance + 1);
        }
      }
      return distances;
    };
  }

  private addEdge(before: Node, move: Move, after: Node): void {
    const [left, to] = [focusedRoute(before.tree), focusedScreen(after.tree)];
    const from = left?.screen;
    if (!from || !to || from === to || this.edges.get(from)?.has(to)) return;
    if (move.kind === 'back' || move.kind === 'doubleTap' || isInterruption(move)) return;
    if (move.kind === 'call' && after.assumes !== before.assumes) return;
    const kept = new Set(allRoutes(after.tree).map(({ key }) => key));
    const earlier = allRoutes(before.tree);
    const isReplaced = !earlier.some(({ key }) => key === focusedRoute(after.tree)?.key);
    if (!earlier.every((route) => kept.has(route.key) || (route === left && isReplaced))) return;
    cached(this.edges, from, () => new Map()).set(to, { to, move, flags: before.flags });
  }
}

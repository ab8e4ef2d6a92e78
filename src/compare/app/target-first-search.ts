import { isTargetCall, namesIn } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { screenLocationsOf, type ScreenLocation } from '../../model/screen-locations.js';
import { allRoutes, focusedScreen } from '../../model/tree.js';
import { environmentFlags } from '../../moves/flag-values.js';
import { flagsMove, type Move } from '../../moves/move.js';
import { yieldToEventLoop } from '../../search/core/yield-to-event-loop.js';
import type { CallSite } from './call-sites.js';
import type { Attempt, MoveComparer, Node } from './move-comparer.js';
import type { ScreenGraph } from './screen-graph.js';

/** These make a new route, wherever their target is. */
const ALWAYS_NEW_ROUTE = ['push', 'replace', 'reset', 'resetRoot'];
/** How many edges beyond the fewest may be tried, when some of them lose the target. */
const SPARE_EDGES = 30;

interface Approach {
  readonly target: Screen;
  readonly distances: ReadonlyMap<Screen, number>;
  readonly passed: Set<Screen>;
  edgesLeft: number;
}

/**
 * Most changes show only when a call's target is in the state already. For each call, this visits
 * the target first and then heads for the button, which a search by novelty would not do.
 */
export class TargetFirstSearch {
  /** The taps at the ends of the paths that were taken. */
  readonly taps: Attempt[] = [];
  private readonly locations: readonly ScreenLocation[];
  private readonly free: ReadonlySet<string>;

  constructor(
    private readonly comparer: MoveComparer,
    private readonly graph: ScreenGraph,
  ) {
    this.locations = screenLocationsOf(comparer.lockstep.app);
    this.free = environmentFlags(comparer.lockstep.app);
  }

  /** False if the work ran out. */
  async takeAll(end: number): Promise<boolean> {
    const { comparer, graph } = this;
    const distancesTo = graph.distancesTo();
    for (const [site, { node: nearest, move }] of comparer.tried) {
      if (!move || ALWAYS_NEW_ROUTE.includes(site.call.verb)) continue;
      for (const target of this.targetsOf(site, nearest, move)) {
        if (comparer.lockstep.work > end) return false;
        await yieldToEventLoop(comparer.onProgress);
        const distances = distancesTo(this.screensWith(site, nearest, target));
        for (const start of graph.visitsTo(target)) {
          const known = comparer.differingMoves.get(site)?.node;
          const distance = distances.get(focusedScreen(start.tree) ?? target);
          if (start.assumes || distance === undefined) continue;
          const least = Math.max(nearest.cost, start.cost + distance);
          if (known && known.cost <= least) continue;
          const edgesLeft = distance + SPARE_EDGES;
          const there = this.approach(start, { target, distances, passed: new Set(), edgesLeft });
          if (there) this.tap(there, site, move, nearest.flags);
        }
      }
    }
    return true;
  }

  /** A screen that nothing else opens cannot be visited first, but its navigator can. */
  private targetsOf({ call }: CallSite, nearest: Node, move: Move): Screen[] {
    if (isTargetCall(call) && call.href !== undefined) {
      // Only the router knows where an href leads.
      const target = focusedScreen(this.comparer.try(nearest, move).comparison.from.after);
      return target && this.graph.hasVisited(target) ? [target] : [];
    }
    const names = namesIn(call);
    return this.locations
      .filter(({ screen }) => names.includes(screen.name))
      .flatMap(({ path }) => path.findLast((screen) => this.graph.hasVisited(screen)) ?? []);
  }

  /** Where the move that makes the call is offered, and the target is out of sight. */
  private screensWith(site: CallSite, nearest: Node, target: Screen): Screen[] {
    const owner = site.effect ? focusedScreen(nearest.tree) : site.owner;
    return this.locations
      .filter(({ path }) => (!owner || path.includes(owner)) && !path.includes(target))
      .map(({ screen }) => screen);
  }

  private approach(node: Node, approach: Approach): Node | undefined {
    const { target, distances, passed } = approach;
    const screen = focusedScreen(node.tree);
    if (!screen || passed.has(screen)) return undefined;
    if (!allRoutes(node.tree).some((route) => route.screen === target)) return undefined;
    if (distances.get(screen) === 0) return node;
    passed.add(screen);
    const distanceOf = ({ to }: { to: Screen }) => distances.get(to) ?? Infinity;
    const edges = this.graph.edgesFrom(screen).filter(({ to }) => distances.has(to));
    for (const { to, move, flags } of edges.sort((a, b) => distanceOf(a) - distanceOf(b))) {
      if (passed.has(to) || approach.edgesLeft-- <= 0) continue;
      let next = this.comparer.try(node, move).next;
      if (!next || focusedScreen(next.tree) !== to)
        next = this.withFlags(node, flags, move) ?? next;
      const there = next && this.approach(next, approach);
      if (there) return there;
    }
    return undefined;
  }

  private tap(node: Node, site: CallSite, move: Move, flags: Flags): void {
    const { calls, effectCalls = [] } = this.comparer.try(node, move).comparison.from.result;
    const isMade = [...calls, ...effectCalls].some(({ action }) => action === site.call);
    if (isMade) this.taps.push({ node, move, cost: node.cost });
    else this.withFlags(node, flags, move);
  }

  /** Makes a move under the flags with which it worked before. Only environment flags are changed. */
  private withFlags(node: Node, wanted: Flags, move: Move): Node | undefined {
    const free = Object.entries(wanted).filter(([name]) => this.free.has(name));
    const set = flagsMove(node.flags, Object.fromEntries(free));
    const next = set && this.comparer.try(node, set).next;
    return next && this.comparer.try(next, move).next;
  }
}

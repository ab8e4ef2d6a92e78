import { namesIn } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { screenLocationsOf, type ScreenLocation } from '../../model/screen-locations.js';
import { allRoutes, focusedScreen } from '../../model/tree.js';
import { changesTo, environmentFlags } from '../../moves/flag-values.js';
import type { Move } from '../../moves/person-moves.js';
import type { CallSite } from './call-sites.js';
import { movesTo, tapOf, type Node, type MoveComparer } from './move-comparer.js';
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
 * the target first and then heads for the button, which no walk by novelty would think of.
 */
export class TargetFirstSearch {
  /** The ways that were taken, each with the tap at its end. */
  readonly ways: Move[][] = [];
  private readonly places: readonly ScreenLocation[];
  private readonly free: ReadonlySet<string>;

  constructor(
    private readonly comparer: MoveComparer,
    private readonly map: ScreenGraph,
  ) {
    this.places = screenLocationsOf(comparer.lockstep.app);
    this.free = environmentFlags(comparer.lockstep.app);
  }

  /** False if the work ran out. */
  async takeAll(end: number): Promise<boolean> {
    const { comparer, map } = this;
    const distancesTo = map.distancesTo();
    for (const [site, nearest] of comparer.tried) {
      if (ALWAYS_NEW_ROUTE.includes(site.call.verb)) continue;
      for (const target of this.targetsOf(site)) {
        if (comparer.lockstep.work > end) return false;
        await comparer.yieldToEvents();
        const distances = distancesTo(this.screensWith(site, target));
        for (const start of map.visitsTo(target)) {
          const known = comparer.differingMoves.get(site)?.node;
          const distance = distances.get(focusedScreen(start.tree) ?? target);
          if (start.assumes || distance === undefined) continue;
          const least = Math.max(nearest.length, start.length + distance);
          if (known && !known.assumes && known.length <= least) continue;
          const edgesLeft = distance + SPARE_EDGES;
          const there = this.approach(start, { target, distances, passed: new Set(), edgesLeft });
          if (there) this.tap(there, site, nearest.flags);
        }
      }
    }
    return true;
  }

  /** A screen that nothing else opens cannot be visited first, but its navigator can. */
  private targetsOf({ call }: CallSite): Screen[] {
    const names = namesIn(call);
    return this.places
      .filter(({ screen }) => names.includes(screen.name))
      .flatMap(({ path }) => path.findLast((screen) => this.map.hasVisited(screen)) ?? []);
  }

  /** Where the button is offered, and the target is out of sight. */
  private screensWith({ owner }: CallSite, target: Screen): Screen[] {
    return this.places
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
    const edges = this.map.edgesFrom(screen).filter(({ to }) => distances.has(to));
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

  private tap(node: Node, site: CallSite, flags: Flags): void {
    const move = tapOf(site);
    const { calls } = this.comparer.try(node, move).comparison.from.result;
    if (calls.some(({ action }) => action === site.call)) this.ways.push([...movesTo(node), move]);
    else this.withFlags(node, flags, move);
  }

  /** Makes a move under the flags with which it worked before, as far as the world sets them. */
  private withFlags(node: Node, wanted: Flags, move: Move): Node | undefined {
    const free = Object.entries(wanted).filter(([name]) => this.free.has(name));
    const flags = changesTo(node.flags, Object.fromEntries(free));
    if (!flags) return undefined;
    const { next } = this.comparer.try(node, { kind: 'flags', action: { verb: 'set', flags } });
    return next && this.comparer.try(next, move).next;
  }
}

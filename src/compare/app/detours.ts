import { namesIn } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { screenLocationsOf, type ScreenLocation } from '../../model/screen-locations.js';
import { allRoutes, focusedScreen } from '../../model/tree.js';
import { changesTo, environmentFlags } from '../../search/moves/flags.js';
import type { Move } from '../../search/moves/person.js';
import type { CallSite } from './call-sites.js';
import { movesTo, tapOf, type Node, type Prober } from './prober.js';
import type { ScreenMap } from './screen-map.js';

/** These make a new route, wherever their target is. */
const HEEDLESS = ['push', 'replace', 'reset', 'resetRoot'];
/** How many roads beyond the fewest may be tried, when some of them lose the target. */
const SPARE_ROADS = 30;

interface Errand {
  readonly target: Screen;
  readonly distances: ReadonlyMap<Screen, number>;
  readonly passed: Set<Screen>;
  roadsLeft: number;
}

/**
 * Most changes show only when a call's target is in the state already. For each call, this visits
 * the target first and then heads for the button, which no walk by novelty would think of.
 */
export class Detours {
  /** The ways that were taken, each with the tap at its end. */
  readonly ways: Move[][] = [];
  private readonly places: readonly ScreenLocation[];
  private readonly free: ReadonlySet<string>;

  constructor(
    private readonly prober: Prober,
    private readonly map: ScreenMap,
  ) {
    this.places = screenLocationsOf(prober.lockstep.app);
    this.free = environmentFlags(prober.lockstep.app);
  }

  /** False if the work ran out. */
  async takeAll(end: number): Promise<boolean> {
    const { prober, map } = this;
    const distancesTo = map.distancesTo();
    for (const [site, nearest] of prober.tried) {
      if (HEEDLESS.includes(site.call.verb)) continue;
      for (const target of this.targetsOf(site)) {
        if (prober.lockstep.work > end) return false;
        await prober.breathe();
        const distances = distancesTo(this.screensWith(site, target));
        for (const start of map.visitsTo(target)) {
          const known = prober.sightings.get(site)?.node;
          const distance = distances.get(focusedScreen(start.tree) ?? target);
          if (start.assumes || distance === undefined) continue;
          const least = Math.max(nearest.length, start.length + distance);
          if (known && !known.assumes && known.length <= least) continue;
          const roadsLeft = distance + SPARE_ROADS;
          const there = this.approach(start, { target, distances, passed: new Set(), roadsLeft });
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

  private approach(node: Node, errand: Errand): Node | undefined {
    const { target, distances, passed } = errand;
    const screen = focusedScreen(node.tree);
    if (!screen || passed.has(screen)) return undefined;
    if (!allRoutes(node.tree).some((route) => route.screen === target)) return undefined;
    if (distances.get(screen) === 0) return node;
    passed.add(screen);
    const distanceOf = ({ to }: { to: Screen }) => distances.get(to) ?? Infinity;
    const roads = this.map.roadsFrom(screen).filter(({ to }) => distances.has(to));
    for (const { to, move, flags } of roads.sort((a, b) => distanceOf(a) - distanceOf(b))) {
      if (passed.has(to) || errand.roadsLeft-- <= 0) continue;
      let next = this.prober.try(node, move).next;
      if (!next || focusedScreen(next.tree) !== to)
        next = this.withFlags(node, flags, move) ?? next;
      const there = next && this.approach(next, errand);
      if (there) return there;
    }
    return undefined;
  }

  private tap(node: Node, site: CallSite, flags: Flags): void {
    const move = tapOf(site);
    const { calls } = this.prober.try(node, move).comparison.from.result;
    if (calls.some(({ action }) => action === site.call)) this.ways.push([...movesTo(node), move]);
    else this.withFlags(node, flags, move);
  }

  /** Makes a move under the flags with which it worked before, as far as the world sets them. */
  private withFlags(node: Node, wanted: Flags, move: Move): Node | undefined {
    const free = Object.entries(wanted).filter(([name]) => this.free.has(name));
    const flags = changesTo(node.flags, Object.fromEntries(free));
    if (!flags) return undefined;
    const { next } = this.prober.try(node, { kind: 'flags', action: { verb: 'set', flags } });
    return next && this.prober.try(next, move).next;
  }
}

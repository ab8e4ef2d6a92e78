/* What one step did to a state. Within one run a route keeps its key, so keys pair the routes. */
import { groupBy } from '../model/group-by.js';
import { canonicalJson, toPlain } from '../model/params.js';
import { focusedRoute, type StateTree, type TreeRoute } from '../model/tree.js';

export interface RouteChange {
  readonly route: TreeRoute;
  /** The route that holds its navigator. Absent in the root. */
  readonly host?: TreeRoute;
}

/** What is nested in an added or removed route is not listed again. */
export interface TreeChanges {
  readonly added: readonly RouteChange[];
  readonly removed: readonly RouteChange[];
  /** The routes as they are now, each with its earlier self. */
  readonly params: readonly (RouteChange & { readonly before: TreeRoute })[];
  /** Present if another innermost route has the focus. */
  readonly focus?: { readonly from?: TreeRoute; readonly to?: TreeRoute };
}

type Lists = { [Kind in 'added' | 'removed' | 'params']: TreeChanges[Kind][number][] };

/** Compares two states of one run by route key. Preloaded routes are left out. */
export function treeChanges(
  before: StateTree | null | undefined,
  after: StateTree | null | undefined,
): TreeChanges {
  const lists: Lists = { added: [], removed: [], params: [] };
  collect(before ?? undefined, after ?? undefined, undefined, lists);
  const from = focusedRoute(before ?? undefined);
  const to = focusedRoute(after ?? undefined);
  return from?.key === to?.key && from?.name === to?.name
    ? lists
    : { ...lists, focus: { from, to } };
}

function collect(
  before: StateTree | undefined,
  after: StateTree | undefined,
  host: TreeRoute | undefined,
  lists: Lists,
): void {
  if (before === after) return;
  const { pairs, gone } = pairRoutes(before?.routes ?? [], after?.routes ?? []);
  for (const route of gone) lists.removed.push({ route, host });
  for (const [earlier, route] of pairs) {
    if (!earlier) {
      lists.added.push({ route, host });
      continue;
    }
    if (!sameParams(earlier, route)) lists.params.push({ route, host, before: earlier });
    collect(earlier.state, route.state, route, lists);
  }
}

type Keyed = Omit<TreeRoute, 'key'> & { readonly key?: string };

/** Matches each route with its earlier self, if it has one. An unchanged start is left out. */
export function pairRoutes<Route extends Keyed>(
  before: readonly Route[],
  after: readonly Route[],
): { pairs: [earlier: Route | undefined, route: Route][]; gone: Route[] } {
  let start = 0;
  while (start < after.length && isUnchanged(before[start], after[start])) start++;
  const candidates = before.slice(start);
  // A list for each key, since a faulty router repeats keys and a partial state has none.
  const positions = groupBy(candidates.keys(), (at) => identityOf(candidates[at] as Route));
  const matched = new Set<number>();
  const pairs = after.slice(start).map((route): [Route | undefined, Route] => {
    const at = positions.get(identityOf(route))?.shift() ?? -1;
    matched.add(at);
    return [candidates[at], route];
  });
  return { pairs, gone: candidates.filter((_, at) => !matched.has(at)) };
}

function isUnchanged(a: Keyed | undefined, b: Keyed | undefined): boolean {
  return (
    a?.key === b?.key && a?.name === b?.name && a?.params === b?.params && a?.state === b?.state
  );
}

function identityOf({ key, name }: Keyed): string {
  return `${key ?? ''}\0${name}`;
}

export function sameParams(a: Keyed, b: Keyed): boolean {
  const textOf = ({ params }: Keyed) => canonicalJson(toPlain({ ...params }));
  return a.params === b.params || textOf(a) === textOf(b);
}

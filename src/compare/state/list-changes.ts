import { groupBy } from '../../model/group-by.js';
import type { JsonObject } from '../../model/json.js';
import { canonicalJson } from '../../model/params.js';
import { focusPath, isHost, type StateTree, type TreeRoute } from '../../model/tree.js';
import { completed, isOnlyUnmounted, sameKind } from './compare-states.js';
import { ownParams, sameParams, type IsUntouched } from './ignored-differences.js';

/** The names of the screens from the root. */
type Path = readonly string[];

/** What is nested in an added or removed route is not listed again. */
export type StateChange =
  | { readonly change: 'added' | 'removed'; readonly path: Path; readonly params?: JsonObject }
  | Edit<'moved', { readonly path: Path; readonly index: number }>
  | Edit<'params', JsonObject>
  /** `path` leads to the navigator, and `before` and `after` go on from there. */
  | Edit<'focus', Path>
  | Edit<'navigator', string>;

interface Edit<Kind, Value> {
  readonly change: Kind;
  readonly path: Path;
  readonly before: Value;
  readonly after: Value;
}

/** A route that only one of the states has in this navigator. */
interface Unmatched {
  readonly route: TreeRoute;
  readonly path: Path;
  readonly index: number;
}

/** The differences between two states of any origin. It is empty when `firstMismatch` finds nothing. */
export function stateChanges(
  before: StateTree | undefined,
  after: StateTree | undefined,
  isUntouched: IsUntouched,
): StateChange[] {
  const changes: StateChange[] = [];
  const removed: Unmatched[] = [];
  const added: Unmatched[] = [];

  function compareRoutes(a: TreeRoute, b: TreeRoute, path: Path, hasFocus: boolean): void {
    if (!sameParams(a, b)) {
      const host = isHost(a) || isHost(b);
      changes.push({
        change: 'params',
        path,
        before: ownParams(a, host),
        after: ownParams(b, host),
      });
    }
    if (!isOnlyUnmounted(a.state, b.state, isUntouched)) compare(a.state, b.state, path, hasFocus);
  }

  function compare(x: StateTree | undefined, y: StateTree | undefined, path: Path, top: boolean) {
    const [a, b] = x && y ? [completed(x, y), completed(y, x)] : [x, y];
    const [olds = [], news = []] = [a?.routes, b?.routes];
    if (a && b && (!sameKind(a, b) || Boolean(a.open) !== Boolean(b.open))) {
      changes.push({ change: 'navigator', path, before: kindOf(a), after: kindOf(b) });
    }
    const matches = matchRoutes(olds, news);
    const keepsFocus = a !== undefined && b !== undefined && matches[b.index] === a.index;
    // In a stack that is out of sight, the routes that came and went say it all.
    if ((a ?? b) && !keepsFocus && (top || (a && b && b.type !== 'stack'))) {
      changes.push({ change: 'focus', path, before: focusNames(a), after: focusNames(b) });
    }
    const matched = new Set(matches);
    for (const [index, route] of olds.entries()) {
      if (!matched.has(index))
        removed.push({ route, index, path: [...path, route.localName ?? route.name] });
    }
    const inOrder = longestIncreasing(matches);
    for (const [index, route] of news.entries()) {
      const here = { route, index, path: [...path, route.localName ?? route.name] };
      const earlier = matches[index] ?? -1;
      const old = olds[earlier];
      if (!old) added.push(here);
      else if (!inOrder.has(earlier)) changes.push(move({ ...here, index: earlier }, here));
      if (old) compareRoutes(old, route, here.path, top && keepsFocus && index === b?.index);
    }
  }

  compare(before, after, [], true);
  // Following a route into another navigator can add to both lists.
  for (let position = 0; position < added.length; position++) {
    const arrival = added[position];
    const departure = arrival && removed.find(({ route }) => isSameRoute(route, arrival.route));
    if (!arrival || !departure) continue;
    removed.splice(removed.indexOf(departure), 1);
    added.splice(position--, 1);
    changes.push(move(departure, arrival));
    compareRoutes(departure.route, arrival.route, arrival.path, false);
  }
  return [
    ...removed.map((unmatched) => presence('removed', unmatched)),
    ...added.map((unmatched) => presence('added', unmatched)),
    ...changes.filter(({ change }) => change !== 'focus'),
    ...changes.filter(({ change }) => change === 'focus'),
  ];
}

function isSameRoute(a: TreeRoute, b: TreeRoute): boolean {
  return a.name === b.name && sameParams(a, b);
}

function presence(change: 'added' | 'removed', { route, path }: Unmatched): StateChange {
  const params = ownParams(route);
  return { change, path, ...(Object.keys(params).length > 0 && { params }) };
}

function move(from: Unmatched, to: Unmatched): StateChange {
  const placeOf = ({ path, index }: Unmatched) => ({ path: path.slice(0, -1), index });
  return { change: 'moved', path: to.path, before: placeOf(from), after: placeOf(to) };
}

function kindOf({ type, open }: StateTree): string {
  if (open) return 'open drawer';
  return type === 'drawer' ? 'closed drawer' : type;
}

function focusNames(tree: StateTree | undefined): Path {
  return focusPath(tree).map(({ name, localName }) => localName ?? name);
}

/** For each new route, the position of its earlier self, or -1. Keys are only a hint. */
function matchRoutes(olds: readonly TreeRoute[], news: readonly TreeRoute[]): number[] {
  let isPrefix = true;
  const matches = news.map((route, index) => {
    const old = olds[index];
    isPrefix &&= old !== undefined && isSameRoute(old, route);
    return isPrefix ? index : -1;
  });
  const identities: readonly ((route: TreeRoute) => unknown[])[] = [
    (route) => [route.name, ownParams(route)],
    ({ name, key }) => [name, key],
    ({ name }) => [name],
  ];
  for (const identityOf of identities) {
    const taken = new Set(matches);
    const left = [...olds.entries()].filter(([index]) => !taken.has(index));
    const free = groupBy(left, ([, route]) => canonicalJson(identityOf(route)));
    for (const [index, route] of news.entries()) {
      if (matches[index] !== -1) continue;
      matches[index] = free.get(canonicalJson(identityOf(route)))?.shift()?.[0] ?? -1;
    }
  }
  return matches;
}

/** The longest increasing subsequence. The routes outside it are the ones that moved. */
function longestIncreasing(positions: readonly number[]): Set<number> {
  type Run = { readonly first: number; readonly rest?: Run };
  // From the end, so that of two routes that changed places, the one now on top has moved.
  const best: Run[] = [];
  for (const first of positions.filter((position) => position >= 0).reverse()) {
    const length = best.findLastIndex((run) => run.first > first) + 1;
    best[length] = { first, rest: best[length - 1] };
  }
  const rise = new Set<number>();
  for (let run = best.at(-1); run; run = run.rest) rise.add(run.first);
  return rise;
}

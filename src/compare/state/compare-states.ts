/*
 * The one definition of "differs" for two engines or two files, which `diff`, `run`, `play` and the
 * HTML report all use. Keys mean nothing across runs, so routes are paired by position.
 */
import type { Outcome } from '../../model/action.js';
import type { Flags } from '../../model/condition.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';
import { sameParams, untouchedUnder, type IsUntouched } from './ignored-differences.js';

/** The outermost navigator in which two states differ. One side may not have it. */
export interface Mismatch<Tree extends StateTree = StateTree> {
  /** The names of the screens around it, outermost first. */
  readonly hosts: readonly string[];
  readonly from: Tree | undefined;
  readonly to: Tree | undefined;
}

/** The end of one step on one engine. A trace's frame is one. */
export interface Observation<Tree extends StateTree = StateTree> {
  readonly outcome: Outcome;
  readonly state: Tree | null | undefined;
  readonly flags?: Flags;
}

/** With `ignoresUnhandled`, a call that changes nothing counts as the same, handled or not. */
export function compareResults<Tree extends StateTree>(
  from: Observation<Tree>,
  to: Observation<Tree>,
  ignoresUnhandled = false,
): { readonly agrees: boolean; readonly mismatch?: Mismatch<Tree> } {
  const isUntouched = untouchedUnder(from.flags ?? {});
  const mismatch = firstMismatch(from.state ?? undefined, to.state ?? undefined, isUntouched);
  const outcomeOf = ({ outcome }: Observation) =>
    ignoresUnhandled && outcome === 'unhandled' ? 'handled' : outcome;
  return { mismatch, agrees: !mismatch && outcomeOf(from) === outcomeOf(to) };
}

/** Undefined if the states are alike. A difference in back history shows once back is pressed. */
export function firstMismatch<Tree extends StateTree>(
  from: Tree | undefined,
  to: Tree | undefined,
  isUntouched: IsUntouched,
): Mismatch<Tree> | undefined {
  if (from === to) return undefined;
  const pairs = from && to && pairsOf(from, to);
  if (!pairs) return { hosts: [], from, to };
  for (const [a, b] of pairs) {
    if (isOnlyUnmounted(a.state, b.state, isUntouched)) continue;
    const mismatch = firstMismatch(
      a.state as Tree | undefined,
      b.state as Tree | undefined,
      isUntouched,
    );
    if (mismatch) return { ...mismatch, hosts: [a.name, ...mismatch.hosts] };
  }
  return undefined;
}

/** Whether one side has no state where the other has a navigator that nobody has touched. */
export function isOnlyUnmounted(
  a: StateTree | undefined,
  b: StateTree | undefined,
  isUntouched: IsUntouched,
): boolean {
  const only = a && b ? undefined : (a ?? b);
  return only !== undefined && isUntouched(only);
}

/** The routes side by side, if the two navigators are alike at their own level. */
function pairsOf(from: StateTree, to: StateTree): [TreeRoute, TreeRoute][] | undefined {
  const [a, b] = [completed(from, to), completed(to, from)];
  if (a.index !== b.index || a.routes.length !== b.routes.length) return undefined;
  if (!sameKind(a, b) || Boolean(a.open) !== Boolean(b.open)) return undefined;
  const pairs: [TreeRoute, TreeRoute][] = [];
  for (const [position, route] of a.routes.entries()) {
    const other = b.routes[position];
    if (other?.name !== route.name || !sameParams(route, other)) return undefined;
    pairs.push([route, other]);
  }
  return pairs;
}

/** A shape does not tell tabs from a closed drawer, and a partial state may not tell its type. */
export function sameKind(a: StateTree, b: StateTree): boolean {
  return Boolean(a.partial || b.partial) || (a.type === 'stack') === (b.type === 'stack');
}

/** A partial state leaves out the tabs that it has nothing to say about. */
export function completed(tree: StateTree, other: StateTree): StateTree {
  if (!tree.partial || other.partial || other.type === 'stack') return tree;
  const names = other.routes.map(({ name }) => name);
  if (!tree.routes.every(({ name }) => names.includes(name))) return tree;
  const routes = other.routes.map(
    ({ name, params }) =>
      tree.routes.find((route) => route.name === name) ?? { key: '', name, params },
  );
  const index = names.indexOf(tree.routes[tree.index]?.name ?? '');
  return { ...tree, type: other.type, routes, index };
}

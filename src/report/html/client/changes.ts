import { isObject } from '../../../model/json.js';
import { allRoutes, focusedRoute, type StateTree, type TreeRoute } from '../../../model/tree.js';
import type { PageFrame, PageTrace } from '../page-data.js';
import { frameAt } from './data.js';

/** What one step did. */
export interface Changes {
  readonly added: ReadonlySet<TreeRoute>;
  readonly removed: readonly TreeRoute[];
  readonly newParams: ReadonlySet<TreeRoute>;
  readonly focus?: readonly [from: string, to: string];
  readonly flags: readonly string[];
}

export function changesBetween(before: PageFrame | undefined, after: PageFrame): Changes {
  const [was, is] = [(before ?? after).state ?? undefined, after.state ?? undefined];
  const [old, current] = [routesById(was), routesById(is)];
  const [from, to] = [focusedRoute(was), focusedRoute(is)];
  const where = (routes: typeof old, test: (id: string, route: TreeRoute) => boolean) =>
    [...routes].filter(([id, route]) => test(id, route)).map(([, route]) => route);
  return {
    added: new Set(where(current, (id) => !old.has(id))),
    removed: where(old, (id) => !current.has(id)),
    newParams: new Set(
      where(current, (id, { params }) => old.has(id) && !same(old.get(id)?.params, params)),
    ),
    focus: from && to && idOf(from) !== idOf(to) ? [from.name, to.name] : undefined,
    flags: Object.keys(after.flags).filter(
      (name) => before && before.flags[name] !== after.flags[name],
    ),
  };
}

function idOf({ key, name }: TreeRoute): string {
  return JSON.stringify([key, name]);
}

/** A faulty state may repeat a key, and each copy still counts. */
function routesById(tree: StateTree | undefined): Map<string, TreeRoute> {
  const copies = new Map<string, number>();
  return new Map(
    allRoutes(tree).map((route) => {
      const copy = copies.get(idOf(route)) ?? 0;
      copies.set(idOf(route), copy + 1);
      return [idOf(route) + copy, route];
    }),
  );
}

function same(a: unknown = {}, b: unknown = {}): boolean {
  const sorted = (_key: string, value: unknown) =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  return JSON.stringify(a, sorted) === JSON.stringify(b, sorted);
}

/** The first step after which the traces show different things, if there is one. */
export function divergingStep(traces: readonly PageTrace[]): number | undefined {
  const [first, ...others] = traces.filter(({ length }) => length > 0);
  if (!first || others.length === 0) return undefined;
  for (let step = 0; step < first.length; step++) {
    const one = frameAt(first, step);
    const rest = others.flatMap((trace) => frameAt(trace, step) ?? []);
    if (one && rest.some((other) => !sameResult(one, other))) return step;
  }
  return undefined;
}

function sameResult(a: PageFrame, b: PageFrame): boolean {
  // Versions disagree on whether a call that changes nothing was handled.
  const outcome = ({ outcome }: PageFrame) => (outcome === 'unhandled' ? 'handled' : outcome);
  const params = ({ state }: PageFrame) => focusedRoute(state ?? undefined)?.params;
  return outcome(a) === outcome(b) && sameScreens(a.state, b.state) && same(params(a), params(b));
}

/** A navigator that has not mounted yet counts as the same as any. */
function sameScreens(a: StateTree | null | undefined, b: StateTree | null | undefined): boolean {
  if (!a || !b) return true;
  return (
    a.index === b.index &&
    Boolean(a.open) === Boolean(b.open) &&
    a.routes.length === b.routes.length &&
    a.routes.every(
      ({ name, state }, at) =>
        name === b.routes[at]?.name && sameScreens(state, b.routes[at].state),
    )
  );
}

export function failingStep(traces: readonly PageTrace[]): number | undefined {
  for (const trace of traces.filter(({ status }) => status === 'failed')) {
    for (let step = 0; step < trace.length; step++) {
      if (frameAt(trace, step)?.failures.length) return step;
    }
  }
  return undefined;
}

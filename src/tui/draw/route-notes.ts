import type { Frame, AskedNavigator } from '../../model/trace.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';
import { printValue } from '../../report/pretty/value.js';
import { faint, span, type Line, type Span } from './line.js';

/** What one step did to one navigator. */
export interface Visit {
  /** Its place in the order of asking and where the action went next, such as `1↑` or `3✓`. */
  readonly gutter: Span;
  readonly note: Span;
}

/** By the key of the route that holds each navigator. The root has none. */
export function visitsOf(
  { asked, outcome }: Frame,
  state: StateTree,
): ReadonlyMap<string | undefined, Visit> {
  const depths = new Map<string | undefined, number>([[undefined, 0]]);
  const measure = ({ routes }: StateTree, depth: number): void => {
    for (const { key, state: inner } of routes) {
      if (!inner) continue;
      depths.set(key, depth);
      measure(inner, depth + 1);
    }
  };
  measure(state, 1);
  const depthOf = ({ key }: AskedNavigator) => depths.get(key) ?? Infinity;
  const order = [...new Set(asked.map(({ key }) => key))];
  return new Map(
    order.map((key, position) => {
      const hops = asked.filter((hop) => hop.key === key);
      const taken = hops.filter(({ took }) => took).length;
      const last = asked.findLastIndex((hop) => hop.key === key);
      const [here, next] = asked.slice(last, last + 2).map(depthOf);
      const arrow = next === undefined || here === undefined ? '✗' : next < here ? '↑' : '↓';
      const tone = taken > 0 ? 'good' : 'changed';
      const refusal = outcome === 'threw' && next === undefined ? 'threw' : 'declined';
      const words = taken === 0 ? refusal : taken === 1 ? 'took it' : `took ${taken} actions`;
      const number = position < 9 ? position + 1 : '+';
      const gutter = span(`${number}${taken > 0 ? '✓' : arrow}`, tone);
      return [key, { gutter, note: span(`← ${words}`, tone) }];
    }),
  );
}

export function kindNote({ type, open, partial }: StateTree): Span {
  return faint(type + (open ? ', open' : '') + (partial ? ', not mounted' : ''));
}

export function paramsNote({ params = {}, state }: TreeRoute, hasChanged: boolean): Line {
  if (!hasChanged && Object.keys(params).length === 0) return [];
  return [span(printValue(params), hasChanged ? 'changed' : state ? 'faint' : 'plain')];
}

/** The tabs that back will visit, in the order in which it will. */
export function historyNote({ history = [], routes }: StateTree): Line {
  const names = history.slice(0, -1).map((key) => routes.find((one) => one.key === key)?.name);
  return names.length === 0 ? [] : [faint(`(back: ${names.reverse().join(', ')})`)];
}

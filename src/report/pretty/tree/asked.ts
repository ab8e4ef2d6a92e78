import type { Frame, AskedNavigator } from '../../../model/trace.js';
import type { StateTree } from '../../../model/tree.js';
import { span, type Span } from '../line.js';

/** How one navigator answered the action of a step. */
export interface Answer {
  /** Its place in the order of asking and where the action went next, such as `1↑` or `3✓`. */
  readonly gutter: Span;
  readonly note: Span;
}

/** By the key of the route that holds each navigator. The root has none. */
export function answersOf(
  { asked, outcome }: Pick<Frame, 'asked' | 'outcome'>,
  state: StateTree,
): ReadonlyMap<string | undefined, Answer> {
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

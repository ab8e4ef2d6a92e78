import type { Comparison } from '../../compare/lockstep.js';
import { printShape } from '../../model/shape.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';

const LONGEST_WHOLE = 70;
const MOST_SHARED = 2;

/** Both shapes. Long ones are cut down to the navigator that differs, with … for all left out. */
export function briefShapes({ from, to, mismatch }: Comparison): [string, string] {
  const [a, b] = [printShape(from.after), printShape(to.after)];
  if (Math.max(a.length, b.length) <= LONGEST_WHOLE) return [a, b];
  const levels = mismatch ? [mismatch.from, mismatch.to] : [from.after, to.after];
  const host = mismatch?.hosts.at(-1);
  const shared = sharedRoutes(levels[0], levels[1]);
  const brief = (level: StateTree | undefined) => {
    const text = outline(level, Math.max(0, shared - MOST_SHARED));
    return host === undefined ? text : `… ${host}(${text}) …`;
  };
  return [brief(levels[0]), brief(levels[1])];
}

function sharedRoutes(a: StateTree | undefined, b: StateTree | undefined): number {
  const routes = a?.routes ?? [];
  const first = routes.findIndex(({ name }, at) => b?.routes[at]?.name !== name);
  return first < 0 ? routes.length : first;
}

/** Of what is nested, only what has the focus. Of tabs, only the focused one. */
function outline(tree: StateTree | undefined, skipped = 0): string {
  if (!tree) return '';
  const { type, routes, index, open } = tree;
  const print = (route: TreeRoute, mark = '') => {
    const inside = route === routes[index] ? outline(route.state) : '…';
    return `${route.localName ?? route.name}${mark}${route.state ? `(${inside})` : ''}`;
  };
  const isStack = type === 'stack';
  const first = isStack ? skipped : index;
  const shown = routes.slice(first, index + 1).map((route) => print(route, isStack ? '' : '*'));
  const parts = [
    ...(first > 0 ? ['…'] : []),
    ...shown,
    ...(index < routes.length - 1 ? ['…'] : []),
  ];
  return parts.join(isStack ? ' > ' : ' | ') + (open ? ' +open' : '');
}

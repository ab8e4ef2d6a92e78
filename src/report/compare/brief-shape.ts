import type { Comparison } from '../../compare/lockstep.js';
import { printShape } from '../../model/shape.js';
import type { StateTree } from '../../model/tree.js';

const LONGEST_WHOLE = 70;
const MOST_SHARED = 2;

/** Both shapes. Long ones are cut down to the navigator in which they differ, and to what differs. */
export function briefShapes({ from, to, mismatch }: Comparison): [string, string] {
  const [a, b] = [printShape(from.after), printShape(to.after)];
  if (Math.max(a.length, b.length) <= LONGEST_WHOLE) return [a, b];
  const levels = mismatch ? [mismatch.from, mismatch.to] : [from.after, to.after];
  const host = mismatch?.hosts.at(-1);
  const shared = sharedRoutes(levels[0], levels[1]);
  const brief = (level: StateTree | undefined) => {
    const skipped = level?.type === 'stack' ? Math.max(0, shared - MOST_SHARED) : 0;
    const text = `${skipped > 0 ? '… > ' : ''}${outline(level, skipped)}`;
    return host === undefined ? text : `${host}(${text})`;
  };
  return [brief(levels[0]), brief(levels[1])];
}

function sharedRoutes(a: StateTree | undefined, b: StateTree | undefined): number {
  const routes = a?.routes ?? [];
  const divergence = routes.findIndex(({ name }, at) => b?.routes[at]?.name !== name);
  return divergence < 0 ? routes.length : divergence;
}

/** Of what is nested, only what has the focus. Of tabs, only the focused one. */
function outline(tree: StateTree | undefined, skipped = 0): string {
  if (!tree) return '';
  const { type, routes, index, open } = tree;
  const top = routes[index];
  const inside = top?.state ? `(${outline(top.state)})` : '';
  const text =
    type === 'stack'
      ? routes
          .slice(skipped, index + 1)
          .map(({ name }) => name)
          .join(' > ')
      : `${top?.name ?? ''}*`;
  return `${text}${inside}${open ? ' +open' : ''}`;
}

import { focusedLevels, focusPath } from '../../model/tree.js';
import { treeId } from '../../search/state-id.js';
import type { Rule } from '../rule.js';

export const navigateToParent: Rule = {
  id: 'navigate-to-parent',
  description: 'A screen navigates to a navigator that it is already in, which does nothing.',
  severity: 'warning',
  isOnePerCall: true,

  watch({ calls: [call, ...others], before, after }) {
    const { step, owner, source } = call ?? {};
    if (step?.verb !== 'navigate' || !source || others.length > 0 || step.params) return [];
    const path = focusPath(before?.tree);
    const depth = path.slice(0, -1).findIndex(({ name }) => name === step.name);
    if (depth < 0 || path.at(-1)?.screen !== owner) return [];
    // On the navigator's first screen, the user is where the call means to lead.
    const inside = focusedLevels(before?.tree).slice(depth + 1);
    if (!inside.some(({ type, index }) => type === 'stack' && index > 0)) return [];
    const shapeOf = (levels: typeof inside) => treeId(levels[0]);
    if (shapeOf(inside) !== shapeOf(focusedLevels(after.tree).slice(depth + 1))) return [];
    return [
      {
        source,
        subject: step.name ?? '',
        message: `${owner?.name} is inside ${step.name} already, so this navigate leaves the user on ${owner?.name}.`,
        fix: 'Use popToTop(), or name the screen to show with the "screen" param.',
        onlyIfAlways: 'anywhere',
      },
    ];
  },
};

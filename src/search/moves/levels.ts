import type { LiveTree } from '../../model/tree.js';

/** The navigators on the way to the focused screen, outermost first. */
export function focusedLevels(tree: LiveTree | undefined): LiveTree[] {
  const levels: LiveTree[] = [];
  for (let level = tree; level; level = level.routes[level.index]?.state) levels.push(level);
  return levels;
}

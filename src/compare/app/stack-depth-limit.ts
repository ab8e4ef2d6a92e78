import type { StateTree } from '../../model/tree.js';

/** A step takes time in proportion to the depth, and a loop of pushes has no end. */
export const DEEPEST_STACK = 20;

export function isDeep({ type, routes }: StateTree): boolean {
  return type === 'stack' && routes.length > DEEPEST_STACK;
}

export function hasDeepStack(tree: StateTree | undefined): boolean {
  return (
    tree !== undefined && (isDeep(tree) || tree.routes.some(({ state }) => hasDeepStack(state)))
  );
}

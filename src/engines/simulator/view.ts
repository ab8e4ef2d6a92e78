import type { NavigatorView } from '../modern/container.js';
import { dispatchUrgently } from './methods.js';
import type { TreeNode } from './mounted.js';
import { currentNode, isFocused, stateSeenAt } from './store.js';
import type { Simulation } from './simulation.js';

export function viewAt(sim: Simulation, node: TreeNode): NavigatorView {
  const { config, state, toggledAt } = node.mounted;
  return {
    config,
    state,
    toggledAt,
    getState: () => stateSeenAt(sim, currentNode(sim, node)),
    isFocused: () => isFocused(sim, currentNode(sim, node)),
    dispatch: (action) => dispatchUrgently(sim, currentNode(sim, node), action),
  };
}

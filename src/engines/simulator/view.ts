import type { PressEvent } from '../../model/effects.js';
import type { NavigatorView, PressEventResult } from '../modern/container.js';
import { dispatch } from './dispatch.js';
import { callListenersProp, callSubscribers } from './effects.js';
import { dispatchUrgently } from './methods.js';
import { childNode, sceneOf, type TreeNode } from './mounted.js';
import type { Simulation } from './simulation.js';
import { currentNode, isFocused, stateSeenAt } from './store.js';

export function viewAt(sim: Simulation, node: TreeNode): NavigatorView {
  const { config, state, toggledAt } = node.mounted;
  return {
    config,
    state,
    toggledAt,
    getState: () => stateSeenAt(sim, currentNode(sim, node)),
    isFocused: () => isFocused(sim, currentNode(sim, node)),
    dispatch: (action, inTransition) =>
      (inTransition ? dispatch : dispatchUrgently)(sim, currentNode(sim, node), action),
    emit: (type, key) => emitPress(sim, node, type, key),
  };
}

function emitPress(
  sim: Simulation,
  node: TreeNode,
  type: PressEvent,
  key: string,
): PressEventResult {
  const result = { isPrevented: false, wasStackFocused: false };
  if (sim.context.setup.hasEffects) result.isPrevented = callListenersProp(sim, node, type, key);
  const scene = sceneOf(node.mounted, key);
  const content = childNode(node, key);
  const stack = type === 'tabPress' &&
    content?.mounted.config.definition.type === 'stack' && {
      order: content.mounted.tabPressOrder,
      run: () => (result.wasStackFocused = isFocused(sim, content)),
    };
  if (!scene?.hooks) {
    if (stack) stack.run();
  } else if (callSubscribers(sim, { node, scene }, type, stack || undefined))
    result.isPrevented = true;
  return result;
}

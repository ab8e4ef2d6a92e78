import { callListenersProp, callSubscribers } from './effects.js';
import { copyForPass, copyScene, focusedKey, isRenderedInFocus, nodeBelow } from './mounted.js';
import { sceneOf, type Mounted, type TreeNode } from './mounted.js';
import type { Simulation } from './simulation.js';
import { getState, isFocused } from './store.js';

type FocusEvent = 'focus' | 'blur';

/** Core's effect that tells screens of focus, for a navigator that has just rendered. */
export function emitFocusChange(
  sim: Simulation,
  node: TreeNode,
  previous: Mounted | undefined,
): void {
  const { mounted, parent } = node;
  const { traits } = sim;
  const key = mounted.computedKey;
  if (previous?.computedKey === key && previous.inPlaceholder === mounted.inPlaceholder) return;
  mounted.forwardKey = key;
  mounted.forwardOrder = ++sim.sequence;
  const last = mounted.lastFocusedKey;
  const inFocus = traits.focusFromRender ? isRenderedInFocus(node) : isFocused(sim, node, getState);
  if (inFocus || traits.tracksFocusInBackground) mounted.lastFocusedKey = key;
  // A nested navigator's first focus comes from its parent.
  if (last === undefined && !parent) emit(sim, node, 'focus', key);
  if (last === undefined || last === key || !inFocus) return;
  emit(sim, node, 'blur', last);
  emit(sim, node, 'focus', key);
}

/** Emits to a screen, and through it to the focused screens inside. `node` belongs to this pass. */
function emit(sim: Simulation, node: TreeNode, type: FocusEvent, key: string): void {
  const { hasEffects } = sim.context.setup;
  const owner = node.mounted;
  if (hasEffects) callListenersProp(sim, node, type, key);
  let scene = sceneOf(owner, key);
  if (!scene || scene.placeholder) return;
  sim.context.emit(type, scene.screen.name, key);
  let { child } = scene;
  if (child && child.pass !== owner.pass) child = copyForPass(child, owner.pass);
  if (child !== scene.child || scene.hooks) {
    scene = owner.scenes[owner.scenes.lastIndexOf(scene)] = copyScene(scene, child);
  }
  const inner = child && nodeBelow(node, child);
  if (scene.hooks) {
    const order = child?.forwardOrder ?? 0;
    callSubscribers(
      sim,
      { node, scene },
      type,
      inner && { order, run: () => forward(sim, inner, type) },
    );
  } else if (inner) forward(sim, inner, type);
}

function forward(sim: Simulation, node: TreeNode, type: FocusEvent): void {
  const { mounted } = node;
  const key = mounted.forwardKey ?? focusedKey(mounted.state);
  mounted.lastFocusedKey = type === 'focus' ? key : undefined;
  emit(sim, node, type, key);
}

import { copyForPass, focusedKey, sceneOf, type Mounted, type TreeNode } from './mounted.js';
import { getState, isFocused } from './store.js';
import type { Simulation } from './simulation.js';

/** Core's effect that tells screens of focus, for a navigator that has just rendered. */
export function emitFocusChange(
  sim: Simulation,
  node: TreeNode,
  previous: Mounted | undefined,
): void {
  const { mounted, parent } = node;
  const { traits } = sim;
  const key = focusedKey(mounted.state);
  const isSame =
    previous &&
    focusedKey(previous.state) === key &&
    previous.inPlaceholder === mounted.inPlaceholder;
  if (isSame) return;
  mounted.forwardKey = key;
  const last = mounted.lastFocusedKey;
  const inFocus = traits.focusFromRender ? isRenderedInFocus(node) : isFocused(sim, node, getState);
  if (inFocus || traits.tracksFocusInBackground) mounted.lastFocusedKey = key;
  // A nested navigator's first focus comes from its parent.
  if (last === undefined && !parent) emit(sim, mounted, 'focus', key);
  if (last === undefined || last === key || !inFocus) return;
  emit(sim, mounted, 'blur', last);
  emit(sim, mounted, 'focus', key);
}

function isRenderedInFocus({ mounted, parent }: TreeNode): boolean {
  if (!parent) return true;
  return (
    focusedKey(parent.mounted.state) === mounted.instance.host?.key && isRenderedInFocus(parent)
  );
}

/** Emits to a screen, and then to the focused screens inside it. `owner` belongs to this pass. */
function emit(sim: Simulation, owner: Mounted, type: 'focus' | 'blur', key: string): void {
  const scene = sceneOf(owner, key);
  if (!scene || scene.placeholder) return;
  sim.context.emit(type, scene.screen.name, key);
  let { child } = scene;
  if (!child) return;
  if (child.pass !== owner.pass) {
    child = copyForPass(child, owner.pass);
    const copy = { key, screen: scene.screen, placeholder: false, child };
    owner.scenes[owner.scenes.lastIndexOf(scene)] = copy;
  }
  const innerKey = child.forwardKey ?? focusedKey(child.state);
  child.lastFocusedKey = type === 'focus' ? innerKey : undefined;
  emit(sim, child, type, innerKey);
}

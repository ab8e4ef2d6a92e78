import { copyForPass, focusedKey, sceneOf, type Mounted, type Place } from './mounted.js';
import { getState, isFocused } from './store.js';
import type { World } from './world.js';

/** Core's effect that tells screens of focus, for a navigator that has just rendered. */
export function emitFocusChange(world: World, place: Place, previous: Mounted | undefined): void {
  const { mounted, parent } = place;
  const { traits } = world;
  const key = focusedKey(mounted.state);
  const isSame =
    previous &&
    focusedKey(previous.state) === key &&
    previous.inPlaceholder === mounted.inPlaceholder;
  if (isSame) return;
  mounted.relayKey = key;
  const last = mounted.lastFocusedKey;
  const inFocus = traits.focusFromRender
    ? isRenderedInFocus(place)
    : isFocused(world, place, getState);
  if (inFocus || traits.notesFocusInBackground) mounted.lastFocusedKey = key;
  // A nested navigator's first focus comes from its parent.
  if (last === undefined && !parent) emit(world, mounted, 'focus', key);
  if (last === undefined || last === key || !inFocus) return;
  emit(world, mounted, 'blur', last);
  emit(world, mounted, 'focus', key);
}

function isRenderedInFocus({ mounted, parent }: Place): boolean {
  if (!parent) return true;
  return (
    focusedKey(parent.mounted.state) === mounted.identity.host?.key && isRenderedInFocus(parent)
  );
}

/** Tells a screen, and through it the focused screens inside. `owner` belongs to this pass. */
function emit(world: World, owner: Mounted, type: 'focus' | 'blur', key: string): void {
  const scene = sceneOf(owner, key);
  if (!scene || scene.placeholder) return;
  world.stage.emit(type, scene.screen.name, key);
  let { child } = scene;
  if (!child) return;
  if (child.pass !== owner.pass) {
    child = copyForPass(child, owner.pass);
    owner.scenes[owner.scenes.lastIndexOf(scene)] = {
      key,
      screen: scene.screen,
      placeholder: false,
      child,
    };
  }
  const innerKey = child.relayKey ?? focusedKey(child.state);
  child.lastFocusedKey = type === 'focus' ? innerKey : undefined;
  emit(world, child, type, innerKey);
}

/* What React's effects do after a render, in their order. */
import { popBlurredStack, routeToPopOnBlur } from '../modern/views.js';
import { emitFocusChange } from './focus-events.js';
import type { Gone, Mounted, Place, Scene } from './mounted.js';
import type { NavigatorEffect, Pass, Removal } from './render.js';
import { currentPlace, setState, store, storedState } from './store.js';
import { viewAt } from './view.js';
import type { World } from './world.js';

export function commit(pass: Pass): void {
  const { world, effects } = pass;
  for (const params of pass.consumed) world.consumed.add(params);
  if (!world.traits.storesWhileRendering) storeUpdates(pass);
  for (const removal of pass.removals) remove(world, removal);
  for (const effect of effects) {
    if ('place' in effect) runNavigatorEffects(world, effect);
    else world.stage.emit('mount', effect.screen.name, effect.key);
  }
}

/** Parents first, so that a child's state goes into its parent's new one. */
function storeUpdates({ world, effects }: Pass): void {
  for (let position = effects.length - 1; position >= 0; position--) {
    const effect = effects[position];
    if (effect && 'place' in effect && effect.updated) {
      setState(world, effect.place, effect.place.mounted.state);
    }
  }
  if (!world.traits.fallbackLags) return;
  for (const effect of effects) {
    if ('place' in effect) effect.place.mounted.fallback = effect.place.mounted.seed.state;
  }
}

function runNavigatorEffects(world: World, effect: NavigatorEffect): void {
  const { place, previous, inNewScene, hasNoCause } = effect;
  const { mounted } = place;
  const { stage, traits } = world;
  if (!previous) {
    const isQuiet = world.renderedFlags !== undefined && world.renderedStore === world.store;
    if (!inNewScene || (traits.storesOnQuietMount && isQuiet))
      setState(world, place, mounted.state);
  }
  if (!hasNoCause) emitFocusChange(world, place, previous);
  const { state, layout } = mounted;
  const blurred =
    previous && routeToPopOnBlur(previous.state, state, layout, stage.blueprint.traits);
  if (blurred) stage.clock.setTimeout(() => popBlurredStack(viewAt(world, place), blurred.key));
}

function remove(world: World, { parent, scene, navigator, replaced }: Removal): void {
  if (scene) world.stage.emit('unmount', scene.screen.name, scene.key);
  if (!navigator) return;
  const gone: Gone = { mounted: navigator, cleanedUp: false, privateState: navigator.state };
  const place: Place = { mounted: navigator, parent, gone };
  world.gone.push(gone);
  if (!world.traits.cleansUpInTimer) cleanUp(world, place, gone);
  else if (!replaced) {
    world.stage.clock.setTimeout(() => cleanUp(world, currentPlace(world, place), gone));
  }
  for (const inner of navigator.scenes) {
    remove(world, { parent: place, scene: inner, navigator: inner.child, replaced: false });
  }
}

function cleanUp(world: World, place: Place, gone: Gone): void {
  if (storedState(world, place) === undefined) return;
  store(world, place, undefined);
  gone.cleanedUp = true;
}

/** The whole app goes, so no state is left to clean up. */
export function unmountAll(world: World, mounted: Mounted | undefined): void {
  mounted?.scenes.forEach(({ screen, key, child }: Scene) => {
    world.stage.emit('unmount', screen.name, key);
    unmountAll(world, child);
  });
}

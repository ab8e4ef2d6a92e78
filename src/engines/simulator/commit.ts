/* What React's effects do after a render, in their order. */
import { popOnBlur, tabPressDependency } from '../modern/views.js';
import { cleanUpEffects, runScreenEffects } from './effects.js';
import { emitFocusChange } from './focus-events.js';
import type { Unmounted, Mounted, TreeNode, Scene } from './mounted.js';
import type { NavigatorEffect, RenderPass, Removal } from './render.js';
import { currentNode, setState, store, storedState } from './store.js';
import { viewAt } from './view.js';
import type { Simulation } from './simulation.js';

export function commit(pass: RenderPass): void {
  const { sim, effects } = pass;
  const before = sim.store;
  for (const params of pass.consumed) sim.consumed.add(params);
  if (!sim.traits.storesWhileRendering) storeUpdates(pass);
  for (const removal of pass.removals) remove(sim, removal);
  sim.urgent ||= sim.store !== before;
  if (sim.context.setup.hasEffects) sim.waiting = waitingIn(pass);
  for (const effect of effects) {
    if ('node' in effect) runNavigatorEffects(sim, effect);
    else if ('owner' in effect) runScreenEffects(sim, effect);
    else {
      sim.waiting?.delete(effect.key);
      sim.context.emit('mount', effect.screen.name, effect.key);
    }
  }
  sim.waiting = undefined;
}

function waitingIn({ effects }: RenderPass): Simulation['waiting'] {
  const waiting: Simulation['waiting'] = new Map();
  for (const effect of effects) {
    if ('node' in effect) waiting.set(effect.node.mounted.instance, effect.previous);
    else if ('key' in effect) waiting.set(effect.key, undefined);
  }
  return waiting;
}

/** Parents first, so that a child's state goes into its parent's new one. */
function storeUpdates({ sim, effects }: RenderPass): void {
  for (let position = effects.length - 1; position >= 0; position--) {
    const effect = effects[position];
    if (effect && 'node' in effect && effect.updated) {
      setState(sim, effect.node, effect.node.mounted.state);
    }
  }
  if (!sim.traits.fallbackLags) return;
  for (const effect of effects) {
    if ('node' in effect) effect.node.mounted.fallback = effect.node.mounted.initial.state;
  }
}

function runNavigatorEffects(sim: Simulation, effect: NavigatorEffect): void {
  const { node, previous, inNewScene, isRedundant } = effect;
  const { mounted } = node;
  const { state, config } = mounted;
  const { context, traits } = sim;
  if (previous) popOnBlur(previous.state, state, config, context, () => viewAt(sim, node));
  else {
    const isStoreUnchanged = sim.renderedFlags !== undefined && sim.renderedStore === sim.store;
    if (!inNewScene || (traits.storesOnMount && isStoreUnchanged)) {
      const before = sim.store;
      setState(sim, node, mounted.state);
      sim.urgent ||= sim.store !== before;
    }
  }
  if (!isRedundant) emitFocusChange(sim, node, previous);
  if (sim.waiting) {
    sim.waiting.delete(mounted.instance);
    const [now, last] = [mounted, previous].map(
      (one) =>
        one && `${tabPressDependency(one.computed, context.setup.traits)} ${one.inPlaceholder}`,
    );
    if (now !== last && !isRedundant) mounted.tabPressOrder = ++sim.sequence;
  }
}

function remove(sim: Simulation, { parent, scene, navigator, replaced }: Removal): void {
  if (scene) sim.context.emit('unmount', scene.screen.name, scene.key);
  if (scene?.hooks) cleanUpEffects(sim, scene);
  if (!navigator) return;
  const unmounted = { mounted: navigator, cleanedUp: false, privateState: navigator.state };
  const node: TreeNode = { mounted: navigator, parent, unmounted };
  sim.unmounted.push(unmounted);
  if (!sim.traits.cleansUpInTimer) cleanUp(sim, node, unmounted);
  else if (!replaced) {
    sim.context.clock.setTimeout(() => cleanUp(sim, currentNode(sim, node), unmounted));
  }
  for (const inner of navigator.scenes) {
    remove(sim, { parent: node, scene: inner, navigator: inner.child, replaced: false });
  }
}

function cleanUp(sim: Simulation, node: TreeNode, unmounted: Unmounted): void {
  if (storedState(sim, node) === undefined) return;
  store(sim, node, undefined);
  unmounted.cleanedUp = true;
}

/** The whole app goes, so no state is left to clean up. */
export function unmountAll(sim: Simulation, mounted: Mounted | undefined): void {
  mounted?.scenes.forEach(({ screen, key, child }: Scene) => {
    sim.context.emit('unmount', screen.name, key);
    unmountAll(sim, child);
  });
}

import type { Flags } from '../../model/condition.js';
import { withFields, type Params } from '../../model/json.js';
import { NEVER_SETTLES } from '../adapter.js';
import type { Container, ContainerFactory, KeyPath, NavigatorView } from '../modern/container.js';
import type { SessionContext } from '../modern/session-context.js';
import type { RawState } from '../modern/types.js';
import { commit, unmountAll } from './commit.js';
import { canGoBack, focusedNode } from './dispatch.js';
import { settleUnhandledActions } from './last-unhandled.js';
import { invokeOnRef, invokeOnScreen, type Navigation } from './methods.js';
import { childNode, focusedKey, nodeBelow, sceneOf, type TreeNode } from './mounted.js';
import { renderOutlet, type RenderPass } from './render.js';
import { snapshot, stateSeenAt } from './store.js';
import type { CoreTraits } from './traits.js';
import { viewAt } from './view.js';
import { Simulation } from './simulation.js';

/** React's own limit on renders that cause renders. */
const MAX_PASSES = 50;

export function simulatedContainers(traits: CoreTraits): ContainerFactory<Navigation> {
  return (context, flags, initialState) =>
    new SimulatedContainer(new Simulation(context, traits, flags, initialState));
}

class SimulatedContainer implements Container<Navigation> {
  constructor(private readonly sim: Simulation) {}

  render(): void {
    const { sim } = this;
    const { root, store } = sim;
    try {
      if (!sim.renderedFlags) sim.store = asPartial(store);
      let last: RenderPass | undefined;
      for (let count = 0; this.isPending() || sim.hasDeferred; count++) {
        if (count === MAX_PASSES) throw new Error(NEVER_SETTLES);
        const flagsGoFirst =
          sim.traits.transitions && !sim.urgent && sim.flags !== sim.renderedFlags;
        last = this.renderOnce(flagsGoFirst, last);
      }
    } catch (error) {
      sim.root = root;
      sim.store = store;
      sim.waiting = undefined;
      sim.hasDeferred = false;
      throw error;
    } finally {
      sim.awaitingTransition = undefined;
    }
    sim.urgent = false;
    if (sim.unhandledActions) settleUnhandledActions(sim);
  }

  getRootState(): RawState | undefined {
    const { root, store, context } = this.sim;
    // A custom router may have changed a state in place, which a cache would hide.
    return root && snapshot(root, store, context.setup.customRouters.size === 0);
  }

  /** Those of the innermost mounted screen that is in focus. */
  getCurrentOptions(): Params | undefined {
    const { sim } = this;
    let options: Params | undefined;
    for (let node = this.nodeAt([], 0); node;) {
      const key = focusedKey(
        sim.traits.focusFromRender ? node.mounted.state : stateSeenAt(sim, node),
      );
      const scene = sceneOf(node.mounted, key);
      if (!scene || scene.placeholder) break;
      options = node.mounted.config.byName.get(scene.screen.name)?.options;
      node = childNode(node, key);
    }
    return options;
  }

  canGoBack(): boolean {
    return canGoBack(this.sim, focusedNode(this.sim));
  }

  navigationOf(path: KeyPath): Navigation | undefined {
    // Objects are looked up before a handler runs, so nothing holds the older ones any more.
    if (this.sim.unmounted.length > 0) this.sim.unmounted = [];
    const node = this.nodeAt(path, path.length - 1);
    const scene = node && sceneOf(node.mounted, path[path.length - 1]?.key);
    return scene && { node, scene };
  }

  viewOf(path: KeyPath): NavigatorView | undefined {
    const node = this.nodeAt(path, path.length);
    return node && viewAt(this.sim, node);
  }

  invoke(navigation: Navigation | undefined, method: string, args: unknown[]): boolean {
    if (!navigation) return invokeOnRef(this.sim, method, args);
    return invokeOnScreen(this.sim, navigation, method, args);
  }

  setFlags(flags: Flags): void {
    this.sim.flags = flags;
  }

  unmount(): void {
    unmountAll(this.sim, this.sim.root);
  }

  fork(context: SessionContext): Container<Navigation> {
    return new SimulatedContainer(this.sim.fork(context));
  }

  private isPending(): boolean {
    const { store, renderedStore, flags, renderedFlags } = this.sim;
    return store !== renderedStore || flags !== renderedFlags;
  }

  private renderOnce(skipsTransitions: boolean, last: RenderPass | undefined): RenderPass {
    const { sim } = this;
    const { flags, renderedFlags } = sim;
    const number = ++sim.sequence;
    const isUrgent = sim.urgent || flags !== renderedFlags;
    const awaiting = sim.hasDeferred ? sim.awaitingTransition : undefined;
    // React renders transitions one at a time, so an older one does not show what effects did since.
    const isOlder = awaiting && !isUrgent && last?.putsOffTransition;
    const received = skipsTransitions || isOlder ? sim.renderedStore : sim.store;
    const unhurried = awaiting || this.isPending() ? 'transition' : 'deferred';
    const priority = isUrgent && this.isPending() ? 'urgent' : unhurried;
    if (priority === 'deferred') sim.hasDeferred = false;
    if (priority !== 'urgent') sim.awaitingTransition = undefined;
    const pass: RenderPass = {
      sim,
      number,
      follows: last?.number,
      skipsTransitions,
      priority,
      putsOffTransition: sim.awaitingTransition !== undefined && !skipsTransitions,
      due: priority === 'deferred' ? [] : priority === 'transition' ? awaiting : undefined,
      removals: [],
      effects: [],
      consumed: [],
    };
    const outlet = {
      navigators: sim.context.setup.app.navigators,
      parent: undefined,
      route: undefined,
      received,
      isNew: renderedFlags === undefined,
      inPlaceholder: false,
      isPaused: false,
    };
    const { hasDeferred, unhandledActions } = sim;
    try {
      sim.root = renderOutlet(pass, outlet, sim.root);
    } catch (error) {
      if (!skipsTransitions) throw error;
      // React tries a render that threw once more, with every pending update.
      sim.hasDeferred = hasDeferred;
      sim.unhandledActions = unhandledActions;
      return this.renderOnce(false, last);
    }
    // In its first effect, a container of 8 asks for one more render.
    sim.urgent = renderedFlags === undefined;
    commit(pass);
    sim.context.isFirstCommit = false;
    sim.renderedStore = received;
    sim.renderedFlags = flags;
    return pass;
  }

  private nodeAt(path: KeyPath, depth: number): TreeNode | undefined {
    let node = this.sim.root && nodeBelow(undefined, this.sim.root);
    for (let level = 0; node && level < depth; level++) node = childNode(node, path[level]?.key);
    return node;
  }
}

/** The container has every navigator rehydrate a saved state, however complete it looks. */
function asPartial(state: RawState | undefined): RawState | undefined {
  if (state === undefined) return undefined;
  const { key, routeNames, ...rest } = state;
  const routes = state.routes.map((route) =>
    route.state === undefined ? route : withFields(route, { state: asPartial(route.state) }),
  );
  return withFields(rest, { stale: true, routes }) as RawState;
}

import type { Flags } from '../../model/condition.js';
import type { Params } from '../../model/json.js';
import type { Container, ContainerFactory, KeyPath, NavigatorView } from '../modern/container.js';
import type { Stage } from '../modern/stage.js';
import type { RawState } from '../modern/types.js';
import { commit, unmountAll } from './commit.js';
import { ConsumedParams } from './consumed.js';
import { canGoBack, focusedPlace } from './dispatch.js';
import { invokeOnRef, invokeOnScreen, type Navigation } from './methods.js';
import { childPlace, focusedKey, placeBelow, sceneOf, type Place } from './mounted.js';
import { renderOutlet, type Pass } from './render.js';
import { snapshot, stateSeenAt } from './store.js';
import type { CoreTraits } from './traits.js';
import { viewAt } from './view.js';
import type { World } from './world.js';

/** React's own limit on renders that cause renders. */
const MAX_PASSES = 50;

export function simulatedContainers(traits: CoreTraits): ContainerFactory<Navigation> {
  return (stage, flags, initialState) =>
    new SimulatedContainer({
      stage,
      traits,
      consumed: new ConsumedParams(),
      store: initialState,
      flags,
      root: undefined,
      renderedStore: undefined,
      renderedFlags: undefined,
      urgent: true,
      sequence: 0,
      gone: [],
    });
}

class SimulatedContainer implements Container<Navigation> {
  constructor(private readonly world: World) {}

  render(): void {
    const { world } = this;
    const { root, store } = world;
    try {
      if (!world.renderedFlags) world.store = asPartial(store);
      let last: number | undefined;
      for (let count = 0; this.isPending(); count++) {
        if (count === MAX_PASSES) throw new Error('The app never stops rendering.');
        const flagsGoFirst =
          world.traits.transitions && !world.urgent && world.flags !== world.renderedFlags;
        last = this.renderOnce(flagsGoFirst ? world.renderedStore : world.store, last);
      }
    } catch (error) {
      world.root = root;
      world.store = store;
      throw error;
    }
    world.urgent = false;
  }

  getRootState(): RawState | undefined {
    const { root, store, stage } = this.world;
    // A custom router may have changed a state in place, which a cache would hide.
    return root && snapshot(root, store, stage.blueprint.customRouters.size === 0);
  }

  /** Those of the innermost mounted screen that is in focus. */
  getCurrentOptions(): Params | undefined {
    const { world } = this;
    let options: Params | undefined;
    for (let place = this.placeAt([], 0); place;) {
      const key = focusedKey(
        world.traits.focusFromRender ? place.mounted.state : stateSeenAt(world, place),
      );
      const scene = sceneOf(place.mounted, key);
      if (!scene || scene.placeholder) break;
      options = place.mounted.layout.byName.get(scene.screen.name)?.options;
      place = childPlace(place, key);
    }
    return options;
  }

  canGoBack(): boolean {
    return canGoBack(this.world, focusedPlace(this.world));
  }

  navigationOf(path: KeyPath): Navigation | undefined {
    // Objects are looked up before a handler runs, so nothing holds the older ones any more.
    if (this.world.gone.length > 0) this.world.gone = [];
    const place = this.placeAt(path, path.length - 1);
    const scene = place && sceneOf(place.mounted, path[path.length - 1]?.key);
    return scene && { place, scene };
  }

  viewOf(path: KeyPath): NavigatorView | undefined {
    const place = this.placeAt(path, path.length);
    return place && viewAt(this.world, place);
  }

  invoke(navigation: Navigation | undefined, method: string, args: unknown[]): boolean {
    if (!navigation) return invokeOnRef(this.world, method, args);
    return invokeOnScreen(this.world, navigation, method, args);
  }

  setFlags(flags: Flags): void {
    this.world.flags = flags;
  }

  unmount(): void {
    unmountAll(this.world, this.world.root);
  }

  fork(stage: Stage): Container<Navigation> {
    const { world } = this;
    return new SimulatedContainer({
      stage,
      traits: world.traits,
      consumed: world.consumed.fork(),
      store: world.store,
      flags: world.flags,
      root: world.root,
      renderedStore: world.renderedStore,
      renderedFlags: world.renderedFlags,
      urgent: world.urgent,
      sequence: world.sequence,
      gone: [],
    });
  }

  private isPending(): boolean {
    const { store, renderedStore, flags, renderedFlags } = this.world;
    return store !== renderedStore || flags !== renderedFlags;
  }

  private renderOnce(received: RawState | undefined, follows: number | undefined): number {
    const { world } = this;
    const pass: Pass = {
      world,
      number: ++world.sequence,
      follows,
      removals: [],
      effects: [],
      consumed: [],
    };
    const outlet = {
      navigators: world.stage.blueprint.app.navigators,
      parent: undefined,
      route: undefined,
      received,
      isNew: world.renderedFlags === undefined,
      inPlaceholder: false,
    };
    world.root = renderOutlet(pass, outlet, world.root);
    commit(pass);
    world.renderedStore = received;
    world.renderedFlags = world.flags;
    return pass.number;
  }

  private placeAt(path: KeyPath, depth: number): Place | undefined {
    let place = this.world.root && placeBelow(undefined, this.world.root);
    for (let level = 0; place && level < depth; level++)
      place = childPlace(place, path[level]?.key);
    return place;
  }
}

/** The container has every navigator rehydrate a saved state, however complete it looks. */
function asPartial(state: RawState | undefined): RawState | undefined {
  if (state === undefined) return undefined;
  const { key, routeNames, ...rest } = state;
  const routes = state.routes.map((route) =>
    route.state === undefined ? route : { ...route, state: asPartial(route.state) },
  );
  return { ...rest, stale: true, routes } as unknown as RawState;
}

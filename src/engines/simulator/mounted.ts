import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import type { Params } from '../../model/json.js';
import type { Layout } from '../modern/layout.js';
import type { Answerer } from '../modern/stage.js';
import type { RawState, RouterOptions } from '../modern/types.js';

/** What stays the same for as long as a navigator is mounted. */
export interface Identity extends Answerer {
  /** Later mounts have higher numbers. */
  readonly order: number;
}

/** What a navigator is rendered from. */
export interface Inputs {
  /** The state that the parent's rendered state holds for it, which may be partial or absent. */
  readonly received: RawState | undefined;
  /** The params of the route that holds it. */
  readonly params: Params | undefined;
  readonly flags: Flags;
}

/** The state that a navigator makes for itself when it receives none that is ready. */
export interface Seed {
  readonly state: RawState;
  /** Made from nothing, rather than rehydrated. */
  readonly isFirst: boolean;
  /** The nested params that went into it. */
  readonly usedParams?: Params;
  /** The previous render's state, if it was resumed. */
  readonly resumed?: RawState;
}

/**
 * One render of a navigator. Renders form a tree that forks share: the writable fields change
 * only during the pass that made the node.
 */
export interface Mounted extends Inputs {
  readonly identity: Identity;
  readonly pass: number;
  readonly layout: Layout;
  /** With the screens' `initialParams` as they were last declared. */
  readonly declared: RouterOptions;
  /** What the router gets with an action. */
  readonly options: RouterOptions;
  readonly seed: Seed;
  readonly state: RawState;
  readonly loaded: ReadonlySet<string>;
  /** Whether it is inside a preloaded route that has no real navigation object yet. */
  readonly inPlaceholder: boolean;
  toggledAt: number;
  scenes: Scene[];
  /**
   * React 19 calls a navigator again whenever one above it renders. That shows only where a
   * render stores a state, here or below, and a parent then overwrites it.
   */
  rendersAgain: boolean;
  /** Work is scheduled below it, and on its way there the next pass leaves out that call. */
  hasWorkBelow: boolean;
  /** The state that it answers with while the store has none ready. */
  fallback: RawState;
  lastFocusedKey: string | undefined;
  /** The route to which it passes on its parent's focus and blur. */
  relayKey: string | undefined;
  /** A cache of this navigator's part of `getRootState()`, and of the state it was made from. */
  snapshot: RawState | undefined;
  snapshotOf: RawState | undefined;
}

/** A mounted screen. */
export interface Scene {
  readonly key: string;
  readonly screen: Screen;
  readonly placeholder: boolean;
  readonly child: Mounted | undefined;
}

/** A navigator with the way to it from the root. */
export interface Place {
  readonly mounted: Mounted;
  readonly parent: Place | undefined;
  readonly gone: Gone | undefined;
}

/** An unmounted navigator, which a double tap can still call. */
export interface Gone {
  readonly mounted: Mounted;
  cleanedUp: boolean;
  privateState: RawState | undefined;
}

/** Spelt out in the order of a render's own, so that all nodes share one hidden class. */
export function copyForPass(mounted: Mounted, pass: number): Mounted {
  return {
    identity: mounted.identity,
    pass,
    received: mounted.received,
    params: mounted.params,
    flags: mounted.flags,
    layout: mounted.layout,
    declared: mounted.declared,
    options: mounted.options,
    seed: mounted.seed,
    state: mounted.state,
    loaded: mounted.loaded,
    inPlaceholder: mounted.inPlaceholder,
    toggledAt: mounted.toggledAt,
    scenes: mounted.scenes.slice(),
    rendersAgain: mounted.rendersAgain,
    hasWorkBelow: mounted.hasWorkBelow,
    fallback: mounted.fallback,
    lastFocusedKey: mounted.lastFocusedKey,
    relayKey: mounted.relayKey,
    snapshot: mounted.snapshot,
    snapshotOf: mounted.snapshotOf,
  };
}

export function sceneOf({ scenes }: Mounted, key: string | undefined): Scene | undefined {
  for (let position = scenes.length - 1; position >= 0; position--) {
    if (scenes[position]?.key === key) return scenes[position];
  }
  return undefined;
}

export function placeBelow(parent: Place | undefined, mounted: Mounted): Place {
  return { mounted, parent, gone: undefined };
}

/** The navigator mounted in one of this navigator's routes. */
export function childPlace(parent: Place, key: string | undefined): Place | undefined {
  const child = parent.gone ? undefined : sceneOf(parent.mounted, key)?.child;
  return child && placeBelow(parent, child);
}

export function focusedKey(state: RawState): string {
  const route = state.routes[state.index];
  if (!route) throw new Error(`There is no route at index ${state.index}.`);
  return route.key;
}

export function isReady(state: RawState | undefined, { router }: Identity): state is RawState {
  return state !== undefined && state.stale === false && fitsRouter(state, router.type);
}

export function fitsRouter(state: RawState, type: string): boolean {
  return state.type === undefined || state.type === type;
}

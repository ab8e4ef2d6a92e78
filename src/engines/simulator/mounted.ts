import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import type { Params } from '../../model/json.js';
import type { Pause } from '../modern/inactive.js';
import type { NavigatorConfig } from '../modern/navigator-config.js';
import type { RouterInfo } from '../modern/session-context.js';
import type { RawRoute, RawState, RouterOptions } from '../modern/types.js';

/** What stays the same for as long as a navigator is mounted. */
export interface Instance extends RouterInfo {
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
export interface InitialState {
  readonly state: RawState;
  /** Made from nothing, rather than rehydrated. */
  readonly isFirst: boolean;
  /** The nested params that went into it. */
  readonly usedParams?: Params;
  /** For `lastUnhandled`: the state that it was made from, if it has none of those screens. */
  readonly unhandled?: RawState;
  /** The previous render's state, if it was resumed. */
  readonly resumed?: RawState;
}

/**
 * One render of a navigator. Renders form a tree that forks share: the writable fields change
 * only during the pass that made the node.
 */
export interface Mounted extends Inputs {
  readonly instance: Instance;
  readonly pass: number;
  /** The route that holds it. */
  readonly route: RawRoute | undefined;
  readonly config: NavigatorConfig;
  /** With the screens' `initialParams` as they were last declared. */
  readonly declared: RouterOptions;
  /** What the router gets with an action. */
  readonly options: RouterOptions;
  readonly initial: InitialState;
  readonly state: RawState;
  /** That of its last call, even one that React discarded. Effects' dependencies come from it. */
  readonly computed: RawState;
  /** The key of the focused route in that. */
  computedKey: string;
  loaded: ReadonlySet<string>;
  /** Whether it is inside a preloaded route that has no real navigation object yet. */
  readonly inPlaceholder: boolean;
  /** Whether it is inside a paused screen. */
  readonly isPaused: boolean;
  /** For `lastUnhandled`: the state that it could not show. */
  readonly unhandled: RawState | undefined;
  toggledAt: number;
  scenes: Scene[];
  /**
   * React 19 calls a navigator again whenever one above it renders. That shows only where a
   * render stores a state, here or below, and a parent then overwrites it.
   */
  rendersAgain: boolean;
  /** An update is scheduled below it, which makes the next pass skip that extra call. */
  hasWorkBelow: boolean;
  /** What `getState` returns while the store has no complete state for it. */
  fallback: RawState;
  lastFocusedKey: string | undefined;
  /** The route to which it passes on its parent's focus and blur. */
  forwardKey: string | undefined;
  /** When it subscribed to those, and a stack to `tabPress`. */
  forwardOrder: number;
  tabPressOrder: number;
  /** A cache of this navigator's part of `getRootState()`, and of the state it was made from. */
  snapshot: RawState | undefined;
  snapshotOf: RawState | undefined;
  /** Likewise for `route`, with that part in it. */
  snapshotRoute: RawRoute | undefined;
  /** A state that is known to differ from `state` only in the states inside its routes. */
  sameOutside: RawState | undefined;
}

/** A mounted screen. */
export interface Scene {
  readonly key: string;
  readonly screen: Screen;
  readonly placeholder: boolean;
  readonly child: Mounted | undefined;
  /** One for each of its effects, once they have run. Replaced only by the pass that made it. */
  hooks: readonly HookState[] | undefined;
  readonly pause: Pause;
}

export interface HookState {
  readonly dependencies: readonly unknown[];
  /** When it subscribed. Listeners are called in this order. */
  readonly order: number;
  /** For `useFocusEffect`: whether it has run since the last blur. */
  readonly isFocused: boolean;
}

/** A navigator, linked to its parents. */
export interface TreeNode {
  readonly mounted: Mounted;
  readonly parent: TreeNode | undefined;
  readonly unmounted: Unmounted | undefined;
}

/** An unmounted navigator, which a double tap can still call. */
export interface Unmounted {
  readonly mounted: Mounted;
  cleanedUp: boolean;
  privateState: RawState | undefined;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Lists the fields in the same order as render.ts, so that all nodes share one hidden class. */
export function copyForPass(mounted: Mounted, pass: number): Writable<Mounted> {
  return {
    instance: mounted.instance,
    pass,
    route: mounted.route,
    received: mounted.received,
    params: mounted.params,
    flags: mounted.flags,
    config: mounted.config,
    declared: mounted.declared,
    options: mounted.options,
    initial: mounted.initial,
    state: mounted.state,
    computed: mounted.computed,
    computedKey: mounted.computedKey,
    loaded: mounted.loaded,
    inPlaceholder: mounted.inPlaceholder,
    isPaused: mounted.isPaused,
    unhandled: mounted.unhandled,
    toggledAt: mounted.toggledAt,
    scenes: mounted.scenes.slice(),
    rendersAgain: mounted.rendersAgain,
    hasWorkBelow: mounted.hasWorkBelow,
    fallback: mounted.fallback,
    lastFocusedKey: mounted.lastFocusedKey,
    forwardKey: mounted.forwardKey,
    forwardOrder: mounted.forwardOrder,
    tabPressOrder: mounted.tabPressOrder,
    snapshot: mounted.snapshot,
    snapshotOf: mounted.snapshotOf,
    snapshotRoute: mounted.snapshotRoute,
    sameOutside: undefined,
  };
}

export function copyScene(scene: Scene, child: Mounted | undefined): Scene {
  const { key, screen, placeholder, hooks, pause } = scene;
  return { key, screen, placeholder, child, hooks, pause };
}

export function sceneOf({ scenes }: Mounted, key: string | undefined): Scene | undefined {
  for (let position = scenes.length - 1; position >= 0; position--) {
    if (scenes[position]?.key === key) return scenes[position];
  }
  return undefined;
}

export function nodeBelow(parent: TreeNode | undefined, mounted: Mounted): TreeNode {
  return { mounted, parent, unmounted: undefined };
}

/** The navigator mounted in one of this navigator's routes. */
export function childNode(parent: TreeNode, key: string | undefined): TreeNode | undefined {
  const child = parent.unmounted ? undefined : sceneOf(parent.mounted, key)?.child;
  return child && nodeBelow(parent, child);
}

export function focusedKey(state: RawState): string {
  const route = state.routes[state.index];
  if (!route) throw new Error(`There is no route at index ${state.index}.`);
  return route.key;
}

/** Core makes a new `route` prop when any field but `state` changes, or is added as undefined. */
export function isSameRouteProp(a: RawRoute | undefined, b: RawRoute | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return hasFieldsOf(a, b) && hasFieldsOf(b, a);
}

function hasFieldsOf(route: RawRoute, other: RawRoute): boolean {
  let field: keyof RawRoute;
  for (field in other) {
    if (field !== 'state' && !(field in route && route[field] === other[field])) return false;
  }
  return true;
}

export function isRenderedInFocus({ mounted, parent }: TreeNode): boolean {
  if (!parent) return true;
  return (
    focusedKey(parent.mounted.state) === mounted.instance.host?.key && isRenderedInFocus(parent)
  );
}

export function isReady(state: RawState | undefined, { router }: Instance): state is RawState {
  return state !== undefined && state.stale === false && fitsRouter(state, router.type);
}

export function fitsRouter({ type }: RawState, routerType: string): boolean {
  return type === routerType || type === undefined;
}

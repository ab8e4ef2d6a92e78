import { activeNavigator, type Navigator } from '../../model/app.js';
import type { Params } from '../../model/json.js';
import { layoutOf, type Layout } from '../modern/layout.js';
import type { RawRoute, RawState } from '../modern/types.js';
import { isDrawerToggled, mountedRoutes, NOTHING_LOADED, withLoaded } from '../modern/views.js';
import { focusedKey, isReady, placeBelow, sceneOf } from './mounted.js';
import type { Identity, Mounted, Place, Scene } from './mounted.js';
import { withNestedParams, withScreenList } from './next-state.js';
import { createRouter, declareOptions, initialOptions } from './router-setup.js';
import { seedOf, type Rendering } from './seed.js';
import { setState } from './store.js';
import type { World } from './world.js';

/** One render of the whole app, and what it leaves for the commit, in React's order. */
export interface Pass {
  readonly world: World;
  readonly number: number;
  /** The number of the pass whose effects caused this one. */
  readonly follows: number | undefined;
  readonly removals: Removal[];
  /** The screens that mount and the navigators that rendered. */
  readonly effects: (Scene | NavigatorEffect)[];
  readonly consumed: Params[];
}

/** A screen that unmounts, or only the navigator in it. */
export interface Removal {
  readonly parent: Place | undefined;
  readonly scene: Scene | undefined;
  readonly navigator: Mounted | undefined;
  /** Another navigator takes its place in the same screen. */
  readonly replaced: boolean;
}

export interface NavigatorEffect {
  readonly place: Place;
  readonly previous: Mounted | undefined;
  /** The render changed the state, which must be stored. */
  readonly updated: boolean;
  readonly inNewScene: boolean;
  /** See `rendersAgain`. React drops the effects of such a render, and takes them for done. */
  readonly hasNoCause: boolean;
}

/** Where a navigator can be: in a route, or directly in the container. */
export interface Outlet {
  readonly navigators: readonly Navigator[];
  readonly parent: Place | undefined;
  readonly route: RawRoute | undefined;
  readonly received: RawState | undefined;
  readonly isNew: boolean;
  readonly inPlaceholder: boolean;
}

const NO_ROUTES: readonly RawRoute[] = [];
const NO_SCENES: Scene[] = [];

export function renderOutlet(
  pass: Pass,
  outlet: Outlet,
  occupant: Mounted | undefined,
): Mounted | undefined {
  const { flags } = pass.world;
  const definition = activeNavigator(outlet.navigators, flags);
  const previous = occupant?.identity.definition === definition ? occupant : undefined;
  if (occupant && !previous) {
    const replaced = definition !== undefined;
    pass.removals.push({ parent: outlet.parent, scene: undefined, navigator: occupant, replaced });
  }
  if (!definition) return undefined;
  const isUnchanged =
    previous?.flags === flags &&
    previous.received === outlet.received &&
    previous.params === outlet.route?.params &&
    previous.inPlaceholder === outlet.inPlaceholder;
  if (isUnchanged && !previous.rendersAgain) return previous;
  return renderNavigator(pass, outlet, definition, previous, isUnchanged);
}

function renderNavigator(
  pass: Pass,
  outlet: Outlet,
  definition: Navigator,
  previous: Mounted | undefined,
  hasNoCause: boolean,
): Mounted {
  const { world } = pass;
  const { traits } = world;
  const viewTraits = world.stage.blueprint.traits;
  const rendering = prepare(world, outlet, definition, previous);
  const { identity, layout, received } = rendering;
  const seed = seedOf(world, rendering);
  const before = isReady(received, identity) ? received : seed.state;
  const isLeftOut = hasNoCause && previous?.hasWorkBelow && previous.pass === pass.follows;
  const state = isLeftOut
    ? previous.state
    : withNestedParams(
        world,
        rendering,
        seed,
        withScreenList(world, rendering, before),
        pass.consumed,
      );
  const mounted: Mounted = {
    identity,
    pass: pass.number,
    received,
    params: rendering.params,
    flags: rendering.flags,
    layout,
    declared: rendering.declared,
    options: rendering.options,
    seed,
    state,
    loaded: withLoaded(previous?.loaded ?? NOTHING_LOADED, state, definition, viewTraits),
    inPlaceholder: outlet.inPlaceholder,
    toggledAt: previous?.toggledAt ?? 0,
    scenes: NO_SCENES,
    rendersAgain: false,
    hasWorkBelow: false,
    fallback: traits.fallbackLags && previous ? previous.fallback : seed.state,
    lastFocusedKey: previous?.lastFocusedKey,
    relayKey: previous?.relayKey,
    snapshot: undefined,
    snapshotOf: undefined,
  };
  const place = placeBelow(outlet.parent, mounted);
  const updated = state !== before;
  if (updated && traits.storesWhileRendering && !isLeftOut) setState(world, place, state);
  assertRenderable(state, layout, previous);
  const firstRemoval = pass.removals.length;
  const firstEffect = pass.effects.length;
  renderScenes(pass, place, previous);
  mounted.hasWorkBelow =
    traits.wakesParent &&
    (pass.removals.some(({ navigator }, at) => at >= firstRemoval && navigator) ||
      pass.effects.some((one, at) => at >= firstEffect && 'place' in one && !one.previous));
  if (traits.storesWhileRendering) {
    mounted.rendersAgain = updated || mounted.scenes.some(({ child }) => child?.rendersAgain);
  }
  if (!previous || !isDrawerToggled(previous.state, previous.layout, viewTraits)) {
    mounted.toggledAt = ++world.sequence;
  }
  pass.effects.push({ place, previous, updated, inNewScene: outlet.isNew, hasNoCause });
  return mounted;
}

function prepare(
  world: World,
  { route, received }: Outlet,
  definition: Navigator,
  previous: Mounted | undefined,
): Rendering {
  const { flags, traits } = world;
  const params = route?.params;
  const sameFlags = previous?.flags === flags;
  const layout = sameFlags ? previous.layout : layoutOf(definition, flags);
  const declared = sameFlags ? previous.declared : declareOptions(layout);
  const identity: Identity = previous?.identity ?? {
    router: createRouter(world, layout, params),
    definition,
    host: route && { name: route.name, key: route.key },
    order: ++world.sequence,
  };
  const options = traits.nestedParamsLinger ? initialOptions(layout, declared, params) : declared;
  const isConsumed = params !== undefined && world.consumed.has(params);
  return { identity, layout, declared, options, previous, received, params, flags, isConsumed };
}

/** Core throws on these too, mostly with a TypeError. */
function assertRenderable(state: RawState, layout: Layout, previous: Mounted | undefined): void {
  focusedKey(state);
  // A stack mounts every route, so its names are looked up anyway.
  if (layout.definition.type === 'stack') return;
  const known = previous?.layout === layout ? previous.state.routes : undefined;
  if (known === state.routes) return;
  state.routes.forEach(({ name }, position) => {
    if (known?.[position]?.name !== name) screenNamed(layout, name);
  });
}

function screenNamed(layout: Layout, name: string): Scene['screen'] {
  const entry = layout.byName.get(name);
  if (!entry) throw new Error(`There is no screen named ${name} to render.`);
  return entry.screen;
}

function renderScenes(pass: Pass, place: Place, previous: Mounted | undefined): void {
  const { state, layout, loaded } = place.mounted;
  const shown = mountedRoutes(state, layout, loaded, pass.world.stage.blueprint.traits);
  const preloaded = layout.definition.type === 'stack' ? state.preloadedRoutes : undefined;
  const routes = preloaded?.length ? [...shown, ...preloaded] : shown;
  const firstRemoval = pass.removals.length;
  const sameLayout = previous?.layout === layout;
  const scenes = (place.mounted.scenes = new Array<Scene>(routes.length));
  const known =
    sameLayout && layout.definition.type === 'stack' ? previous.state.routes : NO_ROUTES;
  const isTrusted = pass.world.stage.blueprint.customRouters.size === 0;
  let kept = 0;
  for (let position = 0; position < routes.length; position++) {
    const route = routes[position] as RawRoute;
    let earlier = previous?.scenes[kept];
    const isUnchanged =
      isTrusted && kept < known.length && known[kept] === route && position < shown.length;
    if (isUnchanged && earlier?.screen.navigators.length === 0) {
      scenes[position] = earlier;
      kept++;
      continue;
    }
    if (previous && earlier?.key !== route.key) earlier = sceneOf(previous, route.key);
    const isKnown = sameLayout && earlier?.screen.name === route.name;
    const screen = earlier && isKnown ? earlier.screen : screenNamed(layout, route.name);
    if (earlier?.screen === screen) kept++;
    else earlier = undefined;
    scenes[position] = renderScene(pass, place, route, screen, position >= shown.length, earlier);
  }
  if (!previous || kept === previous.scenes.length) return;
  // React runs the cleanups of a parent's own removals before those deeper down.
  const { removals } = pass;
  const deeper = removals.length > firstRemoval ? removals.splice(firstRemoval) : undefined;
  for (let position = 0; position < previous.scenes.length; position++) {
    const scene = previous.scenes[position] as Scene;
    const inPlace = position < scenes.length ? scenes[position] : undefined;
    if (inPlace === scene) continue;
    const same = inPlace?.key === scene.key ? inPlace : sceneOf(place.mounted, scene.key);
    if (same?.screen === scene.screen) continue;
    removals.push({ parent: place, scene, navigator: scene.child, replaced: false });
  }
  if (deeper) removals.push(...deeper);
}

function renderScene(
  pass: Pass,
  parent: Place,
  route: RawRoute,
  screen: Scene['screen'],
  placeholder: boolean,
  earlier: Scene | undefined,
): Scene {
  const { key } = route;
  const bare = earlier ?? { key, screen, placeholder, child: undefined };
  if (!earlier) pass.effects.push(bare);
  let child: Mounted | undefined;
  if (screen.navigators.length > 0) {
    const outlet: Outlet = {
      navigators: screen.navigators,
      parent,
      route,
      received: placeholder ? undefined : route.state,
      isNew: !earlier,
      inPlaceholder: placeholder || parent.mounted.inPlaceholder,
    };
    child = renderOutlet(pass, outlet, earlier?.child);
  }
  const isSame = bare.child === child && bare.placeholder === placeholder;
  return isSame ? bare : { key, screen, placeholder, child };
}

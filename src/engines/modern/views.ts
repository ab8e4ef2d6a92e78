/* What the stack, tab and drawer view packages add to core. Both engines use this one model. */
import type { Navigator } from '../../model/app.js';
import type { NavigatorView } from './container.js';
import { inactiveRoutes } from './inactive.js';
import type { NavigatorConfig } from './navigator-config.js';
import type { SessionContext } from './session-context.js';
import type { ViewTraits } from './traits.js';
import type { RawRoute, RawState } from './types.js';

export const NOTHING_LOADED: ReadonlySet<string> = new Set();

/** Adds the routes that a lazy navigator will keep mounted from now on. */
export function withLoaded(
  loaded: ReadonlySet<string>,
  state: RawState,
  { type }: Navigator,
  traits: ViewTraits,
): ReadonlySet<string> {
  if (type === 'stack') return loaded;
  const focused = state.routes[state.index];
  let next = focused && !loaded.has(focused.key) ? new Set(loaded).add(focused.key) : loaded;
  if (type === 'tabs' && traits.keepsPreloadedTabs) {
    for (const key of state.preloadedRouteKeys ?? []) {
      if (!next.has(key)) next = new Set(next).add(key);
    }
  }
  return next;
}

/** The routes of `state.routes` whose screens the view mounts. */
export function mountedRoutes(
  state: RawState,
  config: NavigatorConfig,
  loaded: ReadonlySet<string>,
  traits: ViewTraits,
): readonly RawRoute[] {
  const { definition, byName } = config;
  if (config.mayUnmount && traits.inactiveBehavior) {
    const inactive = new Set(inactiveRoutes(state, config, loaded));
    const stays = (route: RawRoute) =>
      byName.get(route.name)?.options.inactiveBehavior !== 'unmount';
    return state.routes.filter((route) => !inactive.has(route) || stays(route));
  }
  if (definition.type === 'stack') return state.routes;
  const { index } = state;
  const keepsLoaded = !traits.unmountOnBlur;
  return state.routes.filter(({ key, name }, position) => {
    if (position === index || (keepsLoaded && loaded.has(key))) return true;
    const options = byName.get(name)?.options;
    if (traits.unmountOnBlur && options?.unmountOnBlur) return false;
    const lazy = (traits.lazyPerScreen ? options : definition.screenOptions)?.lazy ?? true;
    return !lazy || loaded.has(key) || state.preloadedRouteKeys?.includes(key);
  });
}

/** Whether the view mounts its unvisited `lazy: false` screens in a later render of low priority. */
export function defersScreens({ definition }: NavigatorConfig, traits: ViewTraits): boolean {
  return traits.defersTabs && definition.type === 'tabs';
}

export function isDrawerOpen(state: RawState): boolean {
  const entry = Array.isArray(state.history)
    ? state.history.find((candidate) => candidate?.type === 'drawer')
    : undefined;
  return entry ? entry.status !== 'closed' : state.default === 'open';
}

/** Whether a drawer's view listens for the back button. */
export function isDrawerToggled(
  state: RawState,
  config: NavigatorConfig,
  traits: ViewTraits,
): boolean {
  if (config.definition.type !== 'drawer') return false;
  const focused = config.byName.get(state.routes[state.index]?.name ?? '');
  if (focused?.options.drawerType === 'permanent') return false;
  const restsOpen = traits.drawerDefaultStatus && config.definition.defaultStatus === 'open';
  return isDrawerOpen(state) !== restsOpen;
}

/** A stack renews its `tabPress` listener, which then comes after others, when this changes. */
export function tabPressDependency({ key, index }: RawState, traits: ViewTraits): unknown {
  return traits.stackResubscribes && `${index} ${key}`;
}

type Dispatcher = Pick<NavigatorView, 'getState' | 'dispatch'>;

/**
 * `popToTopOnBlur`, in an effect of the view, so before any screen hears of the blur. A drawer pops
 * at once, and tabs when their transition has ended.
 */
export function popOnBlur(
  before: RawState,
  after: RawState,
  { definition, byName }: NavigatorConfig,
  { setup, clock }: SessionContext,
  getView: () => Dispatcher,
): void {
  if (!setup.traits.popToTopOnBlur || definition.type === 'stack') return;
  const blurred = before.routes[before.index];
  if (!blurred || blurred.key === after.routes[after.index]?.key) return;
  if (!byName.get(blurred.name)?.options.popToTopOnBlur) return;
  const pop = () => {
    const view = getView();
    const stack = view.getState().routes.find(({ key }) => key === blurred.key)?.state;
    if (stack?.type === 'stack' && stack.key) popToTop(view, stack);
  };
  if (definition.type === 'drawer') pop();
  else clock.setTimeout(pop);
}

export function popToTop(view: Dispatcher, { key, index, routes }: RawState): boolean {
  if ((index ?? routes.length - 1) <= 0 && !routes[0]?.history?.length) return false;
  view.dispatch({ type: 'POP_TO_TOP', target: key });
  return true;
}

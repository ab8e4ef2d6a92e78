/* `inactiveBehavior` in 8: which screens the views pause, which stops their effects, or unmount. */
import type { NavigatorConfig } from './navigator-config.js';
import type { RawRoute, RawState } from './types.js';

/** How long `ActivityView` takes to note that its screen has been covered, or shown again. */
const PAUSE_DELAY = 500;
/** How long the tab that had the focus stays active, unless the focus moves again. */
const TAB_TRANSITION = 32;

/** When a mounted screen pauses. Never changed in place. */
export interface Pause {
  /** Infinity while the screen is active. */
  readonly at: number;
  /** A screen that was paused a moment ago pauses again without the delay, until this time. */
  readonly skipsDelayUntil: number;
  /** The tab that took the focus from this one. */
  readonly nextTab?: string;
}

export const ACTIVE: Pause = { at: Infinity, skipsDelayUntil: -Infinity };

const SEE_THROUGH = ['transparentModal', 'containedTransparentModal', 'formSheet', 'pageSheet'];
const MODALS = ['modal', 'containedModal', 'fullScreenModal', ...SEE_THROUGH];

/** The routes whose screens the view does not keep active. `loaded` have been in focus. */
export function inactiveRoutes(
  state: RawState,
  config: NavigatorConfig,
  loaded: ReadonlySet<string>,
): RawRoute[] {
  const optionsOf = ({ name }: RawRoute) => config.byName.get(name)?.options ?? {};
  const candidates =
    config.definition.type === 'stack'
      ? coveredRoutes(state, (route) => optionsOf(route).presentation)
      : state.routes.filter(
          (route, position) =>
            position !== state.index &&
            !state.preloadedRouteKeys?.includes(route.key) &&
            (optionsOf(route).lazy !== false || loaded.has(route.key)),
        );
  return candidates.filter((route) => optionsOf(route).inactiveBehavior !== 'none');
}

/** A stack keeps active its top two screens, and any that shows behind a modal. */
function coveredRoutes(
  { routes, index }: RawState,
  presentationOf: (route: RawRoute) => unknown,
): RawRoute[] {
  const presentations = routes.slice(0, index + 1).map(presentationOf);
  const firstModal = presentations.findIndex((one) => MODALS.includes(String(one)));
  const isModal = (at: number) =>
    presentations[at]
      ? MODALS.includes(String(presentations[at]))
      : firstModal >= 0 && at > firstModal;
  const showsThrough = (at: number) =>
    SEE_THROUGH.includes(String(presentations[at + 1])) || (isModal(at + 1) && !isModal(at));
  return routes.filter((_, at) => at < index - 1 && !showsThrough(at));
}

/**
 * A screen's pause, given that of its last render. One that mounts inactive is paused from the
 * start. `focusedTab` is the key of the focused route, if the navigator is tabs.
 */
export function nextPause(
  last: Pause | undefined,
  isInactive: boolean,
  focusedTab: string | undefined,
  now: number,
): Pause {
  if (!last) return isInactive ? { at: now, skipsDelayUntil: Infinity } : ACTIVE;
  const skipsDelay = last.at <= now || now < last.skipsDelayUntil;
  const wasActive = last.at === Infinity;
  if (!isInactive) {
    if (wasActive) return last;
    return skipsDelay ? { at: Infinity, skipsDelayUntil: now + PAUSE_DELAY } : ACTIVE;
  }
  const at = now + (skipsDelay ? 0 : PAUSE_DELAY);
  const skipsDelayUntil = skipsDelay ? Infinity : -Infinity;
  if (wasActive && focusedTab)
    return { at: at + TAB_TRANSITION, skipsDelayUntil, nextTab: focusedTab };
  if (!wasActive && (!last.nextTab || last.nextTab === focusedTab)) return last;
  return { at: Math.min(at, last.at), skipsDelayUntil };
}

export function focusedTabOf({ routes, index }: RawState, { definition }: NavigatorConfig) {
  return definition.type === 'tabs' ? routes[index]?.key : undefined;
}

/* `inactiveBehavior` in 8: which screens the views pause, which stops their effects, or unmount. */
import type { NavigatorConfig } from './navigator-config.js';
import type { RawRoute, RawState } from './types.js';

/** How long a screen stays active after it is covered. */
const PAUSE_DELAY = 500;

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
 * The time at which a screen pauses, given the answer for its last render. One that mounts
 * inactive, and so has no last answer, is paused from the start.
 */
export function pauseTime(last: number | undefined, isInactive: boolean, now: number): number {
  if (!isInactive) return Infinity;
  return last === Infinity ? now + PAUSE_DELAY : (last ?? now);
}

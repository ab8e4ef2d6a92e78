import type { RawAction } from '../../model/action-result.js';
import { DRAWER_CLOSE, DRAWER_OPEN, DRAWER_TOGGLE } from './drawer-state.js';
import { createAction, stateOf, type Library, type Route, type State } from './library.js';
import type { Mounted } from './mounting.js';
import type { LegacySetup } from './navigators.js';
import type { Traits } from './traits.js';

/** What a stack's view dispatches when its animation ends. */
export function transitionEnd({ node, state }: Mounted, library: Library): RawAction | undefined {
  if (node.definition.type !== 'stack' || !state.isTransitioning) return undefined;
  const toChildKey = state.routes[state.index]?.key;
  return createAction(library, 'completeTransition', { key: state.key, toChildKey });
}

/** Up to 3 the router only notes a request to open or close, and the view carries it out. */
export function drawerViewAction(
  { node, state }: Mounted,
  before: State,
  { library, traits }: LegacySetup,
): RawAction | undefined {
  if (node.content) {
    const isToggled =
      state.index !== before.index && state.routes[state.index]?.routeName === DRAWER_TOGGLE;
    const routeName = before.index === 0 ? DRAWER_OPEN : DRAWER_CLOSE;
    return isToggled ? createAction(library, 'navigate', { routeName }) : undefined;
  }
  if (node.definition.type !== 'drawer') return undefined;
  const open = requestedOpen(state, before, traits);
  if (open === undefined || open === state.isDrawerOpen) return undefined;
  return { type: open ? 'Navigation/DRAWER_OPENED' : 'Navigation/DRAWER_CLOSED', key: state.key };
}

function requestedOpen(state: State, before: State, traits: Traits): boolean | undefined {
  const requests = [
    state.openId === before.openId ? [] : true,
    state.closeId === before.closeId ? [] : false,
    state.toggleId === before.toggleId ? [] : !state.isDrawerOpen,
  ].flat();
  return requests.at(traits.drawerObeysEveryRequest ? -1 : 0);
}

/** What the bottom tab bar dispatches for a press, if anything. */
export function tabPressAction(
  tabs: State,
  tab: Route,
  { library, traits }: LegacySetup,
): RawAction | undefined {
  const { routeName, key } = tab;
  if (tabs.routes[tabs.index]?.key === key) {
    const pops = traits.tabPressPopsToTop && (stateOf(tab)?.index ?? 0) > 0;
    return pops ? createAction(library, 'popToTop', { key }) : undefined;
  }
  return traits.tabPressJumps
    ? createAction(library, 'jumpTo', { routeName, key: tabs.key })
    : createAction(library, 'navigate', { routeName });
}

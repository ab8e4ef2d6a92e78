import { stateOf, type State } from './library.js';

/** In 1 a drawer's state is a frame of these three routes, with the screens under the first. */
export const DRAWER_CLOSE = 'DrawerClose';
export const DRAWER_OPEN = 'DrawerOpen';
export const DRAWER_TOGGLE = 'DrawerToggle';

export function drawerContent(frame: State): State | undefined {
  return stateOf(frame.routes.find(({ routeName }) => routeName === DRAWER_CLOSE));
}

export function isDrawerOpen(state: State): boolean {
  return state.isDrawerOpen ?? state.routes[state.index]?.routeName === DRAWER_OPEN;
}

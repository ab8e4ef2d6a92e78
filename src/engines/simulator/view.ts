import type { NavigatorView } from '../modern/container.js';
import { dispatchUrgently } from './methods.js';
import type { Place } from './mounted.js';
import { currentPlace, isFocused, stateSeenAt } from './store.js';
import type { World } from './world.js';

export function viewAt(world: World, place: Place): NavigatorView {
  const { layout, state, toggledAt } = place.mounted;
  return {
    layout,
    state,
    toggledAt,
    getState: () => stateSeenAt(world, currentPlace(world, place)),
    isFocused: () => isFocused(world, currentPlace(world, place)),
    dispatch: (action) => dispatchUrgently(world, currentPlace(world, place), action),
  };
}

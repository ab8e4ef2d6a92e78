import type { ReactNode } from 'react';
import { holds } from '../../model/condition.js';
import { copyJson, withoutUndefined } from '../../model/json.js';
import type { DeclaredScreen, Layout, LayoutType } from '../../model/routes.js';
import type { RawRoute } from '../modern/types.js';
import type { Navigation } from '../react/bindings.js';
import { listenersFor, type ScreenScope } from '../react/effects.js';
import type { Library } from './library.js';

/** The export of expo-router for each type of layout. */
export const COMPONENTS = {
  stack: 'Stack',
  tabs: 'Tabs',
  nativeTabs: 'NativeTabs',
  drawer: 'Drawer',
  slot: 'Slot',
} as const satisfies Record<LayoutType, string>;

/** The navigator that a layout renders. `identify` gives a route's name and key in the tree. */
export function renderLayout(
  { type, screens, initialRouteName, backBehavior, defaultStatus, screenOptions }: Layout,
  { React, expo }: Library,
  scope: ScreenScope<Navigation>,
  identify: (route: RawRoute) => { name: string; key: string },
): ReactNode {
  const h = React.createElement;
  const Navigator = expo[COMPONENTS[type]];
  if (!Navigator) throw new Error(`This release of expo-router has no ${COMPONENTS[type]}.`);
  // Slot has no members of its own, and takes those of Stack.
  const { Trigger, Screen = Trigger, Protected } = type === 'slot' ? expo.Stack : Navigator;

  function declare(screen: DeclaredScreen): ReactNode {
    const { name, redirect, dangerouslySingular, options, listeners } = screen;
    const props = withoutUndefined({
      ...{ name, redirect, dangerouslySingular },
      initialParams: copyJson(screen.initialParams),
      listeners:
        listeners &&
        (({ navigation, route }: { navigation: Navigation; route: RawRoute }) => {
          const self = { ...identify(route), navigation, parent: scope.screen };
          return listenersFor(listeners, 'listeners', { ...scope, screen: self, route });
        }),
      // A Trigger takes as props what a Screen takes as options.
      ...(Trigger ? options : { options }),
    });
    const element = Screen && h(Screen, { key: name, ...props });
    if (!screen.if) return element;
    const Guard = Protected ?? expo.Stack.Protected;
    if (!Guard) throw new Error('This release of expo-router has no Protected.');
    const guard = holds(screen.if, scope.flags, scope.route);
    return h(Guard, { key: name, guard, redirectTo: screen.redirectTo }, element);
  }

  const props = withoutUndefined({ initialRouteName, backBehavior, defaultStatus, screenOptions });
  return h(Navigator, props, ...screens.map(declare));
}

import type { ReactNode } from 'react';
import type { Screen } from '../../model/app.js';
import type { ScreenRef } from '../adapter.js';
import { nextPause, type Pause } from '../modern/inactive.js';
import type { RawRoute } from '../modern/types.js';
import type { Navigation, ReactCore, ReactModule } from './bindings.js';
import type { Contexts, Slot } from './context.js';
import { createEffectComponents } from './effects.js';

export interface ScreenProps {
  readonly route: RawRoute;
  readonly navigation: Navigation;
}

export interface OutletProps {
  readonly navigators: Screen['navigators'];
  readonly slot: Slot;
  readonly host?: ScreenRef<Navigation>;
  readonly isPaused?: boolean;
}

interface PartProps {
  readonly screen: Screen;
  readonly self: ScreenRef<Navigation>;
  readonly route: RawRoute;
}

/** The component of every screen. It draws nothing, reports its events and runs its effects. */
export function createScreenComponent(
  React: ReactModule,
  core: ReactCore,
  { EnvironmentContext, ParentContext }: Contexts,
  renderOutlet: (props: OutletProps) => ReactNode,
) {
  const { createElement: h, useContext, useEffect, useMemo, useRef, useState } = React;
  const renderEffects = createEffectComponents<Navigation>(React, core.useFocusEffect);

  function ScreenComponent({ route, navigation }: ScreenProps) {
    const { key, name } = route;
    const parent = useContext(ParentContext);
    const [slot] = useState((): Slot => ({ children: new Map() }));
    const self = useMemo(
      () => ({ name, key, navigation, parent: parent.host }),
      [name, key, navigation, parent.host],
    );
    const isPaused =
      useIsPaused(parent.inactiveKeys?.includes(key) ?? false, parent.focusedTab) ||
      parent.isPaused;
    const screen = parent.config.byName.get(name)?.screen;
    if (!screen) return null;
    const { navigators, effects } = screen;
    // A screen hears of focus before the screens inside it, and its effects run after theirs.
    return h(
      React.Fragment,
      { key: name },
      h(Reporter, { screen, self, route, slot, parent: parent.slot }),
      navigators.length > 0 && renderOutlet({ navigators, slot, host: self, isPaused }),
      effects && !isPaused && h(Effects, { screen, self, route }),
    );
  }

  function useIsPaused(isInactive: boolean, focusedTab: string | undefined): boolean {
    const { now } = useContext(EnvironmentContext).context.clock;
    const pause = useRef<Pause>(undefined);
    pause.current = nextPause(pause.current, isInactive, focusedTab, now);
    return pause.current.at <= now;
  }

  function Effects({ screen: { effects = [] }, self, route }: PartProps) {
    const { context, flags } = useContext(EnvironmentContext);
    return renderEffects(effects, { runner: context.effects(), screen: self, flags, route });
  }

  function Reporter(props: PartProps & { readonly slot: Slot; readonly parent: Slot }) {
    const { screen, self, route, slot, parent } = props;
    const { name, key, navigation } = self;
    const { context, flags } = useContext(EnvironmentContext);
    const committed = useRef({ screen, route, flags });
    React.useInsertionEffect(() => void (committed.current = { screen, route, flags }));
    useEffect(() => {
      parent.children.set(key, slot);
      context.emit('mount', name, key);
      return () => {
        parent.children.delete(key);
        context.emit('unmount', name, key);
      };
    }, [context, parent, slot, name, key]);
    useEffect(() => {
      slot.navigation = navigation;
      const stops = [
        navigation.addListener('focus', () => context.emit('focus', name, key)),
        navigation.addListener('blur', () => context.emit('blur', name, key)),
        navigation.addListener('beforeRemove', (event) => {
          const { screen, route, flags } = committed.current;
          if (!context.beforeRemove(screen, route, flags)) return;
          context.blocked = { name, key, navigation, action: event.data?.action };
          event.preventDefault();
        }),
      ];
      return () => stops.forEach((stop) => stop());
    }, [context, navigation, slot, name, key]);
    return null;
  }

  return ScreenComponent;
}

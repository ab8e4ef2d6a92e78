import type { ReactElement, ReactNode } from 'react';
import { activeNavigator, type Group, type Navigator, type Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { copyJson } from '../../model/json.js';
import { routerPropsOf } from '../modern/blueprint.js';
import type { NavigatorView } from '../modern/container.js';
import { layoutOf, type LaidOutScreen, type Layout } from '../modern/layout.js';
import type { Answerer, Stage } from '../modern/stage.js';
import type { RawRoute, RouterFactory } from '../modern/types.js';
import * as views from '../modern/views.js';
import type { Builder, Navigation, ReactCore, ReactModule } from './bindings.js';

/** What is mounted under a route, or under the container. Components keep it up to date. */
export interface Slot {
  navigation?: Navigation;
  view?: NavigatorView;
  readonly children: Map<string, Slot>;
}

export interface Environment {
  readonly stage: Stage;
  readonly flags: Flags;
}

interface OutletProps {
  readonly navigators: readonly Navigator[];
  readonly slot: Slot;
  readonly host?: Answerer['host'];
}

interface NavigatorProps {
  readonly layout: Layout;
  readonly slot: Slot;
  readonly host: Answerer['host'];
  readonly stage: Stage;
  readonly children: ReactNode;
}

interface ScreenProps {
  readonly route: RawRoute;
  readonly navigation: Navigation;
}

/** The components of an app whose screens draw nothing and report what happens to them. */
export function createComponents(React: ReactModule, core: ReactCore) {
  const { createElement: h, Fragment, useContext, useEffect, useMemo, useRef, useState } = React;
  const { Screen: ScreenElement, Group: GroupElement } = core.createNavigatorFactory(Fragment)();
  const EnvironmentContext = React.createContext(undefined as unknown as Environment);
  const ParentContext = React.createContext(undefined as unknown as Parent);
  let drawerToggles = 0;

  interface Parent {
    readonly slot: Slot;
    readonly layout: Layout;
  }

  /** The app's own component, which picks a navigator and its screens from the flags. */
  const Outlet = React.memo(function Outlet({ navigators, slot, host }: OutletProps) {
    const { stage, flags } = useContext(EnvironmentContext);
    const definition = activeNavigator(navigators, flags);
    if (!definition) return null;
    const layout = layoutOf(definition, flags);
    const key = navigators.indexOf(definition);
    return h(NavigatorComponent, { key, layout, slot, host, stage, children: declare(layout) });
  });

  function declare({ screens }: Layout): ReactElement[] {
    const inGroup = (group: Group | undefined) =>
      screens.filter((entry) => entry.group === group).map(declareScreen);
    const groups = [...new Set(screens.flatMap(({ group }) => group ?? []))];
    return [
      ...inGroup(undefined),
      ...groups.map((group) => {
        const props = { navigationKey: group.name, screenOptions: group.screenOptions };
        return h(GroupElement, props, inGroup(group));
      }),
    ];
  }

  function declareScreen({ screen, getId, navigationKey }: LaidOutScreen): ReactElement {
    const { name, options } = screen;
    const initialParams = copyJson(screen.initialParams);
    const props = { name, options, initialParams, getId, navigationKey };
    return h(ScreenElement, { ...props, component: ScreenComponent });
  }

  function NavigatorComponent({ layout, slot, host, stage, children }: NavigatorProps) {
    const { definition } = layout;
    const [{ createRouter, props }] = useState(() => ({
      createRouter: observed(stage, definition, host),
      props: routerPropsOf(stage.blueprint, definition),
    }));
    const { screenOptions } = definition;
    const builder = core.useNavigationBuilder(createRouter, { ...props, screenOptions, children });
    const parent = useMemo(() => ({ slot, layout }), [slot, layout]);
    useView(builder, layout, slot, stage);
    const scenes = useScenes(builder, layout, stage);
    const content = h(ParentContext.Provider, { value: parent }, scenes);
    if (builder.render) return builder.render(content);
    return h(builder.NavigationContent ?? Fragment, null, content);
  }

  function useScenes({ state, descriptors, describe }: Builder, layout: Layout, stage: Stage) {
    const { traits } = stage.blueprint;
    const loaded = useRef(views.NOTHING_LOADED);
    loaded.current = views.withLoaded(loaded.current, state, layout.definition, traits);
    const routes = views.mountedRoutes(state, layout, loaded.current, traits);
    const preloaded = (layout.definition.type === 'stack' && state.preloadedRoutes) || [];
    return [
      ...routes.map((route) => descriptors[route.key]?.render()),
      ...preloaded.map((route) => describe?.(route, true).render()),
    ];
  }

  function useView({ state, navigation }: Builder, layout: Layout, slot: Slot, stage: Stage) {
    const { traits } = stage.blueprint;
    const committed = useRef<NavigatorView>(undefined);
    useEffect(() => {
      const last = committed.current;
      const wasToggled = last && views.isDrawerToggled(last.state, last.layout, traits);
      const view: NavigatorView = {
        layout,
        state,
        toggledAt: wasToggled ? last.toggledAt : ++drawerToggles,
        getState: () => navigation.getState?.() ?? state,
        isFocused: () => navigation.isFocused(),
        dispatch: (action) => navigation.dispatch(action),
      };
      slot.view = committed.current = view;
      const blurred = last && views.routeToPopOnBlur(last.state, state, layout, traits);
      if (blurred) stage.clock.setTimeout(() => views.popBlurredStack(view, blurred.key));
      return () => void (slot.view = undefined);
    }, [state, navigation, layout, slot, stage, traits]);
  }

  function ScreenComponent({ route: { key, name }, navigation }: ScreenProps) {
    const parent = useContext(ParentContext);
    const [slot] = useState((): Slot => ({ children: new Map() }));
    const host = useMemo(() => ({ name, key }), [name, key]);
    const screen = parent.layout.byName.get(name)?.screen;
    if (!screen) return null;
    // The listener comes first, so that a screen hears of focus before the screens inside it.
    return h(
      Fragment,
      { key: name },
      h(Listener, { screen, routeKey: key, navigation, slot, parent: parent.slot }),
      screen.navigators.length > 0 && h(Outlet, { navigators: screen.navigators, slot, host }),
    );
  }

  function Listener(props: {
    readonly screen: Screen;
    readonly routeKey: string;
    readonly navigation: Navigation;
    readonly slot: Slot;
    readonly parent: Slot;
  }) {
    const { screen, routeKey: key, navigation, slot, parent } = props;
    const { name } = screen;
    const { stage, flags } = useContext(EnvironmentContext);
    useEffect(() => {
      parent.children.set(key, slot);
      stage.emit('mount', name, key);
      return () => {
        parent.children.delete(key);
        stage.emit('unmount', name, key);
      };
    }, [stage, parent, slot, name, key]);
    useEffect(() => {
      slot.navigation = navigation;
      const stopFocus = navigation.addListener('focus', () => stage.emit('focus', name, key));
      const stopBlur = navigation.addListener('blur', () => stage.emit('blur', name, key));
      return () => [stopFocus, stopBlur].forEach((stop) => stop());
    }, [stage, navigation, slot, name, key]);
    useEffect(
      () =>
        navigation.addListener('beforeRemove', (event) => {
          if (stage.beforeRemove(screen, key, flags)) event.preventDefault();
        }),
      [stage, navigation, screen, key, flags],
    );
    return null;
  }

  return { EnvironmentContext, Outlet };
}

/** The navigator's router, with every question that core puts to it recorded. */
function observed(stage: Stage, definition: Navigator, host: Answerer['host']): RouterFactory {
  return (props) => {
    const router = stage.routerFactoryOf(definition)(props);
    const answerer = { router, definition, host };
    const getStateForAction: typeof router.getStateForAction = (state, action, options) =>
      stage.ask(answerer, state, action, options);
    return Object.create(router, { getStateForAction: { value: getStateForAction } });
  };
}

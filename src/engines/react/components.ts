import type { ReactElement, ReactNode } from 'react';
import { activeNavigator, type Group, type Navigator, type Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { copyJson } from '../../model/json.js';
import { routerPropsOf } from '../modern/app-setup.js';
import type { NavigatorView } from '../modern/container.js';
import { configOf, type ScreenConfig, type NavigatorConfig } from '../modern/navigator-config.js';
import type { RouterInfo, SessionContext } from '../modern/session-context.js';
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
  readonly context: SessionContext;
  readonly flags: Flags;
}

interface OutletProps {
  readonly navigators: readonly Navigator[];
  readonly slot: Slot;
  readonly host?: RouterInfo['host'];
}

interface NavigatorProps {
  readonly config: NavigatorConfig;
  readonly slot: Slot;
  readonly host: RouterInfo['host'];
  readonly context: SessionContext;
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
    readonly config: NavigatorConfig;
  }

  /** The app's own component, which picks a navigator and its screens from the flags. */
  const Outlet = React.memo(function Outlet({ navigators, slot, host }: OutletProps) {
    const { context, flags } = useContext(EnvironmentContext);
    const definition = activeNavigator(navigators, flags);
    if (!definition) return null;
    const config = configOf(definition, flags);
    const key = navigators.indexOf(definition);
    return h(NavigatorComponent, { key, config, slot, host, context, children: declare(config) });
  });

  function declare({ screens }: NavigatorConfig): ReactElement[] {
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

  function declareScreen({ screen, getId, navigationKey }: ScreenConfig): ReactElement {
    const { name, options } = screen;
    const initialParams = copyJson(screen.initialParams);
    const props = { name, options, initialParams, getId, navigationKey };
    return h(ScreenElement, { ...props, component: ScreenComponent });
  }

  function NavigatorComponent({ config, slot, host, context, children }: NavigatorProps) {
    const { definition } = config;
    const [{ createRouter, props }] = useState(() => ({
      createRouter: observed(context, definition, host),
      props: routerPropsOf(context.setup, definition),
    }));
    const { screenOptions } = definition;
    const builder = core.useNavigationBuilder(createRouter, { ...props, screenOptions, children });
    const parent = useMemo(() => ({ slot, config }), [slot, config]);
    useView(builder, config, slot, context);
    const scenes = useScenes(builder, config, context);
    const content = h(ParentContext.Provider, { value: parent }, scenes);
    if (builder.render) return builder.render(content);
    return h(builder.NavigationContent ?? Fragment, null, content);
  }

  function useScenes(
    { state, descriptors, describe }: Builder,
    config: NavigatorConfig,
    context: SessionContext,
  ) {
    const { traits } = context.setup;
    const loaded = useRef(views.NOTHING_LOADED);
    loaded.current = views.withLoaded(loaded.current, state, config.definition, traits);
    const routes = views.mountedRoutes(state, config, loaded.current, traits);
    const preloaded = (config.definition.type === 'stack' && state.preloadedRoutes) || [];
    return [
      ...routes.map((route) => descriptors[route.key]?.render()),
      ...preloaded.map((route) => describe?.(route, true).render()),
    ];
  }

  function useView(
    { state, navigation }: Builder,
    config: NavigatorConfig,
    slot: Slot,
    context: SessionContext,
  ) {
    const { traits } = context.setup;
    const committed = useRef<NavigatorView>(undefined);
    useEffect(() => {
      const last = committed.current;
      const wasToggled = last && views.isDrawerToggled(last.state, last.config, traits);
      const view: NavigatorView = {
        config,
        state,
        toggledAt: wasToggled ? last.toggledAt : ++drawerToggles,
        getState: () => navigation.getState?.() ?? state,
        isFocused: () => navigation.isFocused(),
        dispatch: (action) => navigation.dispatch(action),
      };
      slot.view = committed.current = view;
      const blurred = last && views.routeToPopOnBlur(last.state, state, config, traits);
      if (blurred) context.clock.setTimeout(() => views.popBlurredStack(view, blurred.key));
      return () => void (slot.view = undefined);
    }, [state, navigation, config, slot, context, traits]);
  }

  function ScreenComponent({ route: { key, name }, navigation }: ScreenProps) {
    const parent = useContext(ParentContext);
    const [slot] = useState((): Slot => ({ children: new Map() }));
    const host = useMemo(() => ({ name, key }), [name, key]);
    const screen = parent.config.byName.get(name)?.screen;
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
    const { context, flags } = useContext(EnvironmentContext);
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
      const stopFocus = navigation.addListener('focus', () => context.emit('focus', name, key));
      const stopBlur = navigation.addListener('blur', () => context.emit('blur', name, key));
      return () => [stopFocus, stopBlur].forEach((stop) => stop());
    }, [context, navigation, slot, name, key]);
    useEffect(
      () =>
        navigation.addListener('beforeRemove', (event) => {
          if (context.beforeRemove(screen, key, flags)) event.preventDefault();
        }),
      [context, navigation, screen, key, flags],
    );
    return null;
  }

  return { EnvironmentContext, Outlet };
}

/** The navigator's router, with every call of `getStateForAction` recorded. */
function observed(
  context: SessionContext,
  definition: Navigator,
  host: RouterInfo['host'],
): RouterFactory {
  return (props) => {
    const router = context.routerFactoryOf(definition)(props);
    const info = { router, definition, host };
    const getStateForAction: typeof router.getStateForAction = (state, action, options) =>
      context.ask(info, state, action, options);
    return Object.create(router, { getStateForAction: { value: getStateForAction } });
  };
}

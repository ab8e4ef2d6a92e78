import type { ReactElement, ReactNode } from 'react';
import { activeNavigator, type Group, type Navigator } from '../../model/app.js';
import { copyJson } from '../../model/json.js';
import { routerPropsOf } from '../modern/app-setup.js';
import type { NavigatorView } from '../modern/container.js';
import { focusedTabOf, inactiveRoutes } from '../modern/inactive.js';
import { configOf, type NavigatorConfig, type ScreenConfig } from '../modern/navigator-config.js';
import type { SessionContext } from '../modern/session-context.js';
import type { RawRoute, RouterFactory } from '../modern/types.js';
import * as views from '../modern/views.js';
import type { Builder, ReactCore, ReactModule } from './bindings.js';
import { createContexts, type Environment } from './context.js';
import { listenersFor } from './effects.js';
import { createScreenComponent, type OutletProps, type ScreenProps } from './screen.js';

interface NavigatorProps extends OutletProps {
  readonly config: NavigatorConfig;
  readonly context: SessionContext;
  readonly children: ReactNode;
}

type PopOnBlurProps = Pick<NavigatorProps, 'config' | 'context'> & { readonly builder: Builder };

/** The components of an app: navigators built on the real core, with a model of their views. */
export function createComponents(React: ReactModule, core: ReactCore) {
  const { createElement: h, Fragment, useContext, useEffect, useMemo, useRef, useState } = React;
  const { Screen: ScreenElement, Group: GroupElement } = core.createNavigatorFactory(Fragment)();
  const contexts = createContexts(React);
  const { EnvironmentContext, ParentContext } = contexts;
  const component = createScreenComponent(React, core, contexts, (props) => h(Outlet, props));
  let drawerToggles = 0;

  /** The app's own component, which picks a navigator and its screens from the flags. */
  const Outlet = React.memo(function Outlet(props: OutletProps): ReactNode {
    const environment = useContext(EnvironmentContext);
    const { context, flags } = environment;
    const definition = activeNavigator(props.navigators, flags);
    if (!definition) return null;
    const config = configOf(definition, flags);
    const key = props.navigators.indexOf(definition);
    const children = declare(config, (entry) => declareScreen(entry, environment, props));
    return h(NavigatorComponent, { ...props, key, config, context, children });
  });

  function declare({ screens }: NavigatorConfig, toElement: (entry: ScreenConfig) => ReactElement) {
    const inGroup = (group: Group | undefined) =>
      screens.filter((entry) => entry.group === group).map(toElement);
    const groups = [...new Set(screens.flatMap(({ group }) => group ?? []))];
    return [
      ...inGroup(undefined),
      ...groups.map((group) => {
        const props = { navigationKey: group.name, screenOptions: group.screenOptions };
        return h(GroupElement, props, inGroup(group));
      }),
    ];
  }

  function declareScreen(
    { screen, getId, navigationKey }: ScreenConfig,
    { context, flags }: Environment,
    { host }: OutletProps,
  ): ReactElement {
    const { name, options, listeners: steps } = screen;
    const initialParams = copyJson(screen.initialParams);
    const listeners =
      steps &&
      (({ route, navigation }: ScreenProps) => {
        const self = { name, key: route.key, navigation, parent: host };
        const runner = context.effects<ScreenProps['navigation']>();
        return listenersFor(steps, 'listeners', { runner, screen: self, flags, route });
      });
    const props = { name, options, initialParams, getId, navigationKey, listeners, component };
    return h(ScreenElement, props);
  }

  function NavigatorComponent(props: NavigatorProps) {
    const { config, slot, host, isPaused = false, context, children } = props;
    const { definition } = config;
    const { traits, pausesScreens } = context.setup;
    const [{ createRouter, options }] = useState(() => ({
      createRouter: observed(context, definition, host),
      options: { ...routerPropsOf(context.setup, definition), ...builderPropsOf(definition) },
    }));
    const builder = core.useNavigationBuilder(createRouter, { ...options, children });
    const { state, descriptors, describe } = builder;
    const loaded = useLoaded(state, props);
    const inactiveKeys = pausesScreens
      ? inactiveRoutes(state, config, loaded).map(({ key }) => key)
      : undefined;
    const focusedTab = inactiveKeys && focusedTabOf(state, config);
    const parent = useMemo(
      () => ({ slot, config, host, isPaused, inactiveKeys, focusedTab }),
      [slot, config, host, isPaused, inactiveKeys, focusedTab],
    );
    useView(builder, props);
    useStackTabPress(builder, props);
    const routes = views.mountedRoutes(state, config, loaded, traits);
    const preloaded = (definition.type === 'stack' && state.preloadedRoutes) || [];
    const popsOnBlur = traits.popToTopOnBlur && definition.type !== 'stack';
    const renderRoute = ({ key, name }: RawRoute) => {
      const scene = descriptors[key]?.render();
      const isEager = config.byName.get(name)?.options.lazy === false;
      if (!isEager || !views.defersScreens(config, traits)) return scene;
      return h(Deferred, { key, isLoaded: loaded.has(key) }, scene);
    };
    const content = h(ParentContext.Provider, { value: parent }, [
      ...routes.map(renderRoute),
      ...preloaded.map((route) => describe?.(route, true).render()),
      popsOnBlur && h(PopOnBlur, { key: 'pop on blur', builder, config, context }),
    ]);
    if (builder.render) return builder.render(content);
    return h(builder.NavigationContent ?? Fragment, null, content);
  }

  /** React may call a navigator and discard the result, in which case its view sees nothing. */
  function useLoaded(state: Builder['state'], { config, context }: NavigatorProps) {
    const committed = useRef(views.NOTHING_LOADED);
    const { traits } = context.setup;
    const loaded = views.withLoaded(committed.current, state, config.definition, traits);
    React.useInsertionEffect(() => void (committed.current = loaded));
    return loaded;
  }

  function Deferred({ isLoaded, children }: { isLoaded: boolean; children?: ReactNode }) {
    const isDue = React.useDeferredValue(true, false);
    return isDue || isLoaded ? children : null;
  }

  /** A child, as the view is, so that its effect runs after the screens' and before core's. */
  function PopOnBlur({ builder: { state, navigation }, config, context }: PopOnBlurProps) {
    const last = useRef(state);
    useEffect(() => {
      const before = last.current;
      last.current = state;
      views.popOnBlur(before, state, config, context, () => ({
        getState: () => navigation.getState?.() ?? state,
        dispatch: (action) => navigation.dispatch(action),
      }));
    });
    return null;
  }

  function useView({ state, navigation }: Builder, { config, slot, context }: NavigatorProps) {
    const { traits } = context.setup;
    const committed = useRef<NavigatorView>(undefined);
    useEffect(() => {
      const last = committed.current;
      const wasToggled = last && views.isDrawerToggled(last.state, last.config, traits);
      const view: NavigatorView = {
        config,
        state,
        toggledAt: wasToggled ? last.toggledAt : context.isFirstCommit ? 0 : ++drawerToggles,
        getState: () => navigation.getState?.() ?? state,
        isFocused: () => navigation.isFocused(),
        dispatch(action, inTransition) {
          if (inTransition) React.startTransition(() => navigation.dispatch(action));
          else navigation.dispatch(action);
        },
        emit(type, target) {
          const content = slot.children.get(target);
          if (content) content.wasStackFocused = false;
          const event = navigation.emit({ type, target, canPreventDefault: true });
          const wasStackFocused = content?.wasStackFocused ?? false;
          return { isPrevented: event.defaultPrevented, wasStackFocused };
        },
      };
      slot.view = committed.current = view;
      return () => void (slot.view = undefined);
    });
  }

  /** A stack listens for a press on the tab that holds it, in turn with the tab's own listeners. */
  function useStackTabPress({ state, navigation }: Builder, props: NavigatorProps) {
    const { config, slot, context } = props;
    const isStack = config.definition.type === 'stack';
    const version = views.tabPressDependency(state, context.setup.traits);
    useEffect(() => {
      if (!isStack) return undefined;
      const listener = () => (slot.wasStackFocused = navigation.isFocused());
      return navigation.addListener?.('tabPress', listener);
    }, [isStack, navigation, slot, version]);
  }

  return { EnvironmentContext, Outlet };
}

/** A release reads only its own name for `routeNamesChangeBehavior`. */
function builderPropsOf({ screenOptions, routeNamesChangeBehavior: behavior }: Navigator) {
  const names = { routeNamesChangeBehavior: behavior, UNSTABLE_routeNamesChangeBehavior: behavior };
  return { screenOptions, ...(behavior && names) };
}

/** The navigator's router, with every call of `getStateForAction` recorded. */
function observed(
  context: SessionContext,
  definition: Navigator,
  screen: OutletProps['host'],
): RouterFactory {
  const host = screen && { name: screen.name, key: screen.key };
  return (props) => {
    const router = context.routerFactoryOf(definition)(props);
    const info = { router, definition, host };
    const getStateForAction: typeof router.getStateForAction = (state, action, options) =>
      context.ask(info, state, action, options);
    return Object.create(router, { getStateForAction: { value: getStateForAction } });
  };
}

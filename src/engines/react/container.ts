import type { ReactNode } from 'react';
import type { Flags } from '../../model/condition.js';
import { messageOf } from '../../model/problem.js';
import { NEVER_SETTLES } from '../adapter.js';
import type { Container, ContainerFactory, KeyPath } from '../modern/container.js';
import type { Library } from '../modern/library.js';
import type { RawState } from '../modern/types.js';
import type { ContainerRef, Navigation, ReactCore, ReactModule } from './bindings.js';
import { createComponents } from './components.js';
import type { Slot } from './context.js';
import { createRenderer } from './renderer.js';

interface BoundaryProps {
  readonly onError: (error: unknown) => void;
  readonly children?: ReactNode;
}

/** React's "Maximum update depth exceeded", as its production build words it. */
const TOO_MANY_UPDATES = /error #185\b/;

/** Mounts the published BaseNavigationContainer. */
export function reactContainers(library: Library): ContainerFactory<Navigation> {
  const React = library.react as unknown as ReactModule;
  const core = library.core as unknown as ReactCore;
  const h = React.createElement;
  const renderer = createRenderer(library);
  const { EnvironmentContext, Outlet } = createComponents(React, core);

  /**
   * Reports in the commit: after React's second try at a render that threw, which may succeed, and
   * before the screens' cleanups can be taken for events of the app.
   */
  class Boundary extends React.Component<BoundaryProps, { hasCaught: boolean }> {
    override state = { hasCaught: false };

    static getDerivedStateFromError() {
      return { hasCaught: true };
    }

    override componentDidCatch(error: unknown) {
      this.props.onError(error);
    }

    override render() {
      return this.state.hasCaught ? null : this.props.children;
    }
  }

  /** Comes last, so that its effect runs after all others of the first commit. */
  function AfterFirstCommit() {
    const { context } = React.useContext(EnvironmentContext);
    React.useEffect(() => void (context.isFirstCommit = false), [context]);
    return null;
  }

  return (context, initialFlags, initialState): Container<Navigation> => {
    const { app } = context.setup;
    const ref: { current: ContainerRef | null } = { current: null };
    const rootSlot: Slot = { children: new Map() };
    let crash: { error: unknown } | undefined;
    let stateBeforeRender: RawState | undefined;

    function onError(error: unknown): void {
      crash ??= { error };
      context.muted = true;
    }

    const navigationContainer = h(
      core.BaseNavigationContainer,
      {
        ref,
        initialState,
        navigationInChildEnabled: app.navigationInChildEnabled,
        onUnhandledAction: () => (context.unhandled = true),
      },
      h(Boundary, { onError }, h(Outlet, { navigators: app.navigators, slot: rootSlot })),
      h(AfterFirstCommit),
    );
    const root = renderer.createRoot(onError);
    const setFlags = (flags: Flags) =>
      root.render(
        h(EnvironmentContext.Provider, { value: { context, flags } }, navigationContainer),
      );
    const slotAt = (path: KeyPath) =>
      path.reduce<Slot | undefined>((slot, { key }) => slot?.children.get(key), rootSlot);
    const unmount = () => {
      root.render(null);
      renderer.flush();
    };

    setFlags(initialFlags);
    return {
      render() {
        try {
          stateBeforeRender = ref.current?.getRootState();
          renderer.flush();
        } catch (error) {
          onError(error);
        }
        if (!crash) return;
        unmount();
        throw TOO_MANY_UPDATES.test(messageOf(crash.error))
          ? new Error(NEVER_SETTLES)
          : crash.error;
      },
      getRootState: () => (crash ? stateBeforeRender : ref.current?.getRootState()),
      getCurrentOptions: () => ref.current?.getCurrentOptions?.(),
      canGoBack: () => ref.current?.canGoBack() ?? false,
      navigationOf: (path) => slotAt(path)?.navigation,
      viewOf: (path) => slotAt(path)?.view,
      invoke(navigation, name, args) {
        const method = (navigation ?? ref.current)?.[name];
        if (typeof method !== 'function') return false;
        method(...args);
        return true;
      },
      setFlags,
      unmount,
    };
  };
}

/* The app folder as the router loads it: a component for each file, made from its definition. */
import type { ReactNode } from 'react';
import type { RawAction, ScreenEvent } from '../../model/action-result.js';
import type { App, ButtonStep, Navigator } from '../../model/app.js';
import {
  holds,
  operandsIn,
  withLocation,
  type Condition,
  type Flags,
} from '../../model/condition.js';
import { triggeredStepsOf } from '../../model/effects.js';
import { copyJson } from '../../model/json.js';
import { ROOT_LAYOUT, type RouteFile } from '../../model/routes.js';
import type { ScreenEffects, ScreenRef } from '../adapter.js';
import type { RawRoute } from '../modern/types.js';
import type { Navigation } from '../react/bindings.js';
import { createEffectComponents, type ScreenScope } from '../react/effects.js';
import { renderLayout } from './layout.js';
import type { Library } from './library.js';
import type { TreeReader } from './read-tree.js';
import type { RouteContext } from './types.js';
import type { Items } from './views.js';

/** A file that is on screen, or mounted behind another. */
export interface MountedFile extends ScreenRef<Navigation> {
  /** Of its tab bar or drawer. */
  readonly items: Items;
}

/** What the files of a running app report to. */
export interface RunningApp {
  readonly mounted: Map<string, MountedFile>;
  readonly effects: ScreenEffects<Navigation>;
  containerRef(): Navigation;
  emit(type: ScreenEvent['type'], screen: ScreenRef<Navigation>): void;
  onRedirect(step: ButtonStep, screen: ScreenRef<Navigation>): void;
  onPrevented(action: RawAction, screen: ScreenRef<Navigation>): void;
}

/** The root layout's key in `mounted`. It has no route in SDK 52, and none in the tree. */
export const ROOT_KEY = '';

const routeKeys = new WeakMap<Navigation, string>();

/** The key in `mounted` of the file that had this navigation object. */
export function keyOfNavigation(navigation: Navigation): string | undefined {
  return routeKeys.get(navigation);
}

const NO_ROUTE: RawRoute = { key: ROOT_KEY, name: ROOT_LAYOUT };

interface Parent {
  readonly self?: MountedFile;
  readonly navigator: Navigator | undefined;
}

/** Gives the app's root element, for a session and its flags. */
export function createAppRenderer(app: App, library: Library, reader: TreeReader) {
  const { React, expo, views } = library;
  const { createElement: h, useContext, useEffect, useMemo } = React;
  const AppContext = React.createContext(undefined as unknown as RunningApp);
  const FlagsContext = React.createContext<Flags>({});
  const ParentContext = React.createContext<Parent>({ navigator: app.navigators[0] });
  const renderEffects = createEffectComponents<Navigation>(React, expo.useFocusEffect);

  // SDK 52 brings its store up to date only when a hook reads it, as nearly every real page does.
  const pagesReadLocation = expo.store !== undefined && 'routeInfo' in expo.store;

  function useFlagsAndLocation(): Flags {
    const location = { pathname: expo.usePathname(), segments: expo.useSegments() };
    return withLocation(useContext(FlagsContext), () => location);
  }

  function componentOf(file: RouteFile) {
    const isRoot = file.file === ROOT_LAYOUT;
    const { redirects, effects, preventRemove } = file;
    // A file renders again only for what it reads, since a Redirect fires on every render.
    const reads = conditionsOfFile(file).flatMap(operandsIn);
    const readsLocation = reads.some(({ kind }) => kind === 'location');
    const useFlags =
      readsLocation || (pagesReadLocation && !file.layout)
        ? useFlagsAndLocation
        : () => (reads.length > 0 ? useContext(FlagsContext) : app.flags);

    return function RouteFileComponent(): ReactNode {
      const running = useContext(AppContext);
      const parent = useContext(ParentContext);
      const route = useContext(expo.NavigationRouteContext) ?? NO_ROUTE;
      const navigation = useContext(expo.NavigationContext) ?? running.containerRef();
      const flags = useFlags();
      const own = useMemo(() => {
        const screen = isRoot ? undefined : reader.screenNamed(route.name, parent.navigator);
        const name = screen?.name ?? file.file;
        const key = isRoot
          ? ROOT_KEY
          : reader.keyOf(route, parent.navigator, parent.self?.key ?? ROOT_KEY);
        const self = { name, key, navigation, parent: parent.self, items: {} };
        return { self, navigator: isRoot ? parent.navigator : screen?.navigators[0] };
      }, [route.key, navigation, parent]);
      const scope = { runner: running.effects, screen: own.self, flags, route };
      const redirect = redirects?.find((step) => holds(step.if, flags, route));
      // A file hears of focus before the files inside it, and its effects run after theirs.
      return h(
        React.Fragment,
        null,
        h(Reporter, { self: own.self, running }),
        redirect ? renderRedirect(redirect, own.self, running) : renderContent(file, own, scope),
        preventRemove &&
          h(Guard, { prevents: holds(preventRemove, flags, route), self: own.self, running }),
        effects && renderEffects(effects, scope),
      );
    };
  }

  function renderContent(
    { layout }: RouteFile,
    own: Required<Parent>,
    scope: ScreenScope<Navigation>,
  ) {
    if (!layout || !holds(layout.if, scope.flags, scope.route)) return null;
    const navigator = renderLayout(layout, library, scope, (route) => ({
      name: reader.screenNamed(route.name, own.navigator)?.name ?? route.name,
      key: reader.keyOf(route, own.navigator, own.self.key),
    }));
    const withItems = h(views.ItemsContext.Provider, { value: own.self.items }, navigator);
    return h(ParentContext.Provider, { value: own }, withItems);
  }

  /** Redirect reads its href's pathname once each time that it fires, which is how it is seen. */
  function renderRedirect(step: ButtonStep, self: MountedFile, running: RunningApp) {
    if (step.verb !== 'replace') return null;
    const { withAnchor, relativeToDirectory } = step;
    const href = {
      params: copyJson(step.params),
      get pathname() {
        running.onRedirect(step, self);
        return step.href;
      },
    };
    return h(expo.Redirect, { href, withAnchor, relativeToDirectory });
  }

  const Reporter = React.memo(function Reporter(props: { self: MountedFile; running: RunningApp }) {
    const { self, running } = props;
    const { key, navigation } = self;
    const isScreen = key !== ROOT_KEY;
    useEffect(() => {
      if (isScreen) running.emit('mount', self);
      return () => void (isScreen && running.emit('unmount', self));
    }, [key]);
    useEffect(() => {
      running.mounted.set(key, self);
      routeKeys.set(navigation, key);
      const types = isScreen ? (['focus', 'blur'] as const) : [];
      const stops = types.map((type) =>
        navigation.addListener(type, () => running.emit(type, self)),
      );
      return () => {
        if (running.mounted.get(key) === self) running.mounted.delete(key);
        for (const stop of stops) stop();
      };
    }, [self]);
    return null;
  });

  function Guard(props: { prevents: boolean; self: MountedFile; running: RunningApp }) {
    expo.usePreventRemove(props.prevents, ({ data }) =>
      props.running.onPrevented(data.action, props.self),
    );
    return null;
  }

  const modules = new Map(
    app.routes?.map((file) => [
      `./${file.file}.js`,
      { default: componentOf(file), unstable_settings: copyJson(file.layout?.settings) },
    ]),
  );
  const context: RouteContext = Object.assign((path: string) => modules.get(path), {
    keys: () => [...modules.keys()],
  });
  const root = h(expo.ExpoRoot, { context });

  return (running: RunningApp, flags: Flags): ReactNode =>
    h(AppContext.Provider, { value: running }, h(FlagsContext.Provider, { value: flags }, root));
}

/** The conditions that a file reads as it renders. Those of its buttons are read on a tap. */
function conditionsOfFile({
  layout,
  redirects = [],
  effects = [],
  preventRemove,
}: RouteFile): Condition[] {
  const screens = layout?.screens ?? [];
  const triggered = [{ effects }, ...screens].flatMap(triggeredStepsOf);
  const conditional = [...redirects, ...screens, ...triggered.flatMap(({ steps }) => steps)];
  return [layout?.if, preventRemove, ...conditional.map((one) => one.if)].filter(
    (one) => one !== undefined,
  );
}

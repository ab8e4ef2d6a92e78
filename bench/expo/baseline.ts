/*
 * An Expo Router app as a test would mount it: the real views under react-test-renderer, in
 * production mode. It shares no component with the engine, so the tests compare the two as well.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { ReactElement, ReactNode } from 'react';
import { Clock, TIME_GLOBALS } from '../../src/engines/clock.js';
import { evaluateModule } from '../../src/engines/evaluate.js';
import { argumentsFor, isRouterCall } from '../../src/engines/expo/calls.js';
import { Device, nativeModules, standIn } from '../../src/engines/expo/device.js';
import { COMPONENTS } from '../../src/engines/expo/layout.js';
import { createPromiseClass } from '../../src/engines/expo/promise.js';
import type { ExpoRouter } from '../../src/engines/expo/types.js';
import { nanoid } from '../../src/engines/modern/keys.js';
import { loadReact } from '../../src/engines/modern/library.js';
import type { Navigation, ReactModule } from '../../src/engines/react/bindings.js';
import { bundleExpoRouter } from '../../src/engines/releases/bundle.js';
import { findInstalled } from '../../src/engines/releases/installed.js';
import { isCall, type Action } from '../../src/model/action.js';
import type { App } from '../../src/model/app.js';
import { holds, type Flags } from '../../src/model/condition.js';
import { BUNDLED_SDK, sdkEngineId } from '../../src/model/expo-release.js';
import type { RouteFile } from '../../src/model/routes.js';
import { packagePath } from '../../src/system/package-root.js';
import { viewModules } from './native-stand-ins.js';

type Props = Readonly<Record<string, never>>;

interface TestInstance {
  readonly type: unknown;
  readonly props: Props;
  findAll(test: (node: TestInstance) => unknown): TestInstance[];
}

interface TestRoot {
  readonly root: TestInstance;
  update(element: ReactElement): void;
  unmount(): void;
}

type Method = (...args: unknown[]) => unknown;

const ignore = () => {};
const asItIs = (published: unknown) => published;

function reportError(error: unknown): never {
  throw error;
}

function testRendererFor(react: object, tasks: (() => void)[]) {
  const manifest = createRequire(packagePath('package.json')).resolve(
    'react-test-renderer/package.json',
  );
  const file = join(dirname(manifest), 'cjs', 'react-test-renderer.production.js');
  const scheduler = {
    unstable_now: () => 0,
    unstable_shouldYield: () => false,
    unstable_requestPaint: ignore,
    unstable_cancelCallback: (task: { run?: Method }) => delete task.run,
    unstable_scheduleCallback(_priority: number, run: Method) {
      const task: { run?: Method } = { run };
      const step = () => (task.run = task.run?.(false) as Method | undefined) && tasks.push(step);
      tasks.push(step);
      return task;
    },
  };
  const require = (id: string) => (id === 'react' ? react : scheduler);
  const loaded = evaluateModule(readFileSync(file, 'utf8'), file, {
    require,
    globals: { reportError },
  });
  return loaded.create as (element: ReactElement) => TestRoot;
}

/** Gives a function that launches the app on the bundled SDK, from a link if it is given one. */
export async function baselineOf(app: App) {
  const router = findInstalled(sdkEngineId(BUNDLED_SDK), packagePath());
  if (!router) throw new Error('Expo Router is not installed. Run npm ci.');
  const { code } = await bundleExpoRouter(router, true);
  const { react, reactModule, microtasks: tasks } = loadReact();
  const React = react as unknown as ReactModule;
  const h = React.createElement;
  const create = testRendererFor(react, tasks);
  const device = Object.assign(new Device(), { scheme: 'myapp' });
  const Promise = createPromiseClass(tasks);
  const native = nativeModules(device, (value) => Promise.resolve(value));
  const modules: Record<string, object> = {
    ...native,
    ...viewModules(React, native['react-native'] ?? {}),
    ...{ react: reactModule, 'react/jsx-runtime': reactModule, 'nanoid/non-secure': { nanoid } },
    'navsim:hooks': {
      onUnhandledAction: ignore,
      onConfig: ignore,
      cached: asItIs,
      wrapReducer: asItIs,
    },
  };
  const global = {};
  const expo = evaluateModule(code, 'expo-router.cjs', {
    require: (id) => modules[id] ?? standIn(),
    globals: {
      ...{ ...TIME_GLOBALS, Promise, globalThis: global, global, window: global },
      requestAnimationFrame: TIME_GLOBALS.setTimeout,
      cancelAnimationFrame: ignore,
      console: { warn: ignore, error: ignore },
      navigator: { product: 'ReactNative' },
    },
  }) as unknown as ExpoRouter;
  const FlagsContext = React.createContext(app.flags);
  const container = () => (expo.store?.navigationRef ?? expo.navigationRef)?.current;

  const componentOf = ({ layout, redirects }: RouteFile) =>
    function File(): ReactNode {
      const flags = React.useContext(FlagsContext);
      const navigation = React.useContext(expo.NavigationContext);
      const redirect = redirects?.find((step) => holds(step.if, flags));
      if (redirect?.verb === 'replace') return h(expo.Redirect, { href: redirect.href });
      if (!layout) return h(Page);
      const Navigator = expo[COMPONENTS[layout.type]] ?? expo.Slot;
      const {
        Trigger,
        Screen = Trigger ?? 'none',
        Protected = expo.Stack.Protected ?? 'none',
      } = Navigator;
      const screens = layout.screens.map(({ if: guard, at, ...props }) => {
        const screen = h(Screen, { key: props.name, ...props });
        return guard
          ? h(Protected, { key: props.name, guard: holds(guard, flags) }, screen)
          : screen;
      });
      const props = layout.backBehavior ? { backBehavior: layout.backBehavior } : {};
      return h('Layout', { navigation }, h(Navigator, props, ...screens));
    };
  const Page = () => h('Text', null, 'A page');
  const files = new Map(
    app.routes?.map((route) => [
      `./${route.file}.js`,
      { default: componentOf(route), unstable_settings: route.layout?.settings },
    ]),
  );
  const context = Object.assign((path: string) => files.get(path), {
    keys: () => [...files.keys()],
  });
  const root = h(expo.ExpoRoot, { context });

  /** The handlers of the real tab bar, drawer or native tabs, in the innermost focused layout. */
  function press(mounted: TestRoot, name: string): void {
    const isFocused = (navigation?: Navigation) =>
      !navigation || (navigation.isFocused as Method)();
    const layouts = mounted.root.findAll(
      ({ type, props }) => type === 'Layout' && isFocused(props.navigation),
    );
    for (const layout of layouts.reverse()) {
      const [item] = layout.findAll(
        ({ props }) =>
          props.onPress && (props.route as { name?: string } | undefined)?.name === name,
      );
      if (item) return void (item.props.onPress as unknown as Method)();
      const [host] = layout.findAll(({ type, props }) => type === 'Host' && props.onTabSelected);
      const nativeEvent = { selectedScreenKey: name, provenance: 1, actionOrigin: 'user' };
      if (host) return void (host.props.onTabSelected as unknown as Method)({ nativeEvent });
    }
  }

  return (url?: string) => {
    device.initialUrl = url === undefined ? null : `myapp://${url}`;
    const clock = new Clock();
    let flags: Flags = app.flags;
    const element = () => h(FlagsContext.Provider, { value: flags }, root);
    const settle = () =>
      clock.settle(() => {
        while (tasks.length > 0) tasks.shift()?.();
      });
    clock.activate();
    const mounted = create(element());
    settle();

    function act(action: Action): void {
      if (action.verb === 'batch') action.actions.forEach(act);
      else if (action.verb === 'set') {
        flags = { ...flags, ...action.flags };
        mounted.update(element());
      } else if (action.verb === 'hardwareBack')
        [...device.backListeners].reverse().some((one) => one());
      else if (action.verb === 'tabPress' || action.verb === 'drawerItemPress') {
        press(mounted, action.name.split('/').at(-1) ?? '');
      } else if (action.verb === 'openUrl') {
        for (const listener of device.urlListeners) listener({ url: `myapp://${action.url}` });
      } else if (isCall(action) && isRouterCall(action)) {
        (expo.router[action.verb] as Method)(...argumentsFor(action));
      } else if (action.verb.endsWith('Drawer')) {
        container()?.dispatch({ type: action.verb.replace('Drawer', '_drawer').toUpperCase() });
      } else throw new Error(`The baseline has no ${action.verb}.`);
    }

    return {
      rawState: () => container()?.getRootState(),
      canGoBack: () => container()?.canGoBack(),
      perform(action: Action): void {
        clock.activate();
        for (let left = action.times ?? 1; left > 0; left--) {
          act(action);
          settle();
        }
      },
      close(): void {
        mounted.unmount();
        settle();
      },
    };
  };
}

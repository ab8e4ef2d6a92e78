/*
 * Bundles expo-router to run without a device. Its routing, its navigators and React Navigation go
 * in as published. Native modules and the views that only draw are left to the engine.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { withSlashes } from '../../system/paths.js';
import type { Installed } from './installed.js';
import { EXPO_HOOKS, EXPO_VIEWS } from './release.js';

/** Packages that are native, or that only draw. They are never fetched. */
export const STOOD_IN =
  /^(react-native|@react-native|expo(?!-router$)|@expo\/|@radix-ui\/|@testing-library\/|@react-navigation\/elements|react-dom|react-helmet|(vaul|color|debug|client-only|server-only|sf-symbols-typescript)$)/;

const FROM_ENGINE = /^(react(\/jsx-runtime)?|nanoid\/non-secure|navsim:.*)$/;
const ALWAYS_STOOD_IN = /\/build\/views\/(Sitemap|Unmatched|ErrorBoundary|Toast)(\.js)?$|\.png$/;
const VIEWS =
  /react-navigation\/(elements|stack|material-top-tabs)(\/|$)|(react-navigation\/(native-stack|bottom-tabs|drawer)|react-navigation\/[^/]+\/lib\/\w+)\/views\/|\/NativeTabsView$/;

/** Each export of the bundle, and the files that have held it, as `file` or `file#export`. */
const EXPORTS: Readonly<Record<string, readonly string[]>> = {
  ExpoRoot: ['ExpoRoot'],
  router: ['imperative-api'],
  Redirect: ['link/Redirect', 'link/Link'],
  Slot: ['views/Navigator'],
  Stack: ['layouts/Stack#default'],
  Tabs: ['layouts/Tabs#default'],
  Drawer: ['layouts/Drawer#default'],
  NativeTabs: ['native-tabs/NativeTabs', 'native-tabs/NativeBottomTabs/NativeTabs'],
  useFocusEffect: ['useFocusEffect'],
  usePathname: ['hooks', 'hooks/index'],
  useSegments: ['hooks', 'hooks/index'],
  resolveHrefStringWithSegments: ['link/href'],
  store: ['global-state/router-store'],
  navigationRef: ['global-state/navigationRef'],
  createImperativeRouter: ['global-state/router'],
  getRouteInfoFromState: ['global-state/getRouteInfoFromState'],
};
const NAVIGATION_EXPORTS = ['NavigationContext', 'NavigationRouteContext', 'usePreventRemove'];

/**
 * Code added to the end of a published file. A production build drops its warning about an action
 * that nothing handled, so the first three report it. The second also hands the reducer to the
 * simulator. The last keeps the matcher's table of routes, which it otherwise builds for every href.
 */
const ADDITIONS: readonly [file: RegExp, code: string][] = [
  [
    /\/build\/ExpoRoot\.js$/,
    `if (typeof onUnhandledAction === 'function') onUnhandledAction = HOOKS.onUnhandledAction;`,
  ],
  [
    /\/useNavigationTreeReducer\.js$/,
    `if (typeof reportUnhandledAction === 'function') {
      const report = reportUnhandledAction;
      reportUnhandledAction = (result, action) => (HOOKS.onUnhandledAction(action), report(result, action));
    }
    if (typeof navigationTreeReducer === 'function') {
      const useReducer = useNavigationTreeReducer;
      navigationTreeReducer = HOOKS.wrapReducer(navigationTreeReducer);
      useNavigationTreeReducer = (config) => (HOOKS.onConfig(config), useReducer(config));
    }`,
  ],
  [
    /\/blockedRoutes\.js$/,
    `if (typeof warnRejectedNavigation === 'function') warnRejectedNavigation = () => HOOKS.onUnhandledAction({ type: 'NAVIGATE' });`,
  ],
  [
    /\/build\/fork\/getStateFromPath\.js$/,
    `if (typeof prepareConfigResources === 'function') prepareConfigResources = HOOKS.cached(prepareConfigResources);`,
  ],
];

/** With `realViews`, only native modules are left out. That is slow, and is for comparison. */
export function expoBuildOptions(router: Installed, realViews = false): BuildOptions {
  return {
    stdin: { contents: indexOf(router), resolveDir: router.folder },
    mainFields: ['module', 'main'],
    resolveExtensions: ['.ios.js', '.native.js', '.js', '.json'],
    loader: { '.js': 'jsx' },
    jsx: 'automatic',
    // The engine's own Promise runs within a step, which a native `await` would not.
    supported: { 'async-await': false },
    define: {
      __DEV__: 'false',
      'process.env.EXPO_OS': '"ios"',
      'process.env.EXPO_ROUTER_IMPORT_MODE': '"sync"',
      REACT_NAVIGATION_DEVTOOLS: 'globalThis.REACT_NAVIGATION_DEVTOOLS',
    },
    plugins: [headless(realViews)],
  };
}

function indexOf({ folder }: Installed): string {
  const fileOf = (module: string) => join(folder, 'build', `${module}.js`);
  const own = Object.entries(EXPORTS).flatMap(([name, places]) => {
    const [module, key = name] =
      places.map((place) => place.split('#')).find(([one]) => existsSync(fileOf(one ?? ''))) ?? [];
    return module
      ? `get ${name}() { return require(${JSON.stringify(fileOf(module))}).${key}; }`
      : [];
  });
  const vendored = fileOf('react-navigation/native/index');
  const native = JSON.stringify(existsSync(vendored) ? vendored : '@react-navigation/native');
  const others = NAVIGATION_EXPORTS.map(
    (name) => `get ${name}() { return require(${native}).${name}; }`,
  );
  // Getters, so that an app loads only the navigators that it has.
  return `module.exports = { ${[...own, ...others].join(',\n')} };`;
}

function headless(realViews: boolean): Plugin {
  return {
    name: 'headless-expo-router',
    setup(build) {
      build.onResolve({ filter: /./ }, async ({ path, resolveDir, kind, pluginData }) => {
        if (pluginData) return undefined;
        const file = path.startsWith('.') ? withSlashes(resolve(resolveDir, path)) : undefined;
        if (file !== undefined) {
          const isView = ALWAYS_STOOD_IN.test(file) || (!realViews && VIEWS.test(file));
          return isView ? { path: EXPO_VIEWS, external: true } : undefined;
        }
        const isWanted = realViews && path === '@react-navigation/elements';
        if (FROM_ENGINE.test(path) || (STOOD_IN.test(path) && !isWanted))
          return { path, external: true };
        if (path !== '@react-navigation/drawer') return undefined;
        // An app that has no drawer does not install it.
        const found = await build.resolve(path, { resolveDir, kind, pluginData: true });
        return found.errors.length > 0 ? { path, external: true } : found;
      });
      build.onLoad(
        { filter: /(ExpoRoot|TreeReducer|blockedRoutes|getStateFromPath)\.js$/ },
        ({ path }) => {
          const [, code] = ADDITIONS.find(([file]) => file.test(withSlashes(path))) ?? [];
          if (code === undefined) return undefined;
          const added = code.replaceAll('HOOKS', `require('${EXPO_HOOKS}')`);
          return { contents: `${readFileSync(path, 'utf8')}\n;${added}`, loader: 'jsx' };
        },
      );
    },
  };
}

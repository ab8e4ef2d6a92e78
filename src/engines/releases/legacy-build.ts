import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { transform } from 'sucrase';
import type { Sources } from './bundle.js';
import { CORE, findDependency, findInstalled, LEGACY_DRAWER, type Installed } from './installed.js';
import { unloadable } from './release-error.js';
import { KEY_GENERATOR } from './release.js';
import { virtualModule } from './virtual-module.js';

const EXTENSIONS = ['.native.js', '.js', '.ts', '.tsx'];

/** The modules that need no react-native. Each is exported by its file's name, if it exists. */
const MODULES = [
  'NavigationActions',
  'StateUtils',
  'addNavigationHelpers',
  'getChildEventSubscriber',
  'getEventManager',
  'getNavigation',
  'routers/StackActions',
  'routers/StackRouter',
  'routers/SwitchActions',
  'routers/SwitchRouter',
  'routers/TabRouter',
  'routers/createConfigGetter',
  'routers/getScreenForRouteName',
  'routers/pathUtils',
  'routers/validateRouteConfigMap',
  'utils/getActiveChildNavigationOptions',
  'views/NavigationFocusEvents',
];
const DRAWER_MODULES = ['routers/DrawerActions', 'routers/DrawerRouter'];

/** The package's index pulls in every view, so the bundle has an index of its own. */
export function legacyBuildOptions({ main, drawer: ownDrawer }: Sources): BuildOptions {
  const core = sourceFolder(findDependency(main, CORE) ?? main);
  const drawerPackage = ownDrawer ?? findDependency(main, LEGACY_DRAWER);
  const drawer = drawerPackage ? sourceFolder(drawerPackage) : core;
  const has = (module: string) => filesIn(core, [module]).length > 0;
  if (!has('routers/StackRouter')) throw unloadable(main.manifest.version, 'it has no routers');
  // Before these helpers had files of their own, they were inside components.
  const components = [
    has('routers/pathUtils') && mentions(core, 'routers/pathUtils', 'urlToPathAndParams')
      ? []
      : ['createNavigationContainer'],
    has('getNavigation') || !has('routers/StackActions') ? [] : ['navigators/createNavigator'],
  ].flat();
  // The drawer imports the index, so it comes last, when the rest is there.
  const files = [...filesIn(core, [...MODULES, ...components]), ...filesIn(drawer, DRAWER_MODULES)];
  return {
    entryPoints: ['react-navigation'],
    mainFields: ['module', 'main'],
    resolveExtensions: [...EXTENSIONS, '.json'],
    define: { __DEV__: 'false', 'process.env.REACT_NAV_LOGGING': 'false' },
    external: ['react', 'react-native', 'react-lifecycles-compat'],
    plugins: [
      virtualModule(/^(react-navigation|@react-navigation\/core)$/, indexOf(files), core),
      metroSyntax([core, drawer]),
    ],
  };
}

/** The folder that Metro reads, unless it was compiled against helpers that are not installed. */
function sourceFolder({ folder, manifest }: Installed): string {
  const entry = manifest['react-native'] ?? manifest.module ?? manifest.main ?? 'src/index.js';
  const compiled = join(folder, dirname(entry));
  const lacksHelpers =
    ['routers/StackRouter', 'routers/DrawerRouter'].some((module) =>
      mentions(compiled, module, '@babel/runtime'),
    ) && !findInstalled('@babel/runtime', folder);
  return lacksHelpers ? join(folder, 'src') : compiled;
}

function filesIn(folder: string, modules: readonly string[]): string[] {
  return modules.flatMap(
    (module) => EXTENSIONS.map((end) => join(folder, module + end)).find(existsSync) ?? [],
  );
}

function mentions(folder: string, module: string, text: string): boolean {
  return filesIn(folder, [module]).some((file) => readFileSync(file, 'utf8').includes(text));
}

function indexOf(files: readonly string[]): string {
  const lines = files.map((file) => {
    const name = basename(file).replace(/\..*/, '');
    const module = `require(${JSON.stringify(file)})`;
    // In 2, the default export of pathUtils leaves out the URL parser.
    const value = name === 'pathUtils' ? module : `${module}.default ?? ${module}`;
    return `exports.${name} = ${value};`;
  });
  return lines.join('\n');
}

/** Strips Flow and JSX, and leaves key generation to the engine. */
function metroSyntax(folders: readonly string[]): Plugin {
  return {
    name: 'metro-syntax',
    setup(build) {
      build.onResolve({ filter: /\/KeyGenerator$/ }, () => ({
        path: KEY_GENERATOR,
        external: true,
      }));
      build.onLoad({ filter: /\.js$/, namespace: 'file' }, ({ path }) => {
        if (!folders.some((folder) => path.startsWith(folder + sep))) return undefined;
        const { code } = transform(readFileSync(path, 'utf8'), {
          transforms: ['flow', 'jsx'],
          production: true,
          disableESTransforms: true,
        });
        return { contents: code };
      });
    },
  };
}

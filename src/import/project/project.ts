// Finds the files of an app and resolves its imports as Metro would, from config files alone.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { groupBy } from '../../model/group-by.js';
import { InputError } from '../../model/problem.js';
import { foldersUpFrom } from '../../system/folders-up.js';
import { isFolder } from '../../system/paths.js';
import { manifestsIn, readConfig, stringsOf } from './config-file.js';
import { dependenciesOf, usesLibrary } from './packages.js';
import { createResolver, type Platform, type Resolver } from './resolver.js';
import { libraryVersion } from './version.js';

/** An app's source files, entry file, import resolver and library version. Paths are absolute. */
export interface Project {
  /** What `source` paths start from. */
  readonly folder: string;
  /** The folder of the app's package.json: `folder`, or a package in it. */
  readonly root: string;
  readonly platform: Platform;
  readonly resolve: Resolver;
  readonly files: readonly string[];
  /** Such as `Routes.android.tsx` on iOS. They are not parsed. */
  readonly otherPlatformFiles: readonly string[];
  readonly entry?: string;
  readonly version?: string;
  /** Whether its routes come from the names of files. */
  readonly usesExpoRouter: boolean;
  /** Text to read in place of a file's own, by its path from `folder`. */
  readonly edited?: ReadonlyMap<string, string>;
  readonly onProgress?: (line: string) => void;
}

const ENTRIES = ['index', 'App', 'src/index', 'src/App', 'app/index', 'src/main'];
const NOT_THE_APP = [
  '**/{node_modules,__*__,flow-typed,storybook}/**',
  '{ios,android,e2e,test,tests,build,dist,web-build,coverage,vendor,scripts}/**',
  '**/*.{test,spec,stories,story,e2e,d,min,bundle,web,windows,macos}.*',
];

export function openProject(given: string, platform: Platform): Project {
  const folder = resolve(given);
  if (!isFolder(folder)) {
    throw new InputError({
      message: existsSync(folder) ? `${given} is not a folder.` : `There is no folder ${given}.`,
      suggestion: "Name the folder that holds the app's package.json.",
    });
  }
  const root = appFolderIn(folder, given);
  const resolver = createResolver(root, platform);
  const main = stringsOf(readConfig(join(root, 'package.json')).main);
  const entry = [...main, ...ENTRIES].map((name) => resolver(`./${name}`, root)).find(Boolean);
  const { files, otherPlatformFiles } = sourceFiles(root, platform, resolver);
  const hasRoutes =
    dependenciesOf(foldersUpFrom(root)).has('expo-router') &&
    files.some((file) => /[\\/](_layout|app[\\/]index)\.\w+$/.test(file) && file !== entry);
  const usesExpoRouter = hasRoutes || main.some((name) => name.includes('expo-router'));
  return {
    folder,
    root,
    usesExpoRouter,
    platform,
    resolve: resolver,
    files,
    otherPlatformFiles,
    entry,
    version: libraryVersion(root, files),
  };
}

/** The folder itself or, at the top of a repository, the one package in it that is an app. */
function appFolderIn(folder: string, given: string): string {
  if (usesLibrary(folder)) return folder;
  const apps = manifestsIn(folder, ['*', '*/*', '*/*/*'])
    .map((file) => dirname(file))
    .filter(usesLibrary);
  const runnable = apps.filter((app) =>
    ['app.json', 'app.config.js', 'app.config.ts', 'metro.config.js'].some((name) =>
      existsSync(join(app, name)),
    ),
  );
  const candidates = runnable.length > 0 ? runnable : apps;
  if (candidates.length < 2) return candidates[0] ?? folder;
  const names = candidates.map((app) => join(given, relative(folder, app)));
  throw new InputError({
    message: `${given === '.' ? 'This folder' : given} holds ${names.length} packages that use React Navigation.`,
    suggestion: `Name one of them: ${names.slice(0, 8).join(', ')}${names.length > 8 ? ', ...' : '.'}`,
  });
}

/** The app that a folder is a part of, as a path from the working folder. */
export function appAround(folder: string): string | undefined {
  const app = foldersUpFrom(resolve(folder)).find(usesLibrary);
  return app === undefined || app === resolve(folder) ? undefined : relative('', app) || '.';
}

/** Leaves out tests. A file that the platform's own variant replaces is the other platform's. */
function sourceFiles(folder: string, platform: Platform, resolver: Resolver) {
  const options = { cwd: folder, ignore: NOT_THE_APP, followSymbolicLinks: false };
  // The pattern also matches all that is in a folder named like `chart.js`.
  const all = globSync('**/*.{js,jsx,ts,tsx,mjs,cjs}', options)
    .filter((file) => /\.([jt]sx?|[cm]js)$/.test(file))
    .sort();
  const other = `.${platform === 'ios' ? 'android' : 'ios'}.`;
  const stemOf = (file: string) => file.replace(/(\.(ios|android|native))?\.\w+$/, '');
  const varied = new Set(
    all.filter((file) => /\.(ios|android|native)\.\w+$/.test(file)).map(stemOf),
  );
  const isUsed = (file: string) =>
    !basename(file).includes(other) &&
    (!varied.has(stemOf(file)) || resolver(`./${stemOf(file)}`, folder) === join(folder, file));
  const groups = groupBy(all, isUsed);
  const pathsIn = (used: boolean) => (groups.get(used) ?? []).map((file) => join(folder, file));
  return { files: pathsIn(true), otherPlatformFiles: pathsIn(false) };
}

import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError } from '../../model/problem.js';
import { foldersUpFrom, readConfig, recordOf, stringsOf } from './config-file.js';
import { createResolver, type Platform, type Resolver } from './resolver.js';

/** What an app's folder says, before any of its code is read. Paths are absolute. */
export interface Project {
  readonly folder: string;
  readonly platform: Platform;
  readonly resolve: Resolver;
  readonly files: readonly string[];
  readonly entry?: string;
  readonly version?: string;
  readonly dependencies: ReadonlySet<string>;
}

const LIBRARIES = ['react-navigation', '@react-navigation/native', '@react-navigation/core'];
const ENTRIES = ['index', 'App', 'src/index', 'src/App', 'app/index', 'src/main'];
const NOT_THE_APP = [
  '**/{node_modules,__tests__,__mocks__,__fixtures__,__flow-tests__,flow-typed,storybook}/**',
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
  const manifests = foldersUpFrom(folder).map((parent) => readConfig(join(parent, 'package.json')));
  const ranges = new Map(
    manifests
      .toReversed()
      .flatMap((manifest) => [
        manifest.peerDependencies,
        manifest.devDependencies,
        manifest.dependencies,
      ])
      .flatMap((section) => Object.entries(recordOf(section))),
  );
  const resolver = createResolver(folder, platform);
  const main = stringsOf(manifests[0]?.main);
  const entry = [...main, ...ENTRIES].map((name) => resolver(`./${name}`, folder)).find(Boolean);
  const startsRouter = entry && /['"]expo-router\/entry/.test(readFileSync(entry, 'utf8'));
  if (startsRouter || main.some((name) => name.includes('expo-router')))
    throw expoRouterError(given);
  const version = LIBRARIES.flatMap((name) => stringsOf(ranges.get(name)))
    .map((range) => /\d+(\.\d+){0,2}(-[a-z]+[.\d]*\d)?/.exec(range)?.[0])
    .find(Boolean);
  const files = sourceFiles(folder, platform, resolver);
  if (ranges.has('expo-router') && files.some((file) => /[\\/]app[\\/]_layout\.\w+$/.test(file))) {
    throw expoRouterError(given);
  }
  const dependencies = new Set(ranges.keys());
  return { folder, platform, resolve: resolver, files, entry, version, dependencies };
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function expoRouterError(folder: string): InputError {
  return new InputError({
    message: `${folder} is an expo-router app, and expo-router is not supported: its routes come from file names.`,
    suggestion:
      'Describe its navigators in an app file by hand. `navsim init` writes one to start from.',
  });
}

/** Leaves out tests, and files that the platform's own variant replaces. */
function sourceFiles(folder: string, platform: Platform, resolver: Resolver): string[] {
  const ignore = [...NOT_THE_APP, `**/*.${platform === 'ios' ? 'android' : 'ios'}.*`];
  const options = { cwd: folder, ignore, followSymbolicLinks: false };
  const files = globSync('**/*.{js,jsx,ts,tsx,mjs,cjs}', options).sort();
  const stemOf = (file: string) => file.replace(/(\.(ios|android|native))?\.\w+$/, '');
  const varied = new Set(
    files.filter((file) => /\.(ios|android|native)\.\w+$/.test(file)).map(stemOf),
  );
  return files
    .filter(
      (file) =>
        !varied.has(stemOf(file)) || resolver(`./${stemOf(file)}`, folder) === join(folder, file),
    )
    .map((file) => join(folder, file));
}

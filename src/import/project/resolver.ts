import fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { attempt } from '../../model/attempt.js';
import { findAliases } from './aliases.js';
import { readConfig } from './config-file.js';

export const PLATFORMS = ['ios', 'android'] as const;
export type Platform = (typeof PLATFORMS)[number];

/** The app's own file that an import names. Installed packages are never looked into. */
export type Resolver = (specifier: string, fromFolder: string) => string | undefined;

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs'];

/** The resolver's own reader fails every import below a package.json that has a byte-order mark. */
function readJsonSync(path: fs.PathOrFileDescriptor) {
  fs.accessSync(String(path));
  return readConfig(String(path)) as Record<string, string>;
}

/** Says what is at a path, reading each folder once. Case matters on every system, as it does to Metro. */
function directoryCache(): (path: string) => 'file' | 'folder' | undefined {
  const listings = new Map<string, Map<string, fs.Dirent>>();
  return (path) => {
    const folder = dirname(path);
    if (!listings.has(folder)) {
      const entries = fs.existsSync(join(folder, sep))
        ? fs.readdirSync(folder, { withFileTypes: true })
        : [];
      listings.set(folder, new Map(entries.map((entry) => [entry.name, entry])));
    }
    const entry = listings.get(folder)?.get(basename(path));
    const found = entry?.isSymbolicLink() ? fs.statSync(path, { throwIfNoEntry: false }) : entry;
    return found && (found.isDirectory() ? 'folder' : 'file');
  };
}

export function createResolver(folder: string, platform: Platform): Resolver {
  const variants = [`.${platform}`, '.native', ''];
  const extensions = [
    ...variants.flatMap((variant) => EXTENSIONS.map((end) => variant + end)),
    '.json',
  ];
  const resolver = enhancedResolve.ResolverFactory.createResolver({
    fileSystem: new enhancedResolve.CachedInputFileSystem({ ...fs, readJsonSync }, Infinity),
    useSyncFileSystemCalls: true,
    extensions,
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
    mainFields: ['react-native', 'source', 'main'],
    conditionNames: ['react-native', 'import', 'require', 'default'],
    modules: [],
    symlinks: false,
  });
  const aliases = findAliases(folder);
  const kindOf = directoryCache();
  const fileAt = (path: string) => {
    const typed = path.endsWith('.js') ? ['.ts', '.tsx'].map((end) => path.slice(0, -3) + end) : [];
    const candidates = [path, ...typed, ...extensions.map((end) => path + end)];
    return candidates.find((candidate) => kindOf(candidate) === 'file');
  };
  // The resolver takes ten times as long, so it is asked only where a package.json has a say.
  const find = (request: string, from: string) => {
    if (request.startsWith('#')) return resolver.resolveSync({}, from, request);
    const path = resolve(from, request);
    const file = /(^|[\\/])\.{0,2}$/.test(request) ? undefined : fileAt(path);
    if (file || kindOf(path) !== 'folder') return file;
    const isPackage = kindOf(join(path, 'package.json'));
    return isPackage ? resolver.resolveSync({}, from, request) : fileAt(join(path, 'index'));
  };
  const findInApp = (request: string, from: string) => {
    const file = attempt(() => find(request, from));
    return file && !/[\\/]node_modules[\\/]/.test(file.slice(folder.length)) ? file : undefined;
  };
  const search = (specifier: string, from: string) => {
    if (specifier.startsWith('.')) return findInApp(specifier, from);
    for (const path of aliases.flatMap((alias) => alias(specifier))) {
      const file = findInApp(path, folder);
      if (file) return file;
    }
    return specifier.startsWith('#') ? findInApp(specifier, from) : undefined;
  };
  const found = new Map<string, string | undefined>();
  return (specifier, from) => {
    const key = /^[.#]/.test(specifier) ? `${from}\0${specifier}` : specifier;
    if (!found.has(key)) found.set(key, search(specifier, from));
    return found.get(key);
  };
}

import fs from 'node:fs';
import enhancedResolve from 'enhanced-resolve';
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

export function createResolver(folder: string, platform: Platform): Resolver {
  const variants = [`.${platform}`, '.native', ''];
  const extensions = variants.flatMap((variant) => EXTENSIONS.map((end) => variant + end));
  const resolver = enhancedResolve.ResolverFactory.createResolver({
    fileSystem: new enhancedResolve.CachedInputFileSystem({ ...fs, readJsonSync }, Infinity),
    useSyncFileSystemCalls: true,
    extensions: [...extensions, '.json'],
    extensionAlias: { '.js': ['.js', '.ts', '.tsx'] },
    mainFields: ['react-native', 'source', 'main'],
    conditionNames: ['react-native', 'import', 'require', 'default'],
    modules: [],
    symlinks: false,
  });
  const aliases = findAliases(folder);
  const attempt = (request: string, from: string) => {
    try {
      const file = resolver.resolveSync({}, from, request);
      return file && !/[\\/]node_modules[\\/]/.test(file.slice(folder.length)) ? file : undefined;
    } catch {
      return undefined;
    }
  };
  const search = (specifier: string, from: string) => {
    if (specifier.startsWith('.')) return attempt(specifier, from);
    for (const path of aliases.flatMap((alias) => alias(specifier))) {
      const file = attempt(path, folder);
      if (file) return file;
    }
    return specifier.startsWith('#') ? attempt(specifier, from) : undefined;
  };
  const found = new Map<string, string | undefined>();
  return (specifier, from) => {
    const key = /^[.#]/.test(specifier) ? `${from}\0${specifier}` : specifier;
    if (!found.has(key)) found.set(key, search(specifier, from));
    return found.get(key);
  };
}

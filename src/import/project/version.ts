import { join, relative, sep } from 'node:path';
import type { App, ReviewItem } from '../../model/app.js';
import { attempt } from '../../model/attempt.js';
import { recordOf } from '../../model/json.js';
import { firstResult } from '../../model/lists.js';
import { foldersUpFrom } from '../../system/folders-up.js';
import { lockedVersion, unusableLockfiles } from '../../system/lockfile.js';
import { readConfig, readPnpmWorkspace, stringsOf } from './config-file.js';
import {
  CORE_PACKAGES,
  dependenciesOf,
  LEGACY_PACKAGE,
  NAVIGATOR_PACKAGES,
  workspaceManifests,
} from './packages.js';
import { readSource } from './source-text.js';

/**
 * The app's release of React Navigation: the one in its lockfile, or else the lowest that its
 * package.json allows, or else the major of its navigator packages, or else the installed one.
 */
export function libraryVersion(folder: string, files: readonly string[]): string | undefined {
  const declared = dependenciesOf(foldersUpFrom(folder));
  const isModern = [...CORE_PACKAGES, ...NAVIGATOR_PACKAGES].some((name) => declared.has(name));
  // Version 4 has an `@react-navigation/native` of its own, and upgraded apps keep the old package.
  const isLegacy = declared.has(LEGACY_PACKAGE) && !(isModern && usesModernApi(files));
  const names = isLegacy ? [LEGACY_PACKAGE] : CORE_PACKAGES;
  const locked = (name: string) => lockedRelease(folder, name);
  const lowest = (name: string) => lowestRelease(folder, name);
  const own = firstResult(names, (name) => locked(name) ?? lowest(name));
  if (own !== undefined) return own;
  const major = isLegacy
    ? undefined
    : firstResult(NAVIGATOR_PACKAGES, (name) => (locked(name) ?? lowest(name))?.split('.')[0]);
  if (major === undefined)
    return firstResult(
      names.filter((name) => declared.has(name)),
      (name) => installedRelease(folder, name),
    );
  // It may be installed as a peer dependency.
  const peer = firstResult(names, (name) => lockedVersion(folder, name));
  return peer?.startsWith(`${major}.`) ? peer : major;
}

/** The release in the lockfile of the nearest package that depends on `name`. */
export function lockedRelease(
  folder: string,
  name: string,
  ...nested: string[]
): string | undefined {
  const owner = dependentOf(folder, name);
  return owner === undefined ? undefined : lockedVersion(owner, name, ...nested);
}

function dependentOf(folder: string, name: string): string | undefined {
  return foldersUpFrom(folder).find((each) => dependenciesOf([each]).has(name));
}

/** Names each lockfile that could not give the app's version, and what was used in its place. */
export function lockfileNotes(app: App, root: string, folder: string): ReviewItem[] {
  const isLegacy = parseInt(app.reactNavigation ?? '') < 5;
  const packages = isLegacy ? [LEGACY_PACKAGE] : [...CORE_PACKAGES, ...NAVIGATOR_PACKAGES];
  const name = (app.routes ? ['expo-router', 'expo'] : packages).find((one) =>
    dependentOf(root, one),
  );
  if (name === undefined) return [];
  const unusable = unusableLockfiles(dependentOf(root, name) ?? root, name);
  if (unusable.length === 0) return [];
  const origins = [
    [lockedRelease(root, name), 'from another lockfile'],
    [lowestRelease(root, name), 'the lowest that package.json allows'],
    [installedRelease(root, name), 'from node_modules'],
  ];
  const used = origins.find(([release]) => release);
  const instead = used
    ? `${name} is taken to be ${used.join(', ')}`
    : `the release of ${name} is unknown`;
  return unusable.map(({ file, problem }) => ({
    source: `${relative(folder, file).split(sep).join('/')}:1`,
    reason: `This lockfile ${problem}, so ${instead}.`,
  }));
}

/** The lowest release that package.json allows. */
export function lowestRelease(folder: string, name: string): string | undefined {
  return stringsOf(dependenciesOf(foldersUpFrom(folder)).get(name))
    .flatMap((range) => resolveRange(range, name, folder))
    .map((range) => /(?<![\w.])v?(\d+(\.\d+){0,2}(-[a-z]+[.\d]*\d)?)(?!\w)/.exec(range)?.[1])
    .find(Boolean);
}

function usesModernApi(files: readonly string[]): boolean {
  const texts = files.map((file) => attempt(() => readSource(file)) ?? '');
  const mentions = (pattern: RegExp) => texts.some((text) => pattern.test(text));
  return (
    mentions(/^(?!\s*(\/\/|\*)).*(<NavigationContainer[\s>]|createStaticNavigation\()/m) ||
    !mentions(/['"]react-navigation['"]/)
  );
}

export function installedRelease(folder: string, name: string): string | undefined {
  return foldersUpFrom(folder).flatMap((parent) =>
    stringsOf(readConfig(join(parent, 'node_modules', name, 'package.json')).version),
  )[0];
}

function resolveRange(range: string, name: string, folder: string): string[] {
  if (range.startsWith('workspace:')) {
    const manifests = workspaceManifests(folder).map(readConfig);
    return stringsOf(manifests.find((manifest) => manifest.name === name)?.version);
  }
  // Yarn writes a patched package's range as part of a URL.
  if (!range.startsWith('catalog:')) return [range.replaceAll('%3A', ':')];
  const catalogue = range.slice('catalog:'.length);
  return foldersUpFrom(folder).flatMap((parent) => {
    // Bun keeps catalogs in package.json.
    const manifest = readConfig(join(parent, 'package.json'));
    const { catalog, catalogs } = {
      ...manifest,
      ...recordOf(manifest.workspaces),
      ...readPnpmWorkspace(parent),
    };
    return stringsOf(recordOf(recordOf(catalogs)[catalogue] ?? catalog)[name]);
  });
}

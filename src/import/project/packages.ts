import { join } from 'node:path';
import { foldersUpFrom } from '../../system/folders-up.js';
import { manifestsIn, readConfig, readPnpmWorkspace, recordOf, stringsOf } from './config-file.js';

/** Version 4 has an `@react-navigation/native` of its own, so the old name goes first. */
const LIBRARIES = ['react-navigation', '@react-navigation/native', '@react-navigation/core'];

/** Package names and their ranges. The first of the folders to name a package decides. */
export function dependenciesOf(folders: readonly string[]): Map<string, unknown> {
  const sections = folders.toReversed().flatMap((folder) => {
    const manifest = readConfig(join(folder, 'package.json'));
    return [manifest.peerDependencies, manifest.devDependencies, manifest.dependencies];
  });
  return new Map(sections.flatMap((section) => Object.entries(recordOf(section))));
}

export function usesLibrary(folder: string): boolean {
  const dependencies = dependenciesOf([folder]);
  return [...LIBRARIES, 'expo-router'].some((name) => dependencies.has(name));
}

/** The lowest release of React Navigation that the app's package.json allows. */
export function libraryVersion(folder: string): string | undefined {
  const dependencies = dependenciesOf(foldersUpFrom(folder));
  return LIBRARIES.flatMap((name) =>
    stringsOf(dependencies.get(name)).flatMap((range) => resolveRange(range, name, folder)),
  )
    .map((range) => /(?<![\w.])v?(\d+(\.\d+){0,2}(-[a-z]+[.\d]*\d)?)(?!\w)/.exec(range)?.[1])
    .find(Boolean);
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
    const { catalog, catalogs } = readPnpmWorkspace(parent);
    return stringsOf(recordOf(recordOf(catalogs)[catalogue] ?? catalog)[name]);
  });
}

export function workspaceManifests(folder: string): string[] {
  return foldersUpFrom(folder).flatMap((parent) => {
    const { workspaces } = readConfig(join(parent, 'package.json'));
    const patterns = workspaces
      ? (recordOf(workspaces).packages ?? workspaces)
      : readPnpmWorkspace(parent).packages;
    return manifestsIn(parent, stringsOf(patterns));
  });
}

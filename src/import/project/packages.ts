import { join } from 'node:path';
import { recordOf } from '../../model/json.js';
import { foldersUpFrom } from '../../system/folders-up.js';
import { manifestsIn, readConfig, readPnpmWorkspace, stringsOf } from './config-file.js';

export const LEGACY_PACKAGE = 'react-navigation';
/** From version 5, these share their major. */
export const CORE_PACKAGES = ['@react-navigation/native', '@react-navigation/core'];
export const NAVIGATOR_PACKAGES = [
  'native-stack',
  'stack',
  'bottom-tabs',
  'drawer',
  'material-top-tabs',
  'material-bottom-tabs',
].map((name) => `@react-navigation/${name}`);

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
  const names = [LEGACY_PACKAGE, ...CORE_PACKAGES, ...NAVIGATOR_PACKAGES, 'expo-router'];
  return names.some((name) => dependencies.has(name));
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

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isObject } from '../../model/json.js';
import { InputError } from '../../model/problem.js';
import { foldersUpFrom } from '../../system/folders-up.js';

export const CORE = '@react-navigation/core';
export const ROUTERS = '@react-navigation/routers';
export const LEGACY_DRAWER = 'react-navigation-drawer';

type Ranges = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly main?: string;
  readonly module?: string;
  readonly 'react-native'?: string;
  readonly dependencies?: Ranges;
  readonly devDependencies?: Ranges;
  readonly peerDependencies?: Ranges;
}

/** A package in some node_modules folder. */
export interface Installed {
  /** The name it is imported by, which is not its own if it was installed under an alias. */
  readonly specifier: string;
  /** The folder from which that name finds it. */
  readonly from: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    const manifest: unknown = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    if (isObject(manifest)) return manifest as unknown as Manifest;
  } catch {
    // Reported below, like JSON that is no object.
  }
  throw new InputError({
    message: `${file} is not a valid manifest.`,
    suggestion: 'Fix its JSON.',
  });
}

/** Looks a package up as Node does. Links are followed, since pnpm keeps dependencies there. */
export function findInstalled(specifier: string, from: string): Installed | undefined {
  for (const parent of foldersUpFrom(from)) {
    const folder = join(parent, 'node_modules', specifier);
    const manifest = readManifest(folder);
    if (manifest) return { specifier, from, folder: realpathSync(folder), manifest };
  }
  return undefined;
}

/** Passes over a package that is only there because something else hoisted it. */
export function findDependency(owner: Installed, name: string): Installed | undefined {
  return owner.manifest.dependencies?.[name] ? findInstalled(name, owner.folder) : undefined;
}

import { readFileSync } from 'node:fs';
import { majorIdOf } from '../../model/engine-id.js';
import { packagePath } from '../../system/package-root.js';
import { versionOf, type Release } from './release.js';

/** Maps the id of each bundled major and SDK to its version. */
export const BUNDLED_VERSIONS_FILE = packagePath('dist', 'engines', 'versions.json');

export function bundledFile(id: number | string): string {
  return packagePath('dist', 'engines', `${id}.cjs`);
}

/** The releases that ship with navsim: one for each major, and the newest Expo SDK. */
export function bundledReleases(): Release[] {
  const text = readFileSync(BUNDLED_VERSIONS_FILE, 'utf8');
  return Object.entries(JSON.parse(text) as Record<string, string>).map(([id, version]) => ({
    ...versionOf(id),
    version,
    file: bundledFile(id),
  }));
}

/** The bundled release that an engine id names, if any. */
export function bundledRelease(id: string): Release | undefined {
  const { family, version } = versionOf(id);
  return bundledReleases().find(
    (one) => id === majorIdOf(one) || (family === one.family && version === one.version),
  );
}

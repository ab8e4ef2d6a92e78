import { readFileSync } from 'node:fs';
import { packagePath } from '../../system/package-root.js';
import type { Release } from './release.js';

export const BUNDLED_VERSIONS_FILE = packagePath('dist', 'engines', 'versions.json');

export function bundledFile(major: number): string {
  return packagePath('dist', 'engines', `${major}.cjs`);
}

/** The releases that ship with navsim, one for each major. */
export function bundledReleases(): Release[] {
  const text = readFileSync(BUNDLED_VERSIONS_FILE, 'utf8');
  return Object.entries(JSON.parse(text) as Record<string, string>).map(([id, version]) => {
    const major = Number(id);
    return { major, version, file: bundledFile(major) };
  });
}

/** The bundled release that a major or an exact version names, if any. */
export function bundledRelease(id: string): Release | undefined {
  return bundledReleases().find(({ major, version }) => id === `${major}` || id === version);
}

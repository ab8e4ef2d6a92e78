import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import validVersion from 'semver/functions/valid.js';
import { exactEngineId, parseExpoRelease } from '../../model/expo-release.js';
import { InputError } from '../../model/problem.js';
import { writeError, writeFileAtomically } from '../../system/write-file.js';
import { versionOf, type Release } from './release.js';

/** Raise this when bundles change, so that no navsim reads what another version cached. */
const BUNDLE_FORMAT = 1;

export function cacheFolder(): string {
  return resolve(process.env.NAVSIM_CACHE_DIR || envPaths('navsim', { suffix: '' }).cache);
}

function releasesFolder(): string {
  return join(cacheFolder(), `releases-${BUNDLE_FORMAT}`);
}

/** An SDK is kept under the name of its release. */
export function cacheIdOf(id: string): string {
  const expo = parseExpoRelease(id);
  return expo ? exactEngineId(expo.version, expo.navigation) : id;
}

/** Where an engine's release is kept, whether it is there yet or not. */
export function releaseInCache(id: string): Release {
  return { ...versionOf(id), file: join(releasesFolder(), `${cacheIdOf(id)}.cjs`) };
}

/** The exact engine ids that the cache holds. */
export function cachedIds(): string[] {
  const names = existsSync(releasesFolder()) ? readdirSync(releasesFolder()) : [];
  return names
    .filter((name) => name.endsWith('.cjs'))
    .map((name) => name.replace(/\.cjs$/, ''))
    .filter((id) => validVersion(id) === id || parseExpoRelease(id));
}

/** Two processes may do this at once: each renames a whole file into place. */
export function storeInCache({ file }: Pick<Release, 'file'>, code: string): void {
  try {
    writeFileAtomically(file, code);
  } catch (error) {
    // Windows refuses to replace a file that the other process is already reading.
    if (existsSync(file)) return;
    const message = (error as InputError).problems[0]?.message ?? `Cannot write ${file}.`;
    const suggestion = 'Set NAVSIM_CACHE_DIR to a folder that you can write to.';
    throw new InputError({ message, suggestion });
  }
}

export function removeFromCache({ file }: Release): void {
  try {
    rmSync(file, { force: true });
  } catch (error) {
    throw writeError(file, error);
  }
}

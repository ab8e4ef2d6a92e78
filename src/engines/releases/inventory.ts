import { existsSync } from 'node:fs';
import semverCompare from 'semver/functions/compare.js';
import type { Version } from '../../model/capabilities.js';
import { majorIdOf, PROJECT_ENGINE, SDK_ENGINES } from '../../model/engine-id.js';
import { exactEngineId, sdkOf } from '../../model/expo-release.js';
import { InputError } from '../../model/problem.js';
import { bundledRelease, bundledReleases } from './bundled.js';
import { cachedIds, cacheIdOf, releaseInCache, removeFromCache } from './cache.js';
import { findProjectRouter, findProjectSources } from './project.js';
import { versionOf } from './release.js';

export interface AvailableEngine extends Version {
  readonly id: string;
  readonly version: string;
  readonly origin: 'bundled' | 'cached' | 'project';
}

/** The engines that run without a network, the project in this folder included. */
export function availableEngines(folder: string): AvailableEngine[] {
  const bundled = bundledReleases().map(({ file, ...one }) => ({ ...one, id: majorIdOf(one) }));
  const cached = sortedCachedIds().map((id) => ({ ...versionOf(id), id: shortestId(id) }));
  const navigation = findProjectSources(folder)?.main.manifest.version;
  const router = findProjectRouter(folder)?.manifest.version;
  const installed = [navigation ?? [], router && sdkOf(router) ? exactEngineId(router) : []].flat();
  return [
    ...bundled.map((engine) => ({ ...engine, origin: 'bundled' as const })),
    ...cached.map((engine) => ({ ...engine, origin: 'cached' as const })),
    ...installed.map((id) => ({
      ...versionOf(id),
      id: PROJECT_ENGINE,
      origin: 'project' as const,
    })),
  ];
}

function shortestId(id: string): string {
  return SDK_ENGINES.find((sdk) => cacheIdOf(sdk) === id) ?? id;
}

export function originOf(id: string): AvailableEngine['origin'] | undefined {
  if (id === PROJECT_ENGINE) return 'project';
  if (bundledRelease(id)) return 'bundled';
  return existsSync(releaseInCache(id).file) ? 'cached' : undefined;
}

/** Removes all of these releases from the cache, or none if one of them is not there. */
export function removeReleases(ids: readonly string[]): void {
  const cached = sortedCachedIds();
  const suggestion =
    cached.length > 0 ? `The cache holds ${cached.join(', ')}.` : 'The cache is empty.';
  const problems = ids
    .filter((id) => !cached.includes(cacheIdOf(id)))
    .map((id) => {
      const reason = originOf(id) === 'bundled' ? 'ships with navsim' : 'is not in the cache';
      return { message: `Cannot remove ${id}: it ${reason}.`, suggestion };
    });
  if (problems.length > 0) throw new InputError(problems);
  for (const id of ids) removeFromCache(releaseInCache(id));
}

function sortedCachedIds(): string[] {
  return cachedIds().sort((a, b) => {
    const [first, second] = [versionOf(a), versionOf(b)];
    return first.major - second.major || semverCompare(first.version, second.version);
  });
}

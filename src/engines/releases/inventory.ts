import { existsSync } from 'node:fs';
import semverCompare from 'semver/functions/compare.js';
import { PROJECT_ENGINE } from '../../model/engine-id.js';
import { InputError } from '../../model/problem.js';
import { bundledRelease, bundledReleases } from './bundled.js';
import { cachedReleases, releaseInCache, removeFromCache } from './cache.js';
import { findProjectSources } from './project.js';

export interface AvailableEngine {
  readonly id: string;
  readonly version: string;
  readonly origin: 'bundled' | 'cached' | 'project';
}

/** The engines that run without a network, the project in this folder included. */
export function availableEngines(folder: string): AvailableEngine[] {
  const bundled = bundledReleases().map(({ major, version }) => ({ id: `${major}`, version }));
  const cached = cachedVersions().map((version) => ({ id: version, version }));
  const project = findProjectSources(folder)?.main.manifest.version;
  return [
    ...bundled.map((engine) => ({ ...engine, origin: 'bundled' as const })),
    ...cached.map((engine) => ({ ...engine, origin: 'cached' as const })),
    ...(project ? [{ id: PROJECT_ENGINE, version: project, origin: 'project' as const }] : []),
  ];
}

export function originOf(id: string): AvailableEngine['origin'] | undefined {
  if (id === PROJECT_ENGINE) return 'project';
  if (bundledRelease(id)) return 'bundled';
  return existsSync(releaseInCache(id).file) ? 'cached' : undefined;
}

/** Removes all of these releases from the cache, or none if one of them is not there. */
export function removeReleases(ids: readonly string[]): void {
  const cached = cachedVersions();
  const suggestion =
    cached.length > 0 ? `The cache holds ${cached.join(', ')}.` : 'The cache is empty.';
  const problems = ids
    .filter((id) => !cached.includes(id))
    .map((id) => {
      const reason = originOf(id) === 'bundled' ? 'ships with navsim' : 'is not in the cache';
      return { message: `Cannot remove ${id}: it ${reason}.`, suggestion };
    });
  if (problems.length > 0) throw new InputError(problems);
  for (const id of ids) removeFromCache(releaseInCache(id));
}

function cachedVersions(): string[] {
  return cachedReleases()
    .map(({ version }) => version)
    .sort(semverCompare);
}

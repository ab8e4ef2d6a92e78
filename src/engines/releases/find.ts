import { existsSync } from 'node:fs';
import { parseEngineId, PROJECT_ENGINE } from '../../model/engine-id.js';
import { InputError } from '../../model/problem.js';
import { bundledRelease } from './bundled.js';
import type { Release } from './release.js';

/** Finds the bundle for an engine id. An exact release is fetched the first time it is used. */
export async function findRelease(
  engineId: string,
  onProgress: (message: string) => void = () => undefined,
): Promise<Release> {
  // The id becomes a file name and an argument to npm.
  const parsed = parseEngineId(engineId);
  if (parsed.id === undefined) throw new InputError(parsed);
  const { id } = parsed;
  if (id === PROJECT_ENGINE) {
    const { bundleProject } = await import('./project.js');
    return bundleProject(process.cwd());
  }
  const bundled = bundledRelease(id);
  if (bundled) return bundled;
  const { releaseInCache, storeInCache } = await import('./cache.js');
  const release = releaseInCache(id);
  if (!existsSync(release.file)) {
    const { fetchBundle } = await import('./fetch.js');
    storeInCache(release, await fetchBundle(id, onProgress));
  }
  return release;
}

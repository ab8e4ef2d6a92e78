import { existsSync } from 'node:fs';
import type { App } from '../../model/app.js';
import { NATIVE_PREFIX, parseEngineId, PROJECT_ENGINE } from '../../model/engine-id.js';
import { parseExpoRelease } from '../../model/expo-release.js';
import { InputError } from '../../model/problem.js';
import { isExpoApp } from '../../model/routes.js';
import { bundledRelease } from './bundled.js';
import type { Release } from './release.js';

/**
 * Finds the bundle for an engine id. A release that is not bundled is fetched the first time it is
 * used. `app` tells `project` which library is meant, where both are installed.
 */
export async function findRelease(
  engineId: string,
  onProgress: (message: string) => void = () => undefined,
  app?: Pick<App, 'routes'>,
): Promise<Release> {
  // The id becomes a file name and an argument to npm.
  const parsed = parseEngineId(engineId);
  if (parsed.id === undefined) throw new InputError(parsed);
  const { id } = parsed;
  if (id === PROJECT_ENGINE) {
    const { bundleProject } = await import('./project.js');
    return bundleProject(process.cwd(), app && isExpoApp(app));
  }
  if (id.startsWith(NATIVE_PREFIX)) {
    const { findCoreOf } = await import('./native-id.js');
    return findRelease(await findCoreOf(id, onProgress), onProgress);
  }
  const bundled = bundledRelease(id);
  if (bundled) return bundled;
  const { releaseInCache, storeInCache } = await import('./cache.js');
  const release = releaseInCache(id);
  if (!existsSync(release.file)) {
    const expo = parseExpoRelease(id);
    const code = expo
      ? await (await import('./expo-fetch.js')).fetchExpoBundle(expo, onProgress)
      : await (await import('./fetch.js')).fetchBundle(id, onProgress);
    storeInCache(release, code);
  }
  return release;
}

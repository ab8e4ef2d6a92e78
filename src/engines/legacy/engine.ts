import { allNavigators, type App } from '../../model/app.js';
import type { Engine, EngineInfo, LoadedApp } from '../../model/session.js';
import { startSession } from '../driver.js';
import type { Release } from '../releases/release.js';
import { refuseReservedNames } from '../reserved-names.js';
import type { UserFunction } from '../user-module.js';
import { loadLibrary, prepareWithLibrary } from './library.js';
import { LegacyAdapter } from './adapter.js';
import { traitsOf } from './traits.js';

/** An engine for 1 to 4, on the published routers and navigation helpers. */
export function createLegacyEngine(id: string, release: Release): Engine {
  const info: EngineInfo = { id, major: release.major, release: release.version, kind: 'real' };
  const library = loadLibrary(release);
  const traits = traitsOf(release.version);

  async function load(app: App): Promise<LoadedApp> {
    refuseReservedNames(app, release.major);
    const modules = new Map<string, () => UserFunction>();
    for (const module of [...allNavigators(app).map(({ router }) => router), app.reducer]) {
      if (module && !modules.has(module.path)) {
        modules.set(module.path, await prepareWithLibrary(module, library));
      }
    }
    const loaded = { app, library, traits, modules };
    const start = (start = {}) =>
      startSession(app, (recorder) => new LegacyAdapter(loaded, start, recorder));
    return { engine: info, app, start };
  }

  return { info, load };
}

import { allNavigators, type App, type Navigator } from '../../model/app.js';
import type { Engine, EngineInfo, LoadedApp } from '../../model/session.js';
import { startSession } from '../driver.js';
import type { Release } from '../releases/release.js';
import { loadLibrary, loadWithLibrary, type RouterFactory } from './library.js';
import { LegacyMachine } from './machine.js';
import type { Reducer } from './store.js';
import { traitsOf } from './traits.js';

/** An engine for 1 to 4, on the published routers and navigation helpers. */
export function createLegacyEngine(id: string, release: Release): Engine {
  const info: EngineInfo = { id, major: release.major, release: release.version, kind: 'real' };
  const library = loadLibrary(release);
  const traits = traitsOf(release.version);

  async function load(app: App): Promise<LoadedApp> {
    const customRouters = new Map<Navigator, RouterFactory>();
    for (const navigator of allNavigators(app)) {
      if (!navigator.router) continue;
      customRouters.set(
        navigator,
        (await loadWithLibrary(navigator.router, library)) as RouterFactory,
      );
    }
    const reducer = app.reducer && ((await loadWithLibrary(app.reducer, library)) as Reducer);
    const loaded = { app, library, traits, customRouters, reducer };
    return {
      engine: info,
      app,
      start: (start = {}) =>
        startSession(app, (recorder) => new LegacyMachine(loaded, start, recorder)),
    };
  }

  return { info, load };
}

/*
 * Opens an engine: one release of React Navigation, running without a device. `driver.ts` has the
 * verbs that all versions share, and calls an adapter for the rest: `legacy/` for 1 to 4, and
 * `modern/` for 5 to 8, where core is either mounted (`react/`) or simulated (`simulator/`).
 * `expo/` runs Expo Router.
 */
import type { App } from '../model/app.js';
import type { Engine } from '../model/session.js';
import { findRelease } from './releases/find.js';
import type { CoreTraits } from './simulator/traits.js';

export interface EngineOptions {
  /** Use the simulator where there is one: for the bundled releases of 5 to 8, and Expo Router. */
  readonly simulate?: boolean;
  /** Use the simulator with these traits, whatever the release: see search/simulator-probe.ts. */
  readonly traits?: CoreTraits;
  /** The app that will run. Where both libraries are installed, it tells `project` which is meant. */
  readonly app?: Pick<App, 'routes'>;
  /** Told what is going on while a release is fetched. */
  readonly onProgress?: (message: string) => void;
}

/** Takes a plain id (see `parseEngineId`). Only the code of that engine is loaded. */
export async function openEngine(id: string, options: EngineOptions = {}): Promise<Engine> {
  const release = await findRelease(id, options.onProgress, options.app);
  if (release.family === 'expo') {
    const { createExpoEngine } = await import('./expo/engine.js');
    return createExpoEngine(id, release, options.simulate);
  }
  if (release.major <= 4) {
    const { createLegacyEngine } = await import('./legacy/engine.js');
    return createLegacyEngine(id, release);
  }
  if (options.traits ?? (options.simulate && id === String(release.major))) {
    const { simulatorsOf } = await import('./simulator/engine.js');
    return simulatorsOf(id, release)(options.traits);
  }
  const { createReactEngine } = await import('./react/engine.js');
  return createReactEngine(id, release);
}

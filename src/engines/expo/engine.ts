/*
 * Runs the published expo-router without a device. `library.ts` evaluates its bundle against
 * stand-ins for the native modules (`device.ts`) and light views (`views.ts`). `route-files.ts`
 * turns the app's definition into the components of an app folder, and `adapter.ts` drives them.
 */
import { EXPO_ROUTER } from '../../model/expo-release.js';
import { messageOf } from '../../model/problem.js';
import type { Engine, EngineInfo } from '../../model/session.js';
import { refuseUnsupported } from '../../model/support.js';
import { startSession } from '../driver.js';
import { unloadable } from '../releases/release-error.js';
import { navigationVersionIn, type Release } from '../releases/release.js';
import { ExpoAdapter } from './adapter.js';
import { instancesOf } from './instances.js';
import { compileLibrary } from './library.js';

export function createExpoEngine(id: string, release: Release): Engine {
  const { major, version } = release;
  const core = navigationVersionIn(release, 'core');
  const info: EngineInfo = {
    id,
    family: 'expo',
    major,
    release: version,
    ...(core && { core }),
    kind: 'real',
  };
  const evaluate = compileLibrary(release);
  return {
    info,
    async load(app) {
      refuseUnsupported(app, info);
      const takeInstance = instancesOf(app, info, evaluate);
      try {
        takeInstance().release();
      } catch (error) {
        throw unloadable(version, messageOf(error), EXPO_ROUTER);
      }
      return {
        engine: info,
        app,
        start: (start) =>
          startSession(app, (recorder) => new ExpoAdapter(info, takeInstance(), start, recorder)),
      };
    },
  };
}

/*
 * Runs the published expo-router without a device. `library.ts` evaluates its bundle against
 * stand-ins for the native modules (`device.ts`) and light views (`views.ts`). `route-files.ts`
 * turns the app's definition into the components of an app folder, and `adapter.ts` drives them.
 * `simulator/` is the faster form that the searches use.
 */
import { EXPO_ROUTER } from '../../model/expo-release.js';
import { messageOf } from '../../model/problem.js';
import type { Start } from '../../model/scenario.js';
import type { Engine, EngineInfo } from '../../model/session.js';
import { refuseUnsupported } from '../../model/support.js';
import { startSession } from '../driver.js';
import { unloadable } from '../releases/release-error.js';
import { navigationVersionIn, type Release } from '../releases/release.js';
import { ExpoAdapter } from './adapter.js';
import { instancesOf } from './instances.js';
import { compileLibrary } from './library.js';
import { SimulatedAdapter } from './simulator/adapter.js';
import { SharedApp } from './simulator/shared-app.js';

export function createExpoEngine(id: string, release: Release, simulate = false): Engine {
  const { major, version } = release;
  const core = navigationVersionIn(release, 'core');
  const info: EngineInfo = {
    id,
    family: 'expo',
    major,
    release: version,
    ...(core && { core }),
    kind: simulate ? 'simulator' : 'real',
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
      const shared = simulate ? new SharedApp(info, takeInstance) : undefined;
      const start = (given?: Start) =>
        shared
          ? startSession(app, (recorder) => new SimulatedAdapter(shared, recorder, given))
          : startSession(app, (recorder) => new ExpoAdapter(info, takeInstance(), given, recorder));
      return { engine: info, app, start };
    },
  };
}

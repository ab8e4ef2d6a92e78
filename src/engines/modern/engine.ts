import type { Start } from '../../model/scenario.js';
import type { Engine, EngineInfo } from '../../model/session.js';
import { startSession } from '../driver.js';
import { setUpApp } from './app-setup.js';
import type { ContainerFactory } from './container.js';
import type { Library } from './library.js';
import { ForkableAdapter, ModernAdapter } from './adapter.js';

export function createModernEngine<Navigation>(
  info: EngineInfo,
  library: Library,
  createContainer: ContainerFactory<Navigation>,
): Engine {
  const Adapter = info.kind === 'simulator' ? ForkableAdapter : ModernAdapter;
  return {
    info,
    async load(app) {
      const setup = await setUpApp(app, library, info);
      const start = (start?: Start) =>
        startSession(app, (recorder) => new Adapter(setup, createContainer, start, recorder));
      return { engine: info, app, start };
    },
  };
}

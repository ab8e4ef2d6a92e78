import type { Engine, EngineInfo } from '../../model/session.js';
import { startSession } from '../driver.js';
import { loadBlueprint } from './blueprint.js';
import type { ContainerFactory } from './container.js';
import type { Library } from './library.js';
import { ForkableMachine, ModernMachine } from './machine.js';

export function createModernEngine<Navigation>(
  info: EngineInfo,
  library: Library,
  createContainer: ContainerFactory<Navigation>,
): Engine {
  const Machine = info.kind === 'simulator' ? ForkableMachine : ModernMachine;
  return {
    info,
    async load(app) {
      const blueprint = await loadBlueprint(app, library, info);
      return {
        engine: info,
        app,
        start: (start) =>
          startSession(app, (recorder) => new Machine(blueprint, createContainer, start, recorder)),
      };
    },
  };
}

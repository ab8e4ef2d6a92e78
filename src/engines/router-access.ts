import type { NavigatorType, UserModule } from '../model/app.js';
import { stockRouter } from './modern/app-setup.js';
import { loadLibrary } from './modern/library.js';
import type { RouterFactory } from './modern/types.js';
import { findRelease } from './releases/find.js';
import { asRouterFactory } from './modern/router-override.js';
import { prepareUserFunction } from './user-module.js';

/** A router of 5 to 8 on its own, outside any navigator: the user's, or else the stock one. */
export async function loadRouterFactory(
  engineId: string,
  type: NavigatorType,
  module?: UserModule,
): Promise<RouterFactory> {
  const { core } = loadLibrary(await findRelease(engineId));
  const stock = stockRouter(core, type);
  if (!module) return stock;
  return asRouterFactory((await prepareUserFunction(module, core))() as RouterFactory, stock);
}

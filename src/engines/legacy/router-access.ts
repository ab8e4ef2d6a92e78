import type { NavigatorType, UserModule } from '../../model/app.js';
import { findRelease } from '../releases/find.js';
import { loadLibrary, prepareWithLibrary, type RouterFactory } from './library.js';
import { publishedRouter } from './navigators.js';
import { traitsOf } from './traits.js';

/** A router of 1 to 4 on its own, outside any navigator: the user's, or else the stock one. */
export async function loadLegacyRouterFactory(
  engineId: string,
  type: NavigatorType,
  module?: UserModule,
): Promise<RouterFactory> {
  const library = loadLibrary(await findRelease(engineId));
  if (!module) return publishedRouter(type, library, traitsOf(library.release.version));
  return (await prepareWithLibrary(module, library))() as RouterFactory;
}

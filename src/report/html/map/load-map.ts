import { openEngine } from '../../../engines/index.js';
import type { App } from '../../../model/app.js';
import { defaultEngineOf } from '../../../model/engine-id.js';
import { InputError } from '../../../model/problem.js';
import { mapDataOf, type MapData } from './map-data.js';

/** Only Expo Router itself can say where an href leads. Without it, the map has fewer arrows. */
export async function loadMap(app: App, unreached: readonly string[] = []): Promise<MapData> {
  if (!app.routes) return mapDataOf(app, unreached);
  try {
    const session = (await (await openEngine(defaultEngineOf({ app }))).load(app)).start();
    // A relative href would be matched from the first screen, not from its own.
    const map = mapDataOf(app, unreached, (href) =>
      href.startsWith('.') ? undefined : session.match?.(href)?.screen,
    );
    session.close();
    return map;
  } catch (error) {
    if (error instanceof InputError) return mapDataOf(app, unreached);
    throw error;
  }
}

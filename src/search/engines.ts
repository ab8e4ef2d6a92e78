import { openEngine } from '../engines/index.js';
import type { Engine } from '../model/session.js';
import type { App } from '../model/app.js';
import { refuseUnsupported } from '../model/support.js';
import type { Engines } from './findings/confirm.js';

/** Pairs the engine to search with the real one, once it is clear that it can run the app. */
export function enginesFor(searched: Engine, app: App): Engines {
  const { id, kind } = searched.info;
  refuseUnsupported(app, searched.info);
  return { searched, real: async () => (kind === 'real' ? searched : openEngine(id)) };
}

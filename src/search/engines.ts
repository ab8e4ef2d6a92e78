import { openEngine } from '../engines/index.js';
import { runsUserCode, type App } from '../model/app.js';
import type { Engine } from '../model/session.js';
import { refuseUnsupported } from '../model/support.js';
import { createContext, type SearchContext } from './context.js';

export interface Engines {
  /** The one that is searched. */
  readonly searched: Engine;
  /** Opened only when there is something to confirm. */
  real(): Promise<Engine>;
}

/** Pairs the engine to search with the real one, once it is clear that it can run the app. */
export function enginesFor(searched: Engine, app: App): Engines {
  const { id, kind } = searched.info;
  refuseUnsupported(app, searched.info);
  return { searched, real: async () => (kind === 'real' ? searched : openEngine(id)) };
}

/** For paths that are only suggestions, the simulator of the same major can stand in for React. */
export async function simulatedContext(context: SearchContext): Promise<SearchContext> {
  const { app, engine, mode, hasReact } = context;
  if (!hasReact || engine.family || mode === 'api' || runsUserCode(app)) return context;
  const simulator = await openEngine(String(engine.major), { simulate: true });
  return createContext(context, await simulator.load(app));
}

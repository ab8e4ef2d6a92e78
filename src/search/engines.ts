/* Which engine does what: a search runs on the one that it is given, and the real one confirms. */
import { openEngine } from '../engines/index.js';
import { runsUserCode, type App } from '../model/app.js';
import type { Start } from '../model/scenario.js';
import type { Engine } from '../model/session.js';
import { refuseUnsupported } from '../model/support.js';
import { createContext, modeOf, type SearchContext, type SearchTarget } from './context.js';

export interface SearchOptions {
  readonly start?: Start;
  /** Make every call that the navigation objects offer, even if the app has buttons. */
  readonly api?: boolean;
  /** Ends the search early. What was found is still shrunk and confirmed. */
  readonly signal?: AbortSignal;
}

/** Refuses an app that the engine cannot run. */
export function targetOf(app: App, engine: Engine, { start, api }: SearchOptions): SearchTarget {
  refuseUnsupported(app, engine.info);
  return { app, start, mode: modeOf(app, api) };
}

export async function realContext(context: SearchContext): Promise<SearchContext> {
  const { app, engine } = context;
  if (engine.kind === 'real') return context;
  return createContext(context, await (await openEngine(engine.id, { app })).load(app));
}

/** For paths that are only suggestions, the simulator of the same major can stand in for React. */
export async function simulatedContext(context: SearchContext): Promise<SearchContext> {
  const { app, engine, mode, hasReact } = context;
  if (!hasReact || engine.family || mode === 'api' || runsUserCode(app)) return context;
  const simulator = await openEngine(String(engine.major), { simulate: true });
  return createContext(context, await simulator.load(app));
}

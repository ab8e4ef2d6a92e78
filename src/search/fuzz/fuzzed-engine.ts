/*
 * What fuzz runs on. A bundled release has a simulator that is known to agree with it. For any other
 * the simulator is fitted by a probe (simulator-probe.ts), so some runs use the real engine too.
 */
import { openEngine, type EngineOptions } from '../../engines/index.js';
import { withNavigators } from '../../model/app.js';
import type { Engine } from '../../model/session.js';
import { createContext, type SearchContext, type SearchTarget } from '../context.js';
import type { Probe } from '../simulator-probe.js';

/** Names an engine with its custom routers taken out. */
export const STOCK = 'stock';

/** What another thread needs to open the same engine. */
export interface EngineSpec extends Pick<EngineOptions, 'simulate' | 'traits' | 'app'> {
  readonly id: string;
  readonly isStock?: boolean;
}

export interface FuzzedEngine {
  readonly spec: EngineSpec;
  readonly fast: Engine;
  real(): Promise<Engine>;
  /** Present if one was made, whether or not the simulator passed it. */
  readonly probe?: Probe;
}

/** `real` is present if some runs are to be made on it. */
export interface Contexts {
  readonly fast: SearchContext;
  readonly real?: SearchContext;
}

export function withStockRouters(engine: Engine): Engine {
  return {
    info: { ...engine.info, id: STOCK },
    load: (app) =>
      engine.load({
        ...withNavigators(app, ({ router, ...navigator }) => navigator),
        reducer: undefined,
      }),
  };
}

export async function reopen(spec: EngineSpec): Promise<FuzzedEngine> {
  const open = async (options?: EngineOptions) => {
    const engine = await openEngine(spec.id, { app: spec.app, ...options });
    return spec.isStock ? withStockRouters(engine) : engine;
  };
  const fast = await open(spec);
  return { spec, fast, real: async () => (fast.info.kind === 'real' ? fast : open()) };
}

/** With `simulate`, it looks for a simulator to stand in for a real engine. */
export async function fuzzedEngine(
  engine: Engine,
  target: SearchTarget,
  simulate: boolean | undefined,
): Promise<FuzzedEngine> {
  const { id, kind } = engine.info;
  const app = { routes: target.app.routes && [] };
  if (kind === 'simulator') {
    return { spec: { id, app, simulate: true }, fast: engine, real: () => openEngine(id, { app }) };
  }
  const real = async () => engine;
  if (!simulate) return { spec: { id, app }, fast: engine, real };
  const { findFastPath } = await import('../simulator-probe.js');
  const probe = await findFastPath(engine, target);
  const spec = probe?.simulator ? { id, app, traits: probe.traits } : { id, app };
  return { spec, fast: probe?.simulator ?? engine, real, probe };
}

export async function contextsOf(target: SearchTarget, engine: FuzzedEngine): Promise<Contexts> {
  const on = async (one: Engine) => createContext(target, await one.load(target.app));
  return {
    fast: await on(engine.fast),
    real: engine.spec.traits && (await on(await engine.real())),
  };
}

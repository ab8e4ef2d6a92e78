import type { Engine, EngineInfo } from '../model/session.js';
import { loadCatalogue, type Behaviour } from './catalogue.js';
import { prepare, type Observation } from './observe.js';

export interface VersionMatrix {
  readonly engines: readonly EngineInfo[];
  /** Each with one observation for each engine. */
  readonly rows: readonly (Behaviour & { readonly cells: readonly Observation[] })[];
}

/** Resolves to the work of running every behaviour of the engines' libraries on every engine. */
export async function prepareMatrix(engines: readonly Engine[]): Promise<() => VersionMatrix> {
  const families = new Set(engines.map(({ info }) => info.family));
  const rows = await Promise.all(
    [...families]
      .flatMap((family) => loadCatalogue(family))
      .map(async (behaviour) => ({
        behaviour,
        runs: await Promise.all(engines.map((engine) => prepare(behaviour, engine))),
      })),
  );
  return () => ({
    engines: engines.map(({ info }) => info),
    rows: rows.map(({ behaviour, runs }) => ({ ...behaviour, cells: runs.map((run) => run()) })),
  });
}

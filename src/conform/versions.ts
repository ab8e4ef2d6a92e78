import type { Engine, EngineInfo } from '../model/session.js';
import { loadCatalogue, type Behaviour } from './catalogue.js';
import { observe, type Observation } from './observe.js';

export interface VersionMatrix {
  readonly engines: readonly EngineInfo[];
  /** Each with one observation for each engine. */
  readonly rows: readonly (Behaviour & { readonly cells: readonly Observation[] })[];
}

export async function compareVersions(engines: readonly Engine[]): Promise<VersionMatrix> {
  const rows = [];
  for (const behaviour of loadCatalogue()) {
    const cells = [];
    for (const engine of engines) cells.push(await observe(behaviour, engine));
    rows.push({ ...behaviour, cells });
  }
  return { engines: engines.map(({ info }) => info), rows };
}

/*
 * The simulator: core's React layer as functions over immutable trees, so that it is fast and can
 * be forked. It runs the release's own routers and link parser. An action goes through
 * `dispatch.ts` into the store, `render.ts` works out what is mounted, and `commit.ts` runs what
 * React's effects would. `traits.ts` lists the differences between versions.
 */
import type { Engine } from '../../model/session.js';
import { createModernEngine } from '../modern/engine.js';
import { loadLibrary } from '../modern/library.js';
import { routersOf, type Release } from '../releases/release.js';
import { simulatedContainers } from './container.js';
import { coreTraits, type CoreTraits } from './traits.js';

/** Loads the release once, for any number of simulators. The default traits are its major's. */
export function simulatorsOf(id: string, release: Release): (traits?: CoreTraits) => Engine {
  const { major, version } = release;
  const info = {
    id,
    major,
    release: version,
    routers: routersOf(release),
    kind: 'simulator',
  } as const;
  const library = loadLibrary(release);
  return (traits = coreTraits(major)) =>
    createModernEngine(info, library, simulatedContainers(traits));
}

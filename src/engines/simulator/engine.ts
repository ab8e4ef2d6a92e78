import type { Engine } from '../../model/session.js';
import { createModernEngine } from '../modern/engine.js';
import { loadLibrary } from '../modern/library.js';
import type { Release } from '../releases/release.js';
import { simulatedContainers } from './container.js';
import { coreTraits } from './traits.js';

/** Uses the release's routers and link parser, and renders nothing. */
export function createSimulator(id: string, release: Release): Engine {
  const { major, version } = release;
  const info = { id, major, release: version, kind: 'simulator' } as const;
  return createModernEngine(info, loadLibrary(release), simulatedContainers(coreTraits(major)));
}

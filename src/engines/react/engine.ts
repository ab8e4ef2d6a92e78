import type { Engine } from '../../model/session.js';
import { createModernEngine } from '../modern/engine.js';
import { loadLibrary } from '../modern/library.js';
import { routersOf, type Release } from '../releases/release.js';
import { reactContainers } from './container.js';

export function createReactEngine(id: string, release: Release): Engine {
  const library = loadLibrary(release);
  const { major, version } = release;
  const info = { id, major, release: version, routers: routersOf(release), kind: 'real' } as const;
  return createModernEngine(info, library, reactContainers(library));
}

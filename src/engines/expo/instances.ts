import { allScreens, type App, type Screen } from '../../model/app.js';
import type { Version } from '../../model/capabilities.js';
import type { Library } from './library.js';
import { TreeReader } from './read-tree.js';
import { createAppRenderer } from './route-files.js';

/** An app's files on one evaluation of the router. */
export interface Instance {
  readonly app: App;
  /** The screens inside a Protected. */
  readonly guarded: readonly Screen[];
  readonly library: Library;
  readonly reader: TreeReader;
  readonly render: ReturnType<typeof createAppRenderer>;
  /** Lets another session use it, once the app has been unmounted. */
  release(): void;
}

/** Evaluating the router costs more than starting an app, so a closed session's copy is used again. */
export function instancesOf(app: App, version: Version, evaluate: () => Library): () => Instance {
  const free: Instance[] = [];
  const reader = new TreeReader(app, version);
  const guarded = allScreens(app).filter((screen) => screen.if);
  return () => {
    const known = free.pop();
    if (known) return known;
    const library = evaluate();
    const render = createAppRenderer(app, library, reader);
    const instance = {
      app,
      guarded,
      library,
      reader,
      render,
      release: () => void free.push(instance),
    };
    return instance;
  };
}

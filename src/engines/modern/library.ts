import { readFileSync } from 'node:fs';
import { messageOf } from '../../model/problem.js';
import { packagePath } from '../../system/package-root.js';
import { TIME_GLOBALS } from '../clock.js';
import { evaluateModule, type ModuleExports, type ModuleScope } from '../evaluate.js';
import { unloadable } from '../releases/release-error.js';
import { evaluateRelease, type Release } from '../releases/release.js';
import { nanoid } from './keys.js';
import type { Core } from './types.js';

export interface Library {
  readonly core: Core & ModuleExports;
  /** A copy of React for this library alone. */
  readonly react: ModuleExports;
  /** Work that React and the library defer to the end of the current task. */
  readonly microtasks: (() => void)[];
}

const ignore = () => {};
const ES_MODULE = { __esModule: true };

/** Loads one of the React bundles that scripts/build-react.ts makes. */
export function evaluateReactBundle(name: string, scope: ModuleScope): ModuleExports {
  const file = packagePath('dist', 'react', `${name}.cjs`);
  return evaluateModule(readFileSync(file, 'utf8'), file, scope);
}

/** A copy of React for one library, and the form in which that library's `require` gives it. */
export function loadReact(): Omit<Library, 'core'> & { readonly reactModule: object } {
  const microtasks: (() => void)[] = [];
  const react = evaluateReactBundle('react', {
    require: ignore,
    // startTransition reports what its callback throws instead of throwing it.
    globals: { reportError: rethrow },
  });
  // A bundle wraps each of a module's own exports in a getter, but leaves inherited ones as they are.
  const reactModule = Object.assign(Object.create(react) as object, ES_MODULE, { default: react });
  return { react, reactModule, microtasks };
}

/** Loads a release of core with globals that are synchronous and look like a device's. */
export function loadLibrary(release: Release): Library {
  const { react, reactModule, microtasks } = loadReact();
  const scope: ModuleScope = {
    require: (id) =>
      id.startsWith('nanoid') ? Object.assign(() => nanoid(), { nanoid }) : reactModule,
    globals: {
      ...TIME_GLOBALS,
      console: { log: ignore, info: ignore, warn: ignore, error: ignore },
      // Core uses layout effects only where it finds a browser or React Native.
      navigator: { product: 'ReactNative' },
      Promise: Object.assign(class extends Promise<void> {}, {
        resolve: () => ({ then: (run: () => void) => microtasks.push(run) }),
      }),
    },
  };
  try {
    return { core: evaluateRelease(release, scope) as Library['core'], react, microtasks };
  } catch (error) {
    throw unloadable(release.version, messageOf(error));
  }
}

function rethrow(error: unknown): never {
  throw error;
}

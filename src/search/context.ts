import { createChecker, type Checker } from '../checks/index.js';
import type { Action } from '../model/action.js';
import { allButtons, runsUserCode, type App } from '../model/app.js';
import type { Start } from '../model/scenario.js';
import type { LoadedApp } from '../model/session.js';
import { environmentFlags } from '../moves/flag-values.js';
import { withoutTimeLimit, withSharedTimeLimit, type TimeLimiter } from './shared-time-limit.js';

/** `person` does what the app's buttons and the platform allow. `api` makes any call. */
export type Mode = 'person' | 'api';

/** What to search, as plain data that can be sent to a worker. */
export interface SearchTarget {
  readonly app: App;
  readonly start?: Start;
  readonly mode: Mode;
}

/** A target on an engine, with what all of its sessions share. */
export interface SearchContext extends SearchTarget {
  readonly loaded: LoadedApp;
  readonly major: number;
  readonly ignored: ReadonlySet<string>;
  /** Goes before each move, where time could matter: a person's moves are far apart. */
  readonly pause?: Action;
  readonly mayFork: boolean;
  /** Such an engine is slow, and cannot fork. */
  readonly hasReact: boolean;
  /** Has checked nothing, and is forked for each checked. */
  readonly checker: Checker;
  readonly withSharedTimeLimit: TimeLimiter;
}

const PAUSE_MILLISECONDS = 5000;
const FIRST_WITH_REACT = 5;

export function modeOf(app: App, wantsApi = false): Mode {
  return wantsApi || allButtons(app).length === 0 ? 'api' : 'person';
}

/** The flags that a search changes by itself. */
export function freeFlags({ app, mode }: SearchTarget): Set<string> {
  return mode === 'api' ? new Set(Object.keys(app.flags)) : environmentFlags(app);
}

export function createContext(
  { app, start, mode }: SearchTarget,
  loaded: LoadedApp,
): SearchContext {
  const hasReact = loaded.engine.kind === 'real' && loaded.engine.major >= FIRST_WITH_REACT;
  const hasUserCode = runsUserCode(app);
  const milliseconds = Math.max(app.debounce ?? 0, hasUserCode ? PAUSE_MILLISECONDS : 0);
  return {
    app,
    start,
    mode,
    loaded,
    major: loaded.engine.major,
    ignored: new Set(app.fuzz?.ignore),
    pause: milliseconds > 0 ? { verb: 'wait', milliseconds } : undefined,
    mayFork: !hasUserCode,
    hasReact,
    checker: createChecker(app, loaded.engine),
    withSharedTimeLimit: hasUserCode && !hasReact ? withSharedTimeLimit : withoutTimeLimit,
  };
}

import { createChecker, type Checker } from '../checks/index.js';
import type { Action } from '../model/action.js';
import { allButtons, runsUserCode, type App } from '../model/app.js';
import type { Start } from '../model/scenario.js';
import type { LoadedApp } from '../model/session.js';
import { environmentFlags } from './moves/flags.js';
import { plainly, quickly, type Quickly } from './quickly.js';

/** `person` does what the app's buttons and the platform allow. `api` makes any call. */
export type Mode = 'person' | 'api';

/** What to search, as plain data that can be sent to a worker. */
export interface Target {
  readonly app: App;
  readonly start?: Start;
  readonly mode: Mode;
}

/** A target on an engine, with what all of its trials share. */
export interface Subject extends Target {
  readonly loaded: LoadedApp;
  readonly major: number;
  readonly ignored: ReadonlySet<string>;
  /** Goes before each move, where time could matter: a person's moves are far apart. */
  readonly pause?: Action;
  readonly mayFork: boolean;
  /** Such an engine is slow, and cannot fork. */
  readonly hasReact: boolean;
  /** Has checked nothing, and is forked for each trial. */
  readonly checker: Checker;
  readonly quickly: Quickly;
}

const PAUSE_MILLISECONDS = 5000;
const FIRST_WITH_REACT = 5;

export function modeOf(app: App, wantsApi = false): Mode {
  return wantsApi || allButtons(app).length === 0 ? 'api' : 'person';
}

/** The flags that a search changes by itself. */
export function freeFlags({ app, mode }: Target): Set<string> {
  return mode === 'api' ? new Set(Object.keys(app.flags)) : environmentFlags(app);
}

export function subjectOf({ app, start, mode }: Target, loaded: LoadedApp): Subject {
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
    quickly: hasUserCode && !hasReact ? quickly : plainly,
  };
}

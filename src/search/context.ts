import { createChecker, type Checker } from '../checks/index.js';
import { runWithin } from '../engines/time-limit.js';
import type { Action } from '../model/action.js';
import { allButtons, runsUserCode, type App } from '../model/app.js';
import { supports } from '../model/capabilities.js';
import type { Flags } from '../model/condition.js';
import type { Start } from '../model/scenario.js';
import type { EngineInfo, LoadedApp, Session } from '../model/session.js';
import { plainCalls } from '../moves/api-calls.js';
import { environmentFlags } from '../moves/flag-values.js';
import { callMove, type Move } from '../moves/move.js';
import { PersonMoves } from '../moves/person-moves.js';
import type { SearchSession } from './checked-session.js';

/** `person` does what the app's buttons and the platform allow. `api` makes any call. */
export type Mode = 'person' | 'api';

/** What to search, as plain data that can be sent to a worker. */
export interface SearchTarget {
  readonly app: App;
  readonly start?: Start;
  readonly mode: Mode;
  /** Also draw the rarer arguments on which releases differ: keys in a state, and a state in params. */
  readonly rareArguments?: boolean;
}

/** A target on an engine, with what all of its sessions share. */
export interface SearchContext extends SearchTarget {
  readonly loaded: LoadedApp;
  readonly engine: EngineInfo;
  readonly initialFlags: Flags;
  readonly person: PersonMoves;
  readonly ignored: ReadonlySet<string>;
  /** Goes before each move, where time could matter: a person's moves are far apart. */
  readonly pause?: Action;
  readonly mayFork: boolean;
  /** Such an engine is slow. Expo Router's simulator is one, since it renders too. */
  readonly hasReact: boolean;
  /** Has checked nothing, and is forked for each session. */
  readonly checker: Checker;
  readonly withSharedTimeLimit: typeof withSharedTimeLimit;
  /** For a search with other checks than those of a CheckedSession. */
  readonly launch?: () => SearchSession;
}

const PAUSE_MILLISECONDS = 5000;

export function modeOf(app: App, wantsApi = false): Mode {
  return wantsApi || allButtons(app).length === 0 ? 'api' : 'person';
}

/** The flags that a search changes by itself. */
export function freeFlags({ app, mode }: SearchTarget): Set<string> {
  return mode === 'api' ? new Set(Object.keys(app.flags)) : environmentFlags(app);
}

export function createContext(
  { app, start, mode, rareArguments }: SearchTarget,
  loaded: LoadedApp,
): SearchContext {
  const { engine } = loaded;
  const hasReact =
    (engine.kind === 'real' || supports(engine, 'hrefs')) && !supports(engine, 'legacyApi');
  const hasUserCode = runsUserCode(app);
  const milliseconds = Math.max(app.debounce ?? 0, hasUserCode ? PAUSE_MILLISECONDS : 0);
  return {
    app,
    start,
    mode,
    rareArguments,
    loaded,
    engine,
    initialFlags: { ...app.flags, ...start?.flags },
    person: new PersonMoves(app, engine, freeFlags({ app, mode })),
    ignored: new Set(app.fuzz?.ignore),
    pause: milliseconds > 0 ? { verb: 'wait', milliseconds } : undefined,
    mayFork: !hasUserCode,
    hasReact,
    checker: createChecker(app, engine),
    withSharedTimeLimit: hasUserCode && !hasReact ? withSharedTimeLimit : (work) => work(),
  };
}

/** What an exhaustive search tries. `isDeliberate` leaves out double taps, restarts and cold starts. */
export function movesIn(
  context: SearchContext,
  session: Session,
  isAtLaunch: boolean,
  isDeliberate = false,
): Move[] {
  const { app, engine, mode, person } = context;
  return [
    ...(mode === 'api' ? plainCalls(session, engine, app) : []),
    ...(isDeliberate ? person.deliberate(session) : person.all(session)),
    ...(app.fuzz?.actions.map(callMove) ?? []),
    ...(isAtLaunch && !isDeliberate ? person.coldStarts : []),
  ];
}

/**
 * Each call of a user's router has a time limit, which costs far more than the call. This puts one
 * limit around many calls instead. If that is passed, the work is done again with a limit on each,
 * so that a hang is thrown from the call that hangs. React cannot be stopped half way like this.
 */
export function withSharedTimeLimit<Result>(work: () => Result, milliseconds = 250): Result {
  return (runWithin(milliseconds, work) ?? { result: work() }).result;
}

// What the importer tells `check` and `diff --fix` about the source. None of it is in the app file.
import { LISTENER_EVENTS } from '../model/effects.js';

export const EVENTS = [...LISTENER_EVENTS, 'beforeRemove'] as const;

/** What makes a handler run. A `callback` is given to a package, which calls it when it likes. */
export type Trigger =
  'press' | 'callback' | 'render' | 'useEffect' | 'useFocusEffect' | (typeof EVENTS)[number];

export type CallStatus =
  /** It is a step of a button or an effect. */
  | 'imported'
  /** It is inside a wrapper, or runs a function of the app, and so is counted at another line. */
  | 'forwarded'
  /** A constant, such as the platform or `getId()`, excludes it wherever it is reached. */
  | 'ruled-out'
  | 'unreached'
  | 'unresolved'
  /** The app's version of the library throws on it or never handles it. */
  | 'malformed';

/** One navigation call in the app's source. */
export interface SourceCall {
  /** `file:line`, as in a step's `source`. */
  readonly source: string;
  readonly file: string;
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** Offsets of the whole call in the file's text. */
  readonly start: number;
  readonly end: number;
  /** The code, on one line and shortened. */
  readonly code: string;
  readonly verb: string;
  /** An `action` is dispatched, and a `reference` is written as `onPress={navigation.goBack}`. */
  readonly form: 'method' | 'action' | 'wrapper' | 'link' | 'reference';
  /** How many leading arguments reach the library unchanged. It may be Infinity. */
  readonly passedArguments: number;
  /** Each known target, followed by the nested screens that it names. */
  readonly targets: readonly (readonly string[])[];
  /** It is a call of Expo Router's, so each target is an href. */
  readonly isHref?: boolean;
  readonly status: CallStatus;
  /** Why it was not imported, or what the import lacks. */
  readonly reason?: string;
  /** How to mend a malformed call. */
  readonly fix?: string;
  /** Only its spelling suggests that it is made on a navigation object. */
  readonly guessed: boolean;
  /** The screens that can make it. */
  readonly screens: readonly string[];
  /** It follows an await or a timer, so the app's state may have changed since the trigger. */
  readonly later: boolean;
  /** Set if it has a guard wherever it is reached. */
  readonly guard?: string;
  /** No other file imports its file, and the app does not start there. */
  readonly unusedFile: boolean;
  /** The name of a function around it that nothing refers to. */
  readonly unusedFunction?: string;
}

/** One of the conditions that make up a step's `guard`. */
export interface GuardTest {
  readonly text: string;
  readonly source: string;
  readonly reads: GuardSubject;
}

export type GuardSubject =
  /** The component's own state, which the user can usually bring about. */
  | 'state'
  /** Whether something has loaded, which passes in time. */
  | 'loading'
  /** A route param that some caller computes. */
  | 'param'
  | 'navigation'
  /** The call is in a `catch`. */
  | 'error'
  /** Nothing was seen to call the function that the call is in. */
  | 'caller'
  /** The call is in a function that a package calls when it likes. */
  | 'callback'
  | 'data';

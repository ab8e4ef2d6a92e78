import type { Action } from '../model/action.js';
import type { ActionResult, CallRecord } from '../model/action-result.js';
import type { AppView, EngineInfo, Session } from '../model/session.js';
import type { StateView } from '../search/core/stepper.js';
import type { AppStep } from './app-steps.js';
import type { HrefMatcher } from './expo/href-matcher.js';
import type { AppCall, CheckInput } from './input.js';
import type { RuleInfo } from './result.js';

/** One kind of mistake. A rule has one hook or both. */
export interface Rule extends RuleInfo {
  /** The call itself is the cause, so one with several targets is still one finding. */
  readonly isOnePerCall?: boolean;
  /** Looks at the source and the navigators, whether or not the search reaches them. */
  inspect?(context: RuleContext): RuleReport[];
  /** Looks at each step of the search, and again when that is replayed on the real library. */
  watch?(transition: Transition, context: RuleContext): RuleReport[];
}

export interface RuleContext extends CheckInput {
  readonly engine: EngineInfo;
  /** In an Expo Router app. */
  readonly hrefs?: HrefMatcher;
  /** The calls on one line of the source. */
  callsAt(source: string): readonly AppCall[];
  /** Runs `look` on the app just after launch. */
  atLaunch<Result>(look: (session: Session) => Result): Result;
}

/** The launch, or one step after it. */
export interface Transition {
  /** Absent for the launch. */
  readonly before?: StateView;
  readonly after: StateView;
  /** The app after the step. It is closed once the rule returns. */
  readonly session: AppView & Pick<Session, 'nextTimer'>;
  readonly result: ActionResult;
  /** The calls of the app's own code, those of effects included. */
  readonly calls: readonly MadeCall[];
  /** Tries one more step on a copy of the app. */
  next<Result>(action: Action, look: (transition: Transition) => Result): Result;
}

export interface MadeCall extends AppStep {
  readonly record: CallRecord;
}

export interface RuleReport {
  /** `file:line`. */
  readonly source: string;
  /** One sentence. */
  readonly message: string;
  readonly fix?: string;
  /** The target, or whatever else is wrong on that line. With the line, it is the cause. */
  readonly subject: string;
  /** For a lesser case of a rule that reports errors. */
  readonly severity?: 'warning';
  /** A condition that cannot be decided, besides those on the way. It makes a warning. */
  readonly guard?: string;
  /** From `watch`: drop it unless every run of the call, on that screen or on any, was reported. */
  readonly onlyIfAlways?: 'on-screen' | 'anywhere';
  /** From `watch`: drop it on a screen that was opened directly, whose history is made up. */
  readonly needsStepsFromLaunch?: boolean;
  /** From `watch`: the steps that go on to show it. From `inspect`: the steps from launch. */
  readonly steps?: readonly Action[];
}

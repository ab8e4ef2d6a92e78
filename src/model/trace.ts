import type { Action, Outcome } from './action.js';
import type { Flags } from './condition.js';
import type { ScreenEvent } from './action-result.js';
import { describeTrigger, type Trigger } from './effects.js';
import type { MatcherName } from './expectation.js';
import type { Position, Problem } from './problem.js';
import type { EngineInfo } from './session.js';
import type { StateTree } from './tree.js';

/** One scenario on one engine, as plain JSON with keys renumbered. */
export interface Trace {
  readonly scenario: string;
  /** Where the scenario starts. */
  readonly at?: Position;
  readonly engine: EngineInfo;
  readonly status: 'passed' | 'failed' | 'skipped';
  /** Why it was skipped. */
  readonly reason?: string;
  /** Frame 0 is the start of the app, and frame N follows step N. Ends at the first failure. */
  readonly frames: readonly Frame[];
}

export interface Frame {
  /** The step as one line of YAML. */
  readonly step: string;
  readonly action?: Action;
  readonly at?: Position;
  readonly outcome: Outcome;
  /** What happened and why, in a sentence or two. */
  readonly explanation: string;
  /** The navigators that were asked, in order. */
  readonly asked: readonly AskedNavigator[];
  /** The calls that effects and listeners made because of the step. Absent if there were none. */
  readonly effects?: readonly TracedEffect[];
  readonly events: readonly ScreenEvent[];
  readonly flags: Flags;
  readonly shape: string;
  /** Null while no navigator is rendered. */
  readonly state: StateTree | null;
  /** Every broken invariant and rule, whether the step expected it or not. */
  readonly violations: readonly Violation[];
  readonly failures: readonly Failure[];
  /** What the version ignored. Frame 0 has those of the app itself. Absent if there are none. */
  readonly warnings?: readonly Warning[];
}

export interface TracedEffect extends Trigger {
  /** The screen whose effect or listener it is. */
  readonly screen: string;
  /** The call as one line of YAML. */
  readonly step: string;
  readonly outcome: Outcome;
  readonly explanation: string;
  /** Where the call is in the app's code. */
  readonly source?: string;
}

export interface Warning extends Omit<Problem, 'excerpt'> {
  /** Where the call is in the app's code. */
  readonly source?: string;
}

export interface AskedNavigator {
  /** The name of the screen that holds the navigator, or `root`. */
  readonly navigator: string;
  /** That screen's route key. Absent for the root. */
  readonly key?: string;
  /** The type of the library's action. */
  readonly action: string;
  readonly took: boolean;
}

export interface Violation {
  /** A built-in invariant's id, or a rule's name. */
  readonly invariant: string;
  readonly kind: 'invariant' | 'rule';
  /** What is wrong in this state. */
  readonly message: string;
  /** What that means for an app. */
  readonly meaning?: string;
  /** Where the rule is written. */
  readonly at?: Position;
}

export interface Failure extends Omit<Problem, 'excerpt'> {
  /** `outcome` also covers an outcome that fails unasked, and `violates` a broken invariant. */
  readonly matcher: MatcherName | 'snapshot';
  readonly expected?: string;
  readonly actual?: string;
}

/** Such as `Splash's useEffect, replace: Home · root replaced Splash with Home`. */
export function describeEffect(effect: TracedEffect): string {
  const { screen, step, explanation, outcome, source } = effect;
  const notes = [...(outcome === 'handled' ? [] : [outcome]), ...(source ? [source] : [])];
  const ending = notes.length > 0 ? ` (${notes.join(', ')})` : '';
  return `${describeTrigger(screen, effect)}, ${step} · ${explanation}${ending}`;
}

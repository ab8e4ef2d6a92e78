import type { App } from '../model/app.js';
import type { Position } from '../model/problem.js';
import type { Scenario } from '../model/scenario.js';
import type { EngineInfo } from '../model/session.js';
import type { Trace } from '../model/trace.js';

export type Severity = 'error' | 'warning';

/** What a report says about a rule. Its entry in docs/rules.md is headed by the id. */
export interface RuleInfo {
  /** Never renamed: baselines and ignore comments hold it. */
  readonly id: string;
  /** One sentence on what the rule reports. */
  readonly description: string;
  /** The severity of a finding that is certain. */
  readonly severity: Severity;
}

export interface CheckFinding {
  readonly rule: string;
  readonly severity: Severity;
  /** `file:line`, from the folder that was checked. */
  readonly source: string;
  /** The same place, with a path from the working folder. */
  readonly at: Position;
  /** The text of that line. */
  readonly excerpt?: string;
  /** What is wrong on that line, such as the call's target. */
  readonly subject: string;
  readonly message: string;
  /** The conditions that navsim cannot decide, which make this a warning. */
  readonly guard?: string;
  readonly fix?: string;
  /** Holds no line number, so it outlasts edits that only move code. Unique in a result. */
  readonly fingerprint: string;
  /** The screens on which it happens. */
  readonly screens: readonly string[];
  /** One for each frame of `trace`, so the first is the launch. Empty if no steps reach it. */
  readonly steps: readonly FindingStep[];
  readonly scenario?: Scenario;
  /** The scenario on the real library. */
  readonly trace?: Trace;
}

export interface FindingStep {
  /** Such as `tap "Save"`. */
  readonly action: string;
  /** The screen that is shown after it. */
  readonly screen?: string;
  /** The first call that it makes, as `file:line` from the folder that was checked. */
  readonly source?: string;
  readonly at?: Position;
  readonly guard?: string;
}

/** A call, a screen or a file that was not judged. */
export interface NotJudged {
  readonly kind: 'call' | 'screen' | 'file';
  readonly source?: string;
  readonly reason: string;
  /** The call's code, or the screen's name. */
  readonly code?: string;
}

export interface CheckCoverage {
  /** The source lines that hold a navigation call. */
  readonly calls: number;
  readonly judged: number;
  readonly screens: number;
  /** Those whose component was read. */
  readonly screensRead: number;
  /** Those that steps from launch reach. */
  readonly screensReached: number;
  readonly files: number;
  readonly filesSkipped: number;
  /** The least share that passes, in percent. */
  readonly minimum: number;
  /** Why too little was judged, if so. */
  readonly shortfall?: string;
  readonly notJudged: readonly NotJudged[];
}

/** One suppressed finding in the baseline file. */
export interface BaselineEntry {
  readonly rule: string;
  readonly file: string;
  readonly subject: string;
}

export interface CheckResult {
  readonly ok: boolean;
  readonly app: App;
  /** The folder that sources start from, as a path from the working folder. */
  readonly folder: string;
  /** The real library that confirmed the findings. */
  readonly engine: EngineInfo;
  readonly rules: readonly RuleInfo[];
  /** Errors first, then by file and line. */
  readonly findings: readonly CheckFinding[];
  readonly suppressed: readonly (CheckFinding & { readonly by: 'comment' | 'baseline' })[];
  /** The baseline's entries that match no finding any more. */
  readonly unusedBaseline: readonly BaselineEntry[];
  readonly coverage: CheckCoverage;
  /** The names of the screens that no steps from launch reached. */
  readonly unreachedScreens: readonly string[];
}

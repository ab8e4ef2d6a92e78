import type { App } from '../model/app.js';
import type { Position } from '../model/problem.js';
import type { Trace } from '../model/trace.js';
import type { Terminal } from './terminal.js';

/** A command's result, in the forms that the reporters read. Each is made only if asked for. */
export interface Report {
  readonly command: string;
  readonly ok: boolean;
  /** One line, such as `3 passed, 1 failed`. */
  readonly headline: string;
  pretty(terminal: Terminal): string;
  /** The fields that follow `formatVersion`, `command` and `ok`. */
  json(): { readonly summary: object; readonly [field: string]: unknown };
  cases(): readonly ReportCase[];
  matrix?(): Matrix;
  /** What the cases' `rule` can name, the worst first. */
  readonly rules?: readonly ReportRule[];
  /** For the map in the HTML report. */
  readonly map?: { readonly app: App; readonly unreached?: readonly string[] };
  /** The cases are problems with the input, and nothing was checked. */
  readonly isBadInput?: boolean;
  /** How long the whole command took. */
  readonly seconds?: number;
}

export interface ReportRule {
  readonly id: string;
  readonly description: string;
  readonly severity?: 'error' | 'warning';
}

/** One thing checked or found: a JUnit test case, an annotation, an entry in the HTML report. */
export interface ReportCase {
  /** Usually the file. */
  readonly suite: string;
  readonly name: string;
  /** `review` is for a person to judge, and does not fail the command. */
  readonly status: 'passed' | 'failed' | 'skipped' | 'review';
  /** One line. */
  readonly message?: string;
  /** Plain text of any length. */
  readonly details?: string;
  /** The YAML line. */
  readonly at?: Position;
  /** A button's `file:line` in the app's code. An annotation prefers it to `at`. */
  readonly source?: string;
  /** Several are shown side by side. */
  readonly traces?: readonly Trace[];
  /** The frame at which the traces diverge. Without it, the HTML report compares them itself. */
  readonly divergesAt?: number;
  readonly seconds?: number;
  /** The id of the rule, invariant or cause. */
  readonly rule?: string;
  /** Identifies the case from run to run, even if its line moves. */
  readonly fingerprint?: string;
  /** Sentences that follow the message, such as the guard and the fix. */
  readonly hints?: readonly string[];
  /** One for each frame of the trace. Absent where the frames say it all. */
  readonly steps?: readonly ReportStep[];
  /** The screens to mark on the map. The default is the one on which the last step is made. */
  readonly screens?: readonly string[];
}

export interface ReportStep extends Pick<ReportCase, 'at' | 'source'> {
  readonly text: string;
}

/** The HTML page has its own form of a trace. */
export interface Matrix<TraceForm = Trace> {
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly area: string;
    readonly name: string;
    readonly statement: string;
    readonly cells: readonly MatrixCell<TraceForm>[];
  }[];
}

export interface MatrixCell<TraceForm = Trace> {
  readonly verdict: 'holds' | 'differs' | 'absent';
  /** What happens instead, or why the behaviour does not apply. */
  readonly note?: string;
  readonly trace?: TraceForm;
}

/** The failed cases and then those to review, each in the order of their rules. */
export function worstFirst(report: Report): ReportCase[] {
  const { rules = [] } = report;
  const ranks = new Map(rules.map(({ id }, position) => [id, position]));
  const rank = ({ rule = '' }: ReportCase) => ranks.get(rule) ?? rules.length;
  const cases = report.cases().toSorted((a, b) => rank(a) - rank(b));
  return ['failed', 'review'].flatMap((wanted) => cases.filter(({ status }) => status === wanted));
}

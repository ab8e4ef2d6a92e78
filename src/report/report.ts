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
  /** The frame at which the traces part. Without it, the HTML report compares them itself. */
  readonly divergesAt?: number;
  readonly seconds?: number;
}

export interface Matrix {
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly area: string;
    readonly name: string;
    readonly statement: string;
    readonly cells: readonly MatrixCell[];
  }[];
}

export interface MatrixCell {
  readonly verdict: 'holds' | 'differs' | 'absent';
  /** What happens instead, or why the behaviour does not apply. */
  readonly note?: string;
  readonly trace?: Trace;
}

import { checkSnapshots } from '../compare/snapshot/check-snapshots.js';
import type { Trace } from '../model/trace.js';
import { withSnapshots } from '../report/compare/snapshot-report.js';
import type { Report } from '../report/report.js';

/** Holds a run to its snapshots, and writes those that it may. */
export function reportWithSnapshots(
  traces: readonly Trace[],
  update: boolean,
  reportOf: (judged: readonly Trace[]) => Report,
): Report {
  const isCi = !/^(|0|false)$/i.test(process.env.CI ?? '');
  const result = checkSnapshots(traces, update ? 'update' : isCi ? 'strict' : 'compare');
  return withSnapshots(reportOf(result.traces), result);
}

import type { Trace } from '../model/trace.js';
import { joinBlocks, renderNote } from './pretty/blocks.js';
import { describeEngines } from './pretty/engines.js';
import { renderScenarios } from './pretty/run.js';
import { renderTrace, type TraceStyle } from './pretty/scenario.js';
import { renderTraceWarnings } from './pretty/warnings.js';
import type { Report, ReportCase } from './report.js';
import { PLAIN, type Terminal } from './terminal.js';

const STATUSES = ['passed', 'failed', 'skipped'] as const;
const COLOURS = { passed: 'green', failed: 'red', skipped: 'yellow' } as const;

type Summary = Record<Trace['status'], number>;

/** A run in which nothing passed is not a success, even if nothing failed. */
export function runReport(
  traces: readonly Trace[],
  style: TraceStyle = {},
  seconds: readonly number[] = [],
): Report {
  const summary: Summary = { passed: 0, failed: 0, skipped: 0 };
  for (const { status } of traces) summary[status]++;
  return {
    command: 'run',
    ok: summary.failed === 0 && summary.passed > 0,
    headline: headlineOf(summary, PLAIN),
    pretty(terminal) {
      const ran = traces.filter(({ status }) => status !== 'skipped');
      const engines = describeEngines(ran.map(({ engine }) => engine));
      const lines = engines.map((line) => renderNote(`on ${line}`, terminal));
      const footer = [headlineOf(summary, terminal), ...lines];
      const oneLine = `${headlineOf(summary, PLAIN)} on ${engines[0]}`;
      const joint = engines.length === 1 && oneLine.length <= terminal.width ? ' ' : '\n';
      const warnings = renderTraceWarnings(traces, terminal, style.verbose);
      return `${joinBlocks(renderScenarios(traces, terminal, style), warnings, footer.join(joint))}\n`;
    },
    json: () => ({ summary, results: traces }),
    cases: () =>
      traces.map((trace, position) => ({ ...caseOf(trace), seconds: seconds[position] })),
  };
}

function headlineOf(summary: Summary, { colour }: Terminal): string {
  const counts = STATUSES.filter((status) => summary[status] > 0).map((status) =>
    colour[COLOURS[status]].bold(`${summary[status]} ${status}`),
  );
  if (summary.passed + summary.failed === 0) counts.push(colour.red.bold('so nothing was checked'));
  return counts.join(', ');
}

function caseOf(trace: Trace): ReportCase {
  const { scenario, engine, status, frames, reason } = trace;
  const frame = frames.find(({ failures }) => failures.length > 0);
  const failure = frame?.failures[0];
  return {
    suite: trace.at?.file ?? 'scenarios',
    name: `${scenario} (engine ${engine.id}${engine.kind === 'simulator' ? ', simulated' : ''})`,
    status,
    message: failure?.message ?? reason,
    details: frame && renderTrace(trace, PLAIN),
    at: failure?.at ?? frame?.at ?? trace.at,
    traces: frames.length > 0 ? [trace] : undefined,
  };
}

/* The report of `navsim check`: findings as a compiler prints them, and what was not judged. */
import type { CheckFinding, CheckResult } from '../../lint/result.js';
import { unlessEmpty } from '../../model/lists.js';
import { splitSource } from '../../model/source.js';
import { plural } from '../../model/words.js';
import { joinBlocks } from '../pretty/blocks.js';
import type { Report, ReportCase } from '../report.js';
import { PLAIN } from '../terminal.js';
import { hintsOf, renderFinding, stepText } from './finding.js';
import { renderSummary, type CheckRun } from './summary.js';

export function checkReport(result: CheckResult, run: CheckRun): Report {
  const { ok, app, engine, rules, findings, suppressed, coverage, unusedBaseline } = result;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  const counts = [plural(errors, 'error'), plural(warnings, 'warning')];
  if (suppressed.length > 0) counts.push(`${suppressed.length} suppressed`);
  if (coverage.shortfall) counts.push('too little judged');
  const headline = counts.join(', ');
  const { minimum, shortfall, notJudged, filesSkipped, ...totals } = coverage;
  return {
    command: 'check',
    ok,
    headline,
    rules,
    map: { app, unreached: result.unreachedScreens },
    pretty: (terminal) =>
      joinBlocks(
        findings.map((finding) => renderFinding(finding, terminal)),
        renderSummary(result, headline, run, terminal),
      ),
    json: () => ({
      summary: {
        errors,
        warnings,
        suppressed: suppressed.length,
        ...totals,
        skippedFiles: filesSkipped,
        minCoverage: minimum,
      },
      engine,
      tooLittleJudged: shortfall,
      findings: findings.map(jsonOf),
      suppressed: suppressed.map((finding) => ({ ...jsonOf(finding), by: finding.by })),
      unusedBaseline,
      notJudged,
      unreachedScreens: result.unreachedScreens,
    }),
    cases: () => [...findings.map(caseOf), coverageCase(result)],
  };
}

function jsonOf(finding: CheckFinding) {
  const { rule, severity, source, message, guard, fix, screens, fingerprint } = finding;
  const steps = unlessEmpty(finding.steps)?.map(({ at, ...step }) => step);
  return { rule, severity, source, message, guard, fix, screens, steps, fingerprint };
}

function caseOf(finding: CheckFinding): ReportCase {
  const { rule, severity, source, at, subject, message, fingerprint, screens, trace } = finding;
  return {
    suite: splitSource(source).file,
    name: `${rule}: ${subject}`,
    status: severity === 'error' ? 'failed' : 'review',
    message,
    details: renderFinding(finding, PLAIN),
    at,
    rule,
    fingerprint,
    hints: hintsOf(finding),
    steps: finding.steps.map((step) => ({ text: stepText(step), at: step.at })),
    screens,
    traces: trace && finding.steps.length > 0 ? [trace] : undefined,
  };
}

function coverageCase({ coverage: { shortfall, judged, calls } }: CheckResult): ReportCase {
  return {
    suite: 'navsim check',
    name: 'Enough of the app is judged',
    status: shortfall ? 'failed' : 'passed',
    message: shortfall ?? `Judged ${judged} of ${plural(calls, 'call')}.`,
  };
}

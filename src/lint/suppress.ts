import { splitSource } from '../model/source.js';
import { matchBaseline } from './baseline.js';
import { isIgnored } from './ignore-comment.js';
import type { CheckInput } from './input.js';
import type { BaselineEntry, CheckCoverage, CheckFinding, CheckResult } from './result.js';

type Unsuppressed = Omit<CheckResult, 'ok' | 'suppressed' | 'unusedBaseline'>;

/** Sets aside the findings that a comment or the baseline covers, and gives the verdict. */
export function suppress(
  input: Pick<CheckInput, 'linesOf'>,
  baseline: readonly BaselineEntry[],
  result: Unsuppressed,
): CheckResult {
  const ids = result.rules.map(({ id }) => id);
  const hasComment = ({ source, rule }: CheckFinding) => {
    const { file, line } = splitSource(source);
    return isIgnored(input.linesOf(file), line, rule, ids);
  };
  const commented = result.findings.filter(hasComment);
  const entries = result.findings
    .filter((finding) => !commented.includes(finding))
    .map((finding) => ({ ...entryOf(finding), finding }));
  const { covered, unused } = matchBaseline(entries, baseline);
  const open = entries.flatMap((entry) => (covered.has(entry) ? [] : entry.finding));
  const errors = open.filter(({ severity }) => severity === 'error');
  return {
    ...result,
    ok: errors.length === 0 && result.coverage.shortfall === undefined,
    findings: [...errors, ...open.filter(({ severity }) => severity === 'warning')],
    suppressed: [
      ...commented.map((finding) => ({ ...finding, by: 'comment' as const })),
      ...[...covered].map(({ finding }) => ({ ...finding, by: 'baseline' as const })),
    ],
    unusedBaseline: unused.filter((entry) => !mayStillApply(entry, result.coverage)),
  };
}

/** The baseline that covers every finding, and the result with it. Untried old entries are kept. */
export function suppressAll(result: CheckResult, old: readonly BaselineEntry[]) {
  const suppressed = [
    ...result.suppressed,
    ...result.findings.map((finding) => ({ ...finding, by: 'baseline' as const })),
  ];
  const entries = suppressed.filter(({ by }) => by === 'baseline').map(entryOf);
  const kept = matchBaseline(entries, old).unused.filter((entry) =>
    mayStillApply(entry, result.coverage),
  );
  const ok = result.coverage.shortfall === undefined;
  return {
    baseline: [...entries, ...kept],
    result: { ...result, ok, findings: [], suppressed, unusedBaseline: [] },
  };
}

function entryOf({ rule, source, subject }: CheckFinding): BaselineEntry {
  return { file: splitSource(source).file, rule, subject };
}

function mayStillApply({ file }: BaselineEntry, { notJudged, shortfall }: CheckCoverage): boolean {
  return (
    shortfall !== undefined ||
    notJudged.some(({ kind, source = '' }) => kind === 'file' && splitSource(source).file === file)
  );
}

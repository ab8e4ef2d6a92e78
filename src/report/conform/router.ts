import type { RouterResult } from '../../conform/router.js';
import type { NavigatorType } from '../../model/app.js';
import { joinBlocks, joinLines } from '../pretty/blocks.js';
import { hanging, padEnd, widthOf } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Report, ReportCase } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { checksOf, type RouterCheck } from './router-checks.js';

const CASE_STATUS = { kept: 'passed', broken: 'failed', skipped: 'skipped' } as const;

/** The rest are only listed: a router with a basic fault breaks dozens in the same way. */
const MOST_EXPLAINED = 10;

/** `file` is as the user typed it. */
export function routerReport(
  file: string,
  type: NavigatorType,
  results: readonly RouterResult[],
): Report {
  const runs = results.map((result) => ({ ...result, checks: checksOf(result) }));
  const all = runs.flatMap(({ checks }) => checks);
  const count = (status: string) => all.filter((check) => check.status === status).length;
  const summary = { kept: count('kept'), broken: count('broken'), skipped: count('skipped') };
  const headline = Object.entries(summary)
    .filter(([status, number]) => number > 0 || status !== 'skipped')
    .map(([status, number]) => `${number} ${status}`)
    .join(', ');
  return {
    command: 'conform',
    ok: summary.broken === 0,
    headline,
    pretty(terminal) {
      const { bold, red, green } = terminal.colour;
      const sections = runs.flatMap(({ engine, skipped, checks }) => [
        bold(printable(`${file} as a ${type} router on ${engine.id} (${engine.release})`)),
        skipped ? `Skipped: ${skipped}.` : renderChecks(checks, runs.length === 1, terminal),
      ]);
      return `${[...sections, (summary.broken ? red : green)(headline)].join('\n\n')}\n`;
    },
    json: () => ({
      summary,
      router: file,
      type,
      results: runs.map(({ engine, skipped, checks }) => {
        const listed = checks.map(({ evidence, traces, ...check }) => check);
        const contract = listed.filter(({ area }) => area === 'contract');
        return { engine, skipped, contract, behaviours: listed.slice(contract.length) };
      }),
    }),
    cases: () =>
      runs.flatMap(({ engine, checks }) =>
        checks.map((check): ReportCase => ({
          suite: check.area,
          name: `${check.name} [${engine.id}]: ${check.statement}`,
          status: CASE_STATUS[check.status],
          message: check.message,
          details: check.status === 'broken' ? renderEvidence(check, '', PLAIN) : undefined,
          at: { file, line: 1, column: 1 },
          traces: check.traces,
        })),
      ),
  };
}

function renderChecks(checks: RouterCheck[], listsKept: boolean, terminal: Terminal): string {
  const { colour } = terminal;
  const signs = { kept: colour.green('✓'), broken: colour.red('✗'), skipped: colour.dim('–') };
  const title = ({ status, statement, name }: RouterCheck, lead: string) =>
    hanging(`${lead}${signs[status]} `, `${statement} [${name}]`, terminal, (line) =>
      line.replace(`[${name}]`, (text) => colour.dim(text)),
    );
  const lines = [...new Set(checks.map(({ area }) => area))].flatMap((area) => {
    const members = checks.filter((check) => check.area === area);
    const kept = members.filter(({ status }) => status === 'kept');
    const listed = members.filter((check) => listsKept || !kept.includes(check));
    return [
      `${colour.bold(area)}: ${kept.length} of ${members.length} kept`,
      listed.map((check) => [
        title(check, '  '),
        check.message && hanging('    ', check.message, terminal, colour.dim),
      ]),
    ];
  });
  const broken = checks.filter(({ status }) => status === 'broken');
  const explained = broken
    .slice(0, MOST_EXPLAINED)
    .map((check) => `${title(check, '')}\n${renderEvidence(check, '  ', terminal)}`);
  const more = broken.length - explained.length;
  const rest = more > 0 && `Add --reporter html to step through the other ${more}.`;
  return joinBlocks(joinLines(lines), explained, rest);
}

function renderEvidence(check: RouterCheck, margin: string, terminal: Terminal): string {
  const rows = check.evidence.map((row) => row.map(printable));
  const width = Math.max(...rows.map(([label = '']) => widthOf(label)));
  const lines = rows.map(([label = '', text = '']) =>
    width < terminal.width / 2
      ? hanging(`${margin}  ${terminal.colour.dim(padEnd(label, width))}  `, text, terminal)
      : hanging(`${margin}  `, `${label}  →  ${text}`, terminal),
  );
  return [hanging(margin, check.message ?? '', terminal), ...lines].join('\n');
}

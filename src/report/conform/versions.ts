import type { VersionMatrix } from '../../conform/versions.js';
import { notesOf } from '../matrix-notes.js';
import { hanging, padEnd } from '../pretty/index.js';
import type { Matrix, MatrixCell, Report, ReportCase } from '../report.js';
import type { Terminal } from '../terminal.js';

export const SIGNS = { holds: '✓', differs: '≠', absent: '–' } as const;

export function matrixOf({ engines, rows }: VersionMatrix): Matrix {
  return { columns: engines.map(({ id }) => id), rows };
}

/** Versions that differ are no failure, so this report is always ok. */
export function versionsReport(result: VersionMatrix): Report {
  const matrix = matrixOf(result);
  const { columns, rows } = matrix;
  const cells = rows.flatMap((row) => row.cells);
  const count = (verdict: string) => cells.filter((cell) => cell.verdict === verdict).length;
  const summary = {
    behaviours: rows.length,
    holds: count('holds'),
    differs: count('differs'),
    absent: count('absent'),
  };
  const headline =
    `${rows.length} behaviours on ${columns.length > 1 ? `${columns.length} engines` : `engine ${columns[0]}`}: ` +
    `${summary.holds} hold, ${summary.differs} differ, ${summary.absent} absent`;
  return {
    command: 'conform',
    ok: true,
    headline,
    pretty: (terminal) => `${renderMatrix(matrix, terminal)}\n\n${headline}\n`,
    json: () => ({
      summary,
      engines: result.engines,
      behaviours: rows.map(({ area, name, statement, cells }) => ({
        area,
        name,
        statement,
        results: cells.map(({ verdict, note }, at) => ({ engine: columns[at], verdict, note })),
      })),
    }),
    cases: () =>
      rows.flatMap(({ area, name, statement, cells }) =>
        cells.map(({ verdict, note }, at): ReportCase => ({
          suite: area,
          name: `${name} [${columns[at]}]: ${statement}`,
          status: verdict === 'holds' ? 'passed' : 'skipped',
          message: note && `${verdict}: ${note}`,
        })),
      ),
    matrix: () => matrix,
  };
}

function renderMatrix({ columns, rows }: Matrix, terminal: Terminal): string {
  const { colour } = terminal;
  const paints = { holds: colour.green, differs: colour.yellow, absent: colour.dim };
  const signOf = (verdict: MatrixCell['verdict']) => paints[verdict](SIGNS[verdict]);
  const titles = columns.map((id) => id.replace(/^expo-(?=\d)/, ''));
  const heading = `${titles.join(' ')}  `;
  const margin = ' '.repeat(heading.length + 2);
  const lines = [
    `${signOf('holds')} holds  ${signOf('differs')} differs  ${signOf('absent')} absent`,
  ];
  for (const [at, { area, name, statement, cells }] of rows.entries()) {
    if (area !== rows[at - 1]?.area) lines.push('', colour.bold(heading + area));
    const signs = cells.map(({ verdict }, column) =>
      padEnd(signOf(verdict), titles[column]?.length ?? 0),
    );
    const dimName = (line: string) => line.replace(`[${name}]`, (text) => colour.dim(text));
    lines.push(hanging(`${signs.join(' ')}  `, `${statement} [${name}]`, terminal, dimName));
    for (const { where, note } of notesOf(cells, columns)) {
      lines.push(hanging(margin + colour.yellow(`${where}: `), note, terminal, colour.dim));
    }
  }
  return lines.join('\n');
}

import { formatPosition } from '../../../model/problem.js';
import type { ReportCase } from '../../report.js';
import type { PageCase, PageData, PageMatrix, PageTrace } from '../page-data.js';

/** Something to open: a case, or a cell of the matrix. */
export interface Entry {
  readonly id: string;
  readonly group: string;
  readonly title: string;
  readonly status: ReportCase['status'] | 'holds' | 'differs' | 'absent';
  readonly message?: string;
  readonly details?: string;
  readonly place?: string;
  /** The traces that are shown at first. */
  readonly shown: readonly PageTrace[];
  /** Those, and the same scenario on other engines. */
  readonly offered: readonly PageTrace[];
  readonly partsAt?: number;
}

const URGENCY = ['failed', 'review', 'passed', 'skipped'];

/** Failures come first. */
export function caseEntries({ cases }: PageData): Entry[] {
  const versions = new Map<string, PageTrace[]>();
  const versionsOf = ({ suite, traces }: PageCase): readonly PageTrace[] => {
    const [trace] = traces;
    if (!trace?.at || traces.length > 1) return traces;
    const key = JSON.stringify([suite, trace.scenario, trace.at]);
    const others = versions.get(key) ?? [];
    if (others.some(({ engine }) => engine.id === trace.engine.id)) return traces;
    others.push(trace);
    versions.set(key, others);
    return others;
  };
  return cases
    .map((entry, position) => ({
      id: `case-${position + 1}`,
      group: entry.suite,
      title: entry.name,
      status: entry.status,
      message: entry.message,
      details: entry.details,
      place: entry.source ?? (entry.at && formatPosition(entry.at)),
      shown: entry.traces,
      offered: versionsOf(entry),
      partsAt: entry.partsAt,
    }))
    .sort((a, b) => URGENCY.indexOf(a.status) - URGENCY.indexOf(b.status));
}

export function cellId(behaviour: string, column: number): string {
  return `${behaviour}.${column + 1}`;
}

/** A cell opens beside the nearest one that went the other way. */
export function cellEntries(matrix: PageMatrix | undefined): Entry[] {
  return (matrix?.rows ?? []).flatMap(({ area, name, statement, cells }) =>
    cells.map((cell, column) => {
      const [contrast] = cells
        .filter(({ verdict, trace }) => verdict !== cell.verdict && verdict !== 'absent' && trace)
        .sort((a, b) => Math.abs(cells.indexOf(a) - column) - Math.abs(cells.indexOf(b) - column));
      return {
        id: cellId(name, column),
        group: area,
        title: statement,
        status: cell.verdict,
        message: cell.note && `On ${matrix?.columns[column]}: ${cell.note}`,
        place: name,
        shown: cells.flatMap((other) => ([cell, contrast].includes(other) && other.trace) || []),
        offered: cells.flatMap(({ trace }) => trace ?? []),
      };
    }),
  );
}

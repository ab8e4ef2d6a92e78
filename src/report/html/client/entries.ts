import { formatPosition } from '../../../model/problem.js';
import type { MatrixCell } from '../../report.js';
import type { PageCase, PageData, PageMatrix, PageTrace } from '../page-data.js';

/** Something to open: a case, or a cell of the matrix. */
export interface Entry extends Omit<PageCase, 'status'> {
  readonly id: string;
  readonly status: PageCase['status'] | MatrixCell['verdict'];
  /** Whether backticks mark code. In a user's text they are just characters. */
  readonly quotesCode: boolean;
  readonly place?: string;
  /** Its traces, and the same scenario on other engines. */
  readonly offered: readonly PageTrace[];
}

const URGENCY = ['failed', 'review', 'passed', 'skipped'];

/** Failures come first. */
export function caseEntries({ cases, command }: PageData): Entry[] {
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
      ...entry,
      id: `case-${position + 1}`,
      quotesCode: command === 'conform',
      place: entry.source ?? (entry.at && formatPosition(entry.at)),
      offered: versionsOf(entry),
    }))
    .sort((a, b) => URGENCY.indexOf(a.status) - URGENCY.indexOf(b.status));
}

export function cellId(behaviour: string, column: number): string {
  return `${behaviour}.${column + 1}`;
}

export function cellEntries(matrix: PageMatrix | undefined): Entry[] {
  return (matrix?.rows ?? []).flatMap(({ area, name, statement, cells }) =>
    cells.map(({ verdict, note, trace }, column) => ({
      id: cellId(name, column),
      suite: area,
      name: statement,
      status: verdict,
      message: note && `On ${matrix?.columns[column]}: ${note}`,
      quotesCode: true,
      place: name,
      traces: trace ? [trace] : [],
      offered: cells.flatMap((cell) => cell.trace ?? []),
    })),
  );
}

/** A lone trace opens beside the nearest version on which the scenario went the other way. */
export function shownFirst({ traces, offered }: Entry): readonly PageTrace[] {
  const [own, ...more] = traces;
  if (!own) return offered.slice(-1);
  if (more.length > 0) return traces;
  const distance = (trace: PageTrace) => Math.abs(offered.indexOf(trace) - offered.indexOf(own));
  const [contrast] = offered
    .filter(({ status }) => status !== own.status && status !== 'skipped')
    .sort((a, b) => distance(a) - distance(b));
  return offered.filter((trace) => trace === own || trace === contrast);
}

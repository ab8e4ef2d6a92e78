import type { MatrixCell } from './report.js';

/** A row's notes for one verdict, each once, with the columns that share it, as in `1-3, 7`. */
export function notesOf(
  cells: readonly Omit<MatrixCell, 'trace'>[],
  columns: readonly string[],
  verdict: MatrixCell['verdict'],
): { where: string; note: string }[] {
  const notes = cells.map((cell) => (cell.verdict === verdict ? cell.note : undefined));
  return [...new Set(notes.filter((note) => note !== undefined))].map((note) => ({
    where: joinRanges(columns.filter((_, at) => notes[at] === note)),
    note,
  }));
}

function joinRanges(columns: readonly string[]): string {
  const ranges: string[][] = [];
  for (const column of columns) {
    const range = ranges.at(-1);
    if (range && Number(column) === Number(range.at(-1)) + 1) range.push(column);
    else ranges.push([column]);
  }
  return ranges
    .map((range) => (range.length > 2 ? `${range[0]}-${range.at(-1)}` : range.join(', ')))
    .join(', ');
}

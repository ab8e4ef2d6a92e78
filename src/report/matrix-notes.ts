import { joinRanges } from '../model/words.js';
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

import { joinRanges } from '../model/words.js';
import type { MatrixCell } from './report.js';

/** What a row's versions do instead, each note once, with the columns that share it, as in `1-3, 7`. */
export function notesOf(
  cells: readonly MatrixCell<unknown>[],
  columns: readonly string[],
): { where: string; note: string }[] {
  const notes = cells.map((cell) => (cell.verdict === 'differs' ? cell.note : undefined));
  return [...new Set(notes.filter((note) => note !== undefined))].map((note) => ({
    where: joinRanges(columns.filter((_, at) => notes[at] === note)),
    note,
  }));
}

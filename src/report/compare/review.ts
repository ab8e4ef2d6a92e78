import type { ReviewEntry } from '../../compare/app/review.js';
import { groupBy } from '../../model/group-by.js';
import { plural } from '../../model/words.js';
import { joinLines } from '../pretty/blocks.js';
import { hanging, truncate } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { printSource } from './difference.js';
import { sectionTitle } from './differences.js';

const LONGEST_CALL = 100;

/** The items under their reasons, a line each. */
export function renderReview(review: readonly ReviewEntry[], terminal: Terminal): string[] {
  if (review.length === 0) return [];
  const blocks = [...groupBy(review, ({ reason }) => reason)].map(([reason, entries]) =>
    joinLines(
      hanging(`${terminal.colour.yellow('?')} `, reason, terminal),
      entries.map((entry) => renderEntry(entry, terminal)),
    ),
  );
  return [sectionTitle('To review', plural(review.length, 'item'), terminal), ...blocks];
}

function renderEntry(entry: ReviewEntry, terminal: Terminal): string {
  const location = printSource(entry);
  const call = truncate(printable(entry.call ?? ''), Math.min(LONGEST_CALL, terminal.width - 4));
  const fix = entry.suspicion?.divergence.fix?.advice;
  return joinLines(
    location && `  ${location}`,
    call && `    ${terminal.colour.dim(call)}`,
    fix && hanging('    ', fix, terminal, terminal.colour.cyan),
  );
}

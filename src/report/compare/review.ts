import type { ReviewEntry } from '../../compare/app/review.js';
import type { Both } from '../../compare/lockstep.js';
import { groupBy } from '../../model/group-by.js';
import type { EngineInfo } from '../../model/session.js';
import { listOf, plural } from '../../model/words.js';
import { hanging, truncate } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { locationText } from './difference.js';

const LONGEST_CALL = 100;
/** Up to this many items are all listed, even those that are unlikely to matter. */
const FEW = 10;

/** The items under their reasons, a line each. */
export function renderReview(
  review: readonly ReviewEntry[],
  { from, to }: Both<EngineInfo>,
  terminal: Terminal,
  verbose: boolean,
): string[] {
  const { colour } = terminal;
  const shown = review.filter(({ mayDiffer }) => mayDiffer || verbose || review.length <= FEW);
  const groups = groupBy(shown, ({ reason }) => reason);
  const blocks = [...groups].map(([reason, entries]) =>
    [
      hanging(`${colour.yellow('?')} `, printable(reason), terminal),
      ...entries.map((entry) => renderEntry(entry, terminal)),
    ].join('\n'),
  );
  const hidden = review.filter((entry) => !shown.includes(entry));
  if (hidden.length === 0) return blocks;
  const verbs = listOf([...new Set(hidden.flatMap(({ verb }) => verb ?? []))]);
  const note = `${plural(hidden.length, 'more call')} to ${verbs}, which no known change between ${from.id} and ${to.id} affects. --verbose lists them.`;
  return [...blocks, hanging('… ', printable(note), terminal, colour.dim)];
}

function renderEntry(entry: ReviewEntry, terminal: Terminal): string {
  const location = locationText(entry);
  const call = truncate(printable(entry.call ?? ''), Math.min(LONGEST_CALL, terminal.width - 4));
  const lines = [location && `  ${location}`, call && `    ${terminal.colour.dim(call)}`];
  const fix = entry.suspicion?.divergence.fix?.advice;
  if (fix) lines.push(hanging('    ', printable(fix), terminal, terminal.colour.cyan));
  return lines.filter(Boolean).join('\n');
}

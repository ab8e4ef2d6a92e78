import type { SnapshotResult } from '../../compare/snapshot/check-snapshots.js';
import { textsOf } from '../pretty/blocks.js';
import { hanging } from '../pretty/index.js';
import { fileName } from '../pretty/position.js';
import type { Report } from '../report.js';

const MOST_FILES = 5;

/** The report of a run, with what became of its snapshots. */
export function withSnapshots(report: Report, { counts, files }: SnapshotResult): Report {
  const parts = Object.entries(counts).flatMap(([what, count]) =>
    count > 0 ? `${count} ${what}${what === 'obsolete' ? ' (--update removes them)' : ''}` : [],
  );
  const notes = textsOf(
    parts.length > 0 && `Snapshots: ${parts.join(', ')}`,
    files.length <= MOST_FILES && files.map((file) => `Wrote ${fileName(file)}`),
  );
  return {
    ...report,
    pretty: (terminal) =>
      report.pretty(terminal) + notes.map((note) => `${hanging('', note, terminal)}\n`).join(''),
    json: () => ({ ...report.json(), snapshots: { ...counts, files } }),
  };
}

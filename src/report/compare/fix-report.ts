import type { FixOutcome, FixResult } from '../../fix/index.js';
import { groupBy } from '../../model/group-by.js';
import { plural } from '../../model/words.js';
import { joinBlocks, joinLines, renderNote, renderVerdict, textsOf } from '../pretty/blocks.js';
import { hanging } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Report } from '../report.js';
import type { Terminal } from '../terminal.js';
import { sectionTitle } from './differences.js';

/** What `--fix` did. `before` is the report of the app as it was, which the JSON still holds. */
export function fixReport(before: Report, result: FixResult): Report {
  const { outcomes, files, patch } = result;
  const fixed = outcomes.filter(({ edit }) => edit);
  const left = outcomes.filter(({ edit }) => !edit);
  const adviceFor = ({ source }: FixOutcome) =>
    result.before.differences.find((one) => source !== undefined && one.source === source)
      ?.divergence.fix?.advice;
  const verb = patch ? 'Would fix' : 'Fixed';
  const headline = `${verb} ${fixed.length} of ${plural(outcomes.length, 'difference')}, in ${plural(files.length, 'file')}`;
  const json = () => {
    const earlier = before.json();
    return {
      ...earlier,
      summary: { ...earlier.summary, fixed: fixed.length, notFixed: left.length },
      fixed: fixed.map(({ source, cause, edit }) => ({ source, cause: cause.id, ...edit })),
      notFixed: left.map(({ source, title, cause, reason }) => ({
        source,
        title,
        cause: cause.id,
        reason,
      })),
      files,
      patch: patch?.toString(),
    };
  };
  if (outcomes.length === 0) return { ...before, json };
  const isFixed = (source: string | undefined) =>
    fixed.some((one) => one.source === source) && !left.some((one) => one.source === source);
  return {
    ...before,
    ok: left.length === 0,
    headline,
    pretty(terminal) {
      const section = (title: string, some: readonly FixOutcome[]) =>
        some.length > 0 && [
          sectionTitle(title, plural(some.length, 'difference'), terminal),
          [...groupBy(some, ({ cause }) => cause.message)].map(([message, all]) => [
            hanging('', message, terminal, terminal.colour.magenta.bold),
            joinLines(all.map((one) => renderOutcome(one, adviceFor(one), terminal))),
          ]),
        ];
      const { review = 0 } = before.json().summary as { review?: number };
      const note = `${plural(review, 'item')} could not be judged. Without --fix, --verbose lists them.`;
      return joinBlocks(
        // The patch shows the edits of a dry run.
        !patch && section(verb, fixed),
        section('Left for you', left),
        joinLines(
          renderVerdict(headline, left.length === 0, terminal),
          review > 0 && renderNote(note, terminal),
        ),
      );
    },
    json,
    cases: () =>
      before.cases().map((entry) => {
        if (entry.status !== 'failed') return entry;
        if (isFixed(entry.source)) return { ...entry, status: 'passed', message: `${verb}.` };
        const reason = left.find(({ source }) => source === entry.source)?.reason;
        return { ...entry, hints: textsOf(entry.hints, reason) };
      }),
  };
}

function renderOutcome(
  { source, title, edit, reason = '' }: FixOutcome,
  advice: string | undefined,
  terminal: Terminal,
): string {
  const { colour } = terminal;
  const lines = (sign: string, text: string, paint: (line: string) => string) =>
    text.split('\n').map((line) => hanging(`  ${paint(sign)} `, line, terminal, paint));
  const place = printable(source ?? title);
  if (edit) {
    return joinLines(
      `${colour.green('✓')} ${place}`,
      lines('-', edit.before, colour.red),
      lines('+', edit.after, colour.green),
    );
  }
  return joinLines(
    `${colour.red('✗')} ${place}`,
    hanging('  ', reason, terminal),
    advice && hanging('  ', `For the path that was found: ${advice}`, terminal, colour.cyan),
  );
}

import type { BaselineEntry, CheckResult, NotJudged } from '../../lint/result.js';
import { groupBy } from '../../model/group-by.js';
import { listOf, plural, shellWord } from '../../model/words.js';
import { joinLines, joinBlocks, renderNote } from '../pretty/blocks.js';
import { hanging } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';

/** How the command was run. */
export interface CheckRun {
  /** The command as far as its reporters, to suggest it again with one more flag. */
  readonly command: string;
  readonly baselineFile: string;
  /** Set if the baseline was written, to its number of entries. */
  readonly baselineWritten?: number;
  readonly verbose?: boolean;
}

const MAX_REASONS = 6;
const MAX_SOURCES = 3;
const TO_JUDGE_MORE =
  'Name your own wrappers with --wrapper or --navigator, or lower --min-coverage.';

export function renderSummary(
  result: CheckResult,
  headline: string,
  run: CheckRun,
  terminal: Terminal,
): string {
  const { dim, green, red } = terminal.colour;
  const { ok, findings, coverage, unusedBaseline, unreachedScreens } = result;
  const { notJudged, shortfall } = coverage;
  const verdict = joinLines(
    hanging('', describeCoverage(result), terminal),
    unreachedScreens.length > 0 && renderNote(describeUnreached(unreachedScreens, run), terminal),
    shortfall && [hanging('', shortfall, terminal, red), renderNote(TO_JUDGE_MORE, terminal)],
    run.baselineWritten !== undefined &&
      hanging(
        '',
        `Wrote ${plural(run.baselineWritten, 'finding')} to ${run.baselineFile}.`,
        terminal,
      ),
    (ok ? green : red).bold(`${ok ? '✓' : '✗'} ${headline}`),
    findings[0] &&
      dim(printable(`Step through one: ${run.command} --play ${shellWord(findings[0].source)}`)),
  );
  return joinBlocks(
    renderNotJudged(notJudged, run, terminal),
    renderUnused(unusedBaseline, run, terminal),
    verdict,
  );
}

function describeCoverage({ coverage: { judged, calls, screens }, engine }: CheckResult): string {
  const share = calls > 0 ? ` (${Math.floor((100 * judged) / calls)}%)` : '';
  const library = engine.family
    ? `Expo SDK ${engine.major} (expo-router ${engine.release})`
    : `React Navigation ${engine.major} (${engine.release})`;
  return `Judged ${judged} of ${plural(calls, 'call')}${share} on ${plural(screens, 'screen')}, with ${library}.`;
}

function describeUnreached(names: readonly string[], { verbose }: CheckRun): string {
  const list = listOf(names, 'or', verbose ? Infinity : MAX_SOURCES);
  return `No steps from launch were found to ${list}.`;
}

/** By reason, the commonest first. A file that was skipped is always named. */
function renderNotJudged(items: readonly NotJudged[], { verbose }: CheckRun, terminal: Terminal) {
  if (items.length === 0) return '';
  const { bold, dim } = terminal.colour;
  const byKind = groupBy(items, ({ kind }) => kind === 'file');
  const files = (byKind.get(true) ?? []).map(({ source, reason }) =>
    hanging('  ', `${source}: ${reason}`, terminal),
  );
  const groups = [...groupBy(byKind.get(false) ?? [], ({ reason }) => reason)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const shown = verbose ? groups : groups.slice(0, MAX_REASONS);
  const reasons = shown.flatMap(([reason, members]) => {
    const places = verbose
      ? members.map(({ source = '', code = '' }) => `${source}  ${code}`)
      : members.slice(0, MAX_SOURCES).map(({ source, code = '' }) => source ?? code);
    return [
      hanging(`${String(members.length).padStart(5)}  `, reason, terminal),
      ...places.map((place) => dim(`       ${printable(place)}`)),
    ];
  });
  const isCut =
    shown.length < groups.length || shown.some(([, { length }]) => length > MAX_SOURCES);
  const title = bold('Not judged') + (isCut && !verbose ? dim(' (--verbose lists all)') : '');
  return [title, ...files, ...reasons].join('\n');
}

function renderUnused(entries: readonly BaselineEntry[], run: CheckRun, terminal: Terminal) {
  if (entries.length === 0) return '';
  const title = `No longer needed in ${run.baselineFile} (--update-baseline removes them)`;
  return [
    terminal.colour.bold(printable(title)),
    ...entries.map(({ file, rule, subject }) => printable(`  ${file}: ${subject} [${rule}]`)),
  ].join('\n');
}

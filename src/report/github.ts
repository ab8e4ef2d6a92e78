import { plural } from '../model/words.js';
import { inWorkspace, locationOf } from './case-location.js';
import { printable, printableLines } from './printable.js';
import { worstFirst, type Report, type ReportCase } from './report.js';

/** GitHub cuts a longer message off without saying so. */
const LONGEST_MESSAGE = 4000;
/** GitHub shows this many errors from a step, and as many warnings. */
const MOST_SHOWN = 10;

/** Workflow commands: errors for the worst failures, and warnings for the worst cases to review. */
export function* renderGithub(report: Report): Iterable<string> {
  const cases = worstFirst(report);
  const title = `navsim ${report.command}`;
  const errors = cases.filter(({ status }) => status === 'failed');
  const leftOut: string[] = [];
  for (const [level, members] of Object.entries({
    error: errors,
    warning: cases.slice(errors.length),
  })) {
    for (const entry of members.slice(0, MOST_SHOWN)) yield annotation(level, entry);
    if (members.length > MOST_SHOWN)
      leftOut.push(plural(members.length - MOST_SHOWN, `more ${level}`));
  }
  if (!report.ok && errors.length === 0) yield command('error', { title }, report.headline);
  if (leftOut.length === 0) return;
  const message = `Not annotated: ${leftOut.join(' and ')}. The job summary and the log have them.`;
  yield command('notice', { title }, message);
}

function annotation(level: string, entry: ReportCase): string {
  const { name, message = name, details = '' } = entry;
  const text = details.includes(message) ? details : `${printable(message)}\n${details}`;
  const { file, line, column: col } = locationOf(entry) ?? {};
  return command(level, { file: file && inWorkspace(file), line, col, title: name }, text.trim());
}

function command(
  level: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const listed = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${printable(String(value)).replace(/[%:,]/g, percent)}`);
  const text = shorten(printableLines(message)).replace(/[%\n]/g, percent);
  return `::${level} ${listed.join(',')}::${text}\n`;
}

/** Keeps both ends, since a trace ends with the step that failed. */
function shorten(text: string): string {
  if (text.length <= LONGEST_MESSAGE) return text;
  const head = LONGEST_MESSAGE / 4;
  return `${text.slice(0, head)}\n...\n${text.slice(head - LONGEST_MESSAGE)}`;
}

function percent(sign: string): string {
  return `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

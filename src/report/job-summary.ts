import { locationOf, locationText } from './case-location.js';
import { printable } from './printable.js';
import { worstFirst, type Report } from './report.js';

/** GitHub refuses a summary of over 1 MiB. */
const MOST_ROWS = 200;
const LONGEST_CELL = 300;

/** The Markdown for a GitHub job's summary page, which has room for what annotations leave out. */
export function jobSummary(report: Report): string {
  const cases = worstFirst(report);
  const rows = cases.slice(0, MOST_ROWS).map((entry) => {
    const { status, rule, name, message = name, hints = [] } = entry;
    const location = locationOf(entry);
    const level = status === 'failed' ? 'Error' : 'Warning';
    const cells = [
      level,
      location && locationText(location),
      rule ?? name,
      message,
      hints.join(' '),
    ];
    return `| ${cells.map((cell) => literal(cell ?? '')).join(' | ')} |\n`;
  });
  const heading = '| Level | Where | Name | Message | Notes |\n| --- | --- | --- | --- | --- |\n';
  const rest = cases.length - rows.length;
  return [
    `### navsim ${report.command} ${report.ok ? 'passed' : 'failed'}\n`,
    `${literal(report.headline)}\n`,
    ...(rows.length > 0 ? [heading + rows.join('')] : []),
    ...(rest > 0 ? [`And ${rest} more, which the log lists.\n`] : []),
    '',
  ].join('\n');
}

/** As entities, signs cannot start markup, a link or a new cell. */
function literal(text: string): string {
  const short = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
  return printable(short).replace(
    /[!#$&*<>@[\\\]_`|~]|:(?=\S*[/:])/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
}

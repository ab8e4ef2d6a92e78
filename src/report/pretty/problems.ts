import type { Position, Problem } from '../../model/problem.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { joinBlocks, joinLines, textsOf, type Part } from './blocks.js';
import { printPosition } from './position.js';
import { sourceLine } from './source.js';
import { hanging, indent, narrowed, truncate, widthOf } from './text.js';

const MOST_PROBLEMS = 50;
/** Even in a pipe, a minified file's only line is not printed whole. */
const WIDEST_EXCERPT = 200;
const TOKEN = /^("[^"]*"|'[^']*'|[^\s,:[\]{}]+)/;

/** Prints problems as a compiler does: the place, the message, the line and a suggestion. */
export function renderProblems(problems: readonly Problem[], terminal: Terminal): string {
  const { length } = problems;
  const cut = length > MOST_PROBLEMS ? `, of which these are the first ${MOST_PROBLEMS}` : '';
  return joinBlocks(
    problems.slice(0, MOST_PROBLEMS).map((problem) => renderProblem(problem, 'error', terminal)),
    length > 1 && terminal.colour.red(`${length} errors${cut}`),
  );
}

/** `details` go between the line and the suggestion. */
export function renderProblem(
  { message, suggestion, at, excerpt }: Problem,
  label: string,
  terminal: Terminal,
  details?: Part,
): string {
  return joinLines(
    headline(at, label, message, terminal),
    at && indent(renderExcerpt(at, excerpt, narrowed(terminal))),
    details,
    suggestion && hanging('  ', suggestion, terminal, terminal.colour.cyan),
  );
}

/** `file:line:column: label: message`. The place is never broken, so that it can be clicked. */
function headline(
  at: Position | undefined,
  label: string,
  message: string,
  terminal: Terminal,
): string {
  const { bold, red } = terminal.colour;
  const place = at ? bold(`${printPosition(at)}:`) : '';
  const tag = label && red.bold(`${label}:`);
  const text = printable(message);
  const line = textsOf(place, tag, text).join(' ');
  if (terminal.width === Infinity || widthOf(line) <= terminal.width) return line;
  return joinLines(place, hanging(tag && `${tag} `, text, terminal));
}

/** The line at a position, with a caret under it. Empty if the line is unknown and unreadable. */
export function renderExcerpt(at: Position, known: string | undefined, terminal: Terminal): string {
  const text = known ?? sourceLine(at);
  if (!text?.trim()) return '';
  const { dim, red } = terminal.colour;
  const gutter = String(at.line);
  const room = Math.max(16, Math.min(terminal.width, WIDEST_EXCERPT) - gutter.length - 3);
  const split = Math.max(0, at.column - 1);
  const shown = (part: string) => printable(part.replaceAll('\t', ' '));
  const rest = shown(text.slice(split, split + 2 * WIDEST_EXCERPT).trimEnd());
  const start = shown(text.slice(Math.max(0, split - 2 * WIDEST_EXCERPT), split));
  const before = truncate(start, Math.max(room - widthOf(rest), Math.floor(room / 3)), 'start');
  const after = truncate(rest, room - widthOf(before));
  const carets = '^'.repeat(Math.max(1, widthOf(TOKEN.exec(after)?.[0] ?? '')));
  return [
    `${dim(`${gutter} │`)} ${before}${after}`,
    `${dim(`${' '.repeat(gutter.length)} │`)} ${' '.repeat(widthOf(before))}${red(carets)}`,
  ].join('\n');
}

import type { Failure, Frame } from '../../model/trace.js';
import type { Terminal } from '../terminal.js';
import { printPosition } from './position.js';
import { renderProblem } from './problems.js';
import { hanging } from './text.js';

/** Of a long value, this much is shown on each side of the first difference. */
const CONTEXT = 200;

/** Each failure of a frame: its YAML line, expected against actual, why, and what to try. */
export function renderFailures(frame: Frame, why: string, terminal: Terminal): string {
  return frame.failures
    .map((failure, at) => renderFailure(failure, frame, at === 0 ? why : undefined, terminal))
    .join('\n\n');
}

function renderFailure(
  failure: Failure,
  frame: Frame,
  why: string | undefined,
  terminal: Terminal,
): string {
  const { colour } = terminal;
  const { matcher, message, suggestion, at = frame.at } = failure;
  const field = (label: string, text: string | undefined, paint?: (line: string) => string) =>
    text && hanging(`  ${label.padEnd(9)} `, text, terminal, paint);
  const start = firstDifference(failure.expected ?? '', failure.actual ?? '');
  const rule = frame.violations.find(
    (one) => matcher === 'violates' && message.includes(`"${one.invariant}"`),
  );
  return renderProblem({ message, suggestion, at }, '', terminal, [
    field('expected', around(failure.expected, start), colour.green),
    field('actual', around(failure.actual, start), colour.red),
    field('rule', rule?.at && printPosition(rule.at)),
    field('why', why),
  ]);
}

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

function around(text: string | undefined, at: number): string | undefined {
  if (text === undefined || text.length <= 2 * CONTEXT) return text;
  const [start, end] = [Math.max(0, at - CONTEXT), at + CONTEXT];
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

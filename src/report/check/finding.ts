import type { CheckFinding, FindingStep } from '../../lint/result.js';
import { joinLines, textsOf } from '../pretty/blocks.js';
import { hanging, indent, narrowed, truncate } from '../pretty/index.js';
import { printPosition } from '../pretty/position.js';
import { renderExcerpt } from '../pretty/problems.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';

const WIDEST_GUARD = 200;

export function renderFinding(finding: CheckFinding, terminal: Terminal): string {
  const { bold, cyan, dim, red, yellow } = terminal.colour;
  const { at, severity, rule, message, excerpt = '', guard, fix, steps } = finding;
  const inner = narrowed(terminal);
  const field = (label: string, text: string, paint?: (line: string) => string) =>
    hanging(dim(label.padEnd(9)), text, inner, paint);
  const body = joinLines(
    renderExcerpt(at, excerpt, inner),
    guard && field('Only if', truncate(guard, WIDEST_GUARD), yellow),
    steps.map((step, position) => field(position === 0 ? 'Steps' : '', stepText(step))),
    fix && field('Fix', fix, cyan),
  );
  const tag = (severity === 'error' ? red : yellow).bold(`${severity}:`);
  const place = bold(`${printPosition(at)}:`);
  const text = `${printable(message)} [${rule}]`;
  // The place is never broken, so that it can be clicked.
  const head =
    terminal.width === Infinity
      ? `${place} ${tag} ${text}`
      : `${place}\n${hanging(`${tag} `, text, terminal)}`;
  return joinLines(head, indent(body));
}

export function stepText({ action, screen }: FindingStep): string {
  return screen === undefined ? action : `${action} → ${screen}`;
}

export function hintsOf({ guard, fix }: CheckFinding): string[] {
  return textsOf(guard && `Only if: ${guard}`, fix);
}

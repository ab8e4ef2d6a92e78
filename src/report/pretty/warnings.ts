import { groupBy } from '../../model/group-by.js';
import type { Trace, Warning } from '../../model/trace.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { engineList } from './engines.js';
import { printPosition } from './position.js';
import { hanging } from './text.js';

const MOST_WARNINGS = 10;

/** Each warning of these traces once, with the engines that it is about. Empty if there is none. */
export function renderTraceWarnings(
  traces: readonly Trace[],
  terminal: Terminal,
  verbose = false,
): string[] {
  const all = traces.flatMap(({ frames, engine }) =>
    frames.flatMap(({ warnings = [] }) => warnings.map((warning) => ({ warning, engine }))),
  );
  const groups = groupBy(all, ({ warning: { message, at, source } }) =>
    JSON.stringify([message, at, source]),
  );
  const warnings = [...groups.values()].flatMap((group) => {
    const engines = [...new Map(group.map(({ engine }) => [engine.id, engine])).values()];
    const warning = group.at(-1)?.warning;
    return warning ? { ...warning, message: `On ${engineList(engines)}: ${warning.message}` } : [];
  });
  return renderWarnings(warnings, terminal, verbose ? Infinity : MOST_WARNINGS);
}

/** One block, or none. */
export function renderWarnings(
  warnings: readonly Warning[],
  terminal: Terminal,
  most = MOST_WARNINGS,
): string[] {
  const { yellow, dim } = terminal.colour;
  const lines = warnings.slice(0, most).map(({ message, suggestion, at, source }) => {
    const position = source ?? (at && printPosition(at));
    const text = printable(suggestion ? `${message} ${suggestion}` : message);
    const head = `${position ? `${printable(position)}: ` : ''}${yellow.bold('warning:')}`;
    return position && terminal.width !== Infinity
      ? `${head}\n${hanging('  ', text, terminal)}`
      : hanging(`${head} `, text, terminal);
  });
  if (warnings.length > most)
    lines.push(dim(`and ${warnings.length - most} more, which --reporter json lists`));
  return lines.length > 0 ? [lines.join('\n')] : [];
}

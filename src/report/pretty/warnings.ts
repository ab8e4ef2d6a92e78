import { groupBy } from '../../model/group-by.js';
import { distinctBy } from '../../model/lists.js';
import type { Trace, Warning } from '../../model/trace.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { joinLines } from './blocks.js';
import { engineList } from './engines.js';
import { printPosition } from './position.js';
import { hanging } from './text.js';

const MOST_WARNINGS = 10;

/** Each warning of these traces once, with the engines that it is about. Empty if there is none. */
export function renderTraceWarnings(
  traces: readonly Trace[],
  terminal: Terminal,
  verbose = false,
): string {
  const all = traces.flatMap(({ frames, engine }) =>
    frames.flatMap(({ warnings = [] }) => warnings.map((warning) => ({ warning, engine }))),
  );
  const groups = groupBy(all, ({ warning: { message, at, source } }) =>
    JSON.stringify([message, at, source]),
  );
  const warnings = [...groups.values()].flatMap((group) => {
    const engines = distinctBy(group, ({ engine }) => engine.id).map(({ engine }) => engine);
    const warning = group.at(-1)?.warning;
    return warning ? { ...warning, message: `On ${engineList(engines)}: ${warning.message}` } : [];
  });
  return renderWarnings(warnings, terminal, verbose);
}

/** Empty if there is none. */
export function renderWarnings(
  warnings: readonly Warning[],
  terminal: Terminal,
  verbose: boolean,
): string {
  const most = verbose ? Infinity : MOST_WARNINGS;
  const { yellow, dim } = terminal.colour;
  const lines = warnings.slice(0, most).map(({ message, suggestion, at, source }) => {
    const position = source ?? (at && printPosition(at));
    const text = suggestion ? `${message} ${suggestion}` : message;
    const head = `${position ? `${printable(position)}: ` : ''}${yellow.bold('warning:')}`;
    return position && terminal.width !== Infinity
      ? `${head}\n${hanging('  ', text, terminal)}`
      : hanging(`${head} `, text, terminal);
  });
  const rest = warnings.length - most;
  return joinLines(lines, rest > 0 && dim(`and ${rest} more, which --reporter json lists`));
}

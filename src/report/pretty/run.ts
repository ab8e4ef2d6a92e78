import type { Trace } from '../../model/trace.js';
import type { Terminal } from '../terminal.js';
import { fileName } from './position.js';
import { renderHeading, renderTraces, type TraceStyle } from './scenario.js';
import { indent, narrowed } from './text.js';

/** One file with no more scenarios than this is shown in full, as it was written to be read. */
const MOST_IN_FULL = 6;

/** A few scenarios in full. Of many, a line each, and then the failures in full. */
export function renderScenarios(
  traces: readonly Trace[],
  terminal: Terminal,
  style: TraceStyle,
): string[] {
  const scenarios = byScenario(traces);
  const files = new Set(traces.map(({ at }) => at?.file));
  const inFull = (some: readonly Trace[]) => renderTraces(some, terminal, style);
  if (style.verbose || (files.size === 1 && scenarios.length <= MOST_IN_FULL)) {
    return scenarios.map(inFull);
  }
  const list = scenarios.flatMap((some, at) => {
    const file = some[0]?.at?.file;
    const isNewFile = file !== undefined && file !== scenarios[at - 1]?.[0]?.at?.file;
    const line = indent(renderHeading(some, narrowed(terminal), false));
    return isNewFile ? [terminal.colour.bold(fileName(file)), line] : line;
  });
  const failed = scenarios.filter((some) => some.some(({ status }) => status === 'failed'));
  return [list.join('\n'), ...failed.map(inFull)];
}

/** A scenario's traces come one after another, one for each engine. */
function byScenario(traces: readonly Trace[]): Trace[][] {
  const groups: Trace[][] = [];
  const identity = ({ scenario, at }: Trace) => JSON.stringify([scenario, at]);
  for (const trace of traces) {
    const group = groups.at(-1);
    const belongs = group?.every(
      (other) => identity(other) === identity(trace) && other.engine.id !== trace.engine.id,
    );
    if (belongs) group?.push(trace);
    else groups.push([trace]);
  }
  return groups;
}

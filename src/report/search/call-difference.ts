/* One kind of difference that random calls have shown, for `fuzz --against` and the app diff. */
import type { CallDifference } from '../../compare/against/fuzz-against.js';
import type { Both } from '../../compare/lockstep.js';
import type { EngineInfo } from '../../model/session.js';
import { shellWord } from '../../model/words.js';
import { SAME_BEHAVIOUR } from '../../search/faults/fault.js';
import { renderRows, type Row } from '../compare/columns.js';
import { describeResults } from '../compare/difference.js';
import { describeDivergence } from '../compare/divergence.js';
import { hanging, indent, narrowed } from '../pretty/text.js';
import { printable } from '../printable.js';
import type { ReportCase } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { listSteps } from './observations.js';

export function renderCallDifference(
  { kind, actions, scenario, divergence, file }: CallDifference,
  { from, to }: Both<EngineInfo>,
  terminal: Terminal,
): string {
  const { colour } = terminal;
  const [onFrom, onTo] = describeResults(divergence);
  const replay = file && `navsim diff ${shellWord(file)} --from ${from.id} --to ${to.id}`;
  const rows: Row[] = [
    ['steps', listSteps(actions, scenario.start)],
    [`on ${from.id}`, onFrom, colour.green],
    [`on ${to.id}`, onTo, colour.red],
    ['why', divergence.cause?.message],
    ['replay', replay, colour.dim],
  ];
  const title = hanging(`${colour.red('✗')} `, printable(kind), terminal, colour.bold);
  return `${title}\n${indent(renderRows(rows, narrowed(terminal)))}`;
}

export function callDifferenceCase(
  difference: CallDifference,
  engines: Both<EngineInfo>,
  file: string,
  status: ReportCase['status'],
): ReportCase {
  const { kind, divergence, traces } = difference;
  return {
    suite: file,
    name: kind,
    status,
    rule: SAME_BEHAVIOUR,
    fingerprint: kind,
    message: describeDivergence(divergence, engines),
    details: renderCallDifference(difference, engines, PLAIN),
    at: { file, line: 1, column: 1 },
    traces: [traces.from, traces.to],
  };
}

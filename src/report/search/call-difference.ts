/* One kind of difference that random calls have shown, for `fuzz --against` and the app diff. */
import type { CallDifference } from '../../compare/against/confirm-kinds.js';
import { UNLISTED } from '../../compare/divergence/known-causes.js';
import type { Both } from '../../compare/lockstep.js';
import type { EngineInfo } from '../../model/session.js';
import { shellWord } from '../../model/words.js';
import { SAME_BEHAVIOUR } from '../../search/faults/fault.js';
import { renderRows, type Row } from '../compare/columns.js';
import { resultRows } from '../compare/difference.js';
import { describeDivergence, divergenceJson } from '../compare/divergence.js';
import { joinLines, renderTitle } from '../pretty/blocks.js';
import { indent, narrowed } from '../pretty/index.js';
import type { ReportCase } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { stepsJson } from './findings.js';
import { listSteps } from './observations.js';

export function renderCallDifference(
  { kind, actions, scenario, divergence, file }: CallDifference,
  { from, to }: Both<EngineInfo>,
  terminal: Terminal,
  fails = true,
): string {
  const { colour } = terminal;
  const replay = file && `navsim diff ${shellWord(file)} --from ${from.id} --to ${to.id}`;
  const rows: Row[] = [
    ['start', scenario.start?.state && 'from the state in the saved scenario'],
    ['steps', listSteps(actions, scenario.start)],
    ...resultRows(divergence, { from, to }, terminal),
    ['why', divergence.cause.id === UNLISTED.id ? undefined : divergence.cause.message],
    ['replay', replay, colour.dim],
  ];
  return joinLines(
    renderTitle(kind, terminal, fails),
    indent(renderRows(rows, narrowed(terminal))),
  );
}

export function callDifferenceJson(difference: CallDifference, engines: Both<EngineInfo>): object {
  const { kind, divergence, scenario, file = null } = difference;
  return {
    invariant: SAME_BEHAVIOUR,
    kind,
    message: describeDivergence(divergence, engines),
    explanation: divergence.to.explanation,
    start: scenario.start,
    steps: stepsJson(difference),
    file,
    status: 'confirmed',
    ...divergenceJson(divergence),
  };
}

export function callDifferenceCase(
  difference: CallDifference,
  engines: Both<EngineInfo>,
  file: string,
  fails: boolean,
): ReportCase {
  const { kind, divergence, traces } = difference;
  return {
    suite: file,
    name: kind,
    status: fails ? 'failed' : 'review',
    rule: SAME_BEHAVIOUR,
    fingerprint: kind,
    message: describeDivergence(divergence, engines),
    details: renderCallDifference(difference, engines, PLAIN),
    at: { file, line: 1, column: 1 },
    traces: [traces.from, traces.to],
  };
}

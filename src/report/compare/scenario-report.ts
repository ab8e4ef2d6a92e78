import type { Diverged, ScenarioDiff } from '../../compare/diff-scenario.js';
import type { Both } from '../../compare/lockstep.js';
import type { Scenario } from '../../model/scenario.js';
import type { EngineInfo } from '../../model/session.js';
import { plural } from '../../model/words.js';
import { writeAction } from '../../scenario/print/action.js';
import {
  joinBlocks,
  joinLines,
  renderNote,
  renderTitle,
  renderVerdict,
  textsOf,
} from '../pretty/blocks.js';
import { hanging, indent, narrowed, renderTree } from '../pretty/index.js';
import { printPosition } from '../pretty/position.js';
import { stepLabel } from '../pretty/step-label.js';
import type { Report, ReportCase } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { renderChanges } from './changes.js';
import { renderRows, sideBySide, titled } from './columns.js';
import { enginesLine, describeDivergence, divergenceJson, describeResult } from './divergence.js';
import { shortIds } from './short-ids.js';

type Differing = Diverged & { readonly scenario: Scenario };

const STEPS_BEFORE = 5;
const SIDES = ['from', 'to'] as const;

export function scenarioReport(diffs: readonly ScenarioDiff[], engines: Both<EngineInfo>): Report {
  const differing = diffs.filter((diff) => diff.status === 'differs');
  const skipped = diffs.filter((diff) => diff.status === 'skipped');
  const same = diffs.length - differing.length - skipped.length;
  const count = differing.length;
  const ids = shortIds(engines);
  const headline = textsOf(
    `${count === 0 ? 'No differences' : plural(count, 'difference')} from ${ids.from} to ${ids.to}`,
    diffs.length > 1 && ` in ${plural(count + same, 'scenario')}`,
    skipped.length > 0 && `, ${skipped.length} skipped`,
  ).join('');
  return {
    command: 'diff',
    ok: count === 0,
    headline,
    pretty: (terminal) =>
      joinBlocks(
        joinLines(diffs.map((diff) => diff.status !== 'differs' && renderQuiet(diff, terminal))),
        differing.map((diff) => renderDiverged(diff, engines, terminal)),
        joinLines(
          renderVerdict(headline, count === 0, terminal),
          renderNote(`Compared ${enginesLine(engines)}.`, terminal),
        ),
      ),
    json: () => ({
      summary: { differences: count, same, skipped: skipped.length, review: 0 },
      ...engines,
      differences: differing.map(differenceJson),
      review: [],
      skipped: skipped.map(({ scenario: { name, at }, reason }) => ({
        scenario: name,
        at,
        reason,
      })),
    }),
    cases: () => diffs.map((diff) => caseOf(diff, engines)),
  };
}

function renderQuiet(diff: ScenarioDiff, terminal: Terminal): string {
  const { colour } = terminal;
  const { name } = diff.scenario;
  if (diff.status !== 'skipped') return hanging(`${colour.green('✓')} `, name, terminal);
  return hanging(`${colour.yellow('-')} `, `${name}: ${diff.reason}`, terminal);
}

function renderDiverged(diff: Differing, engines: Both<EngineInfo>, terminal: Terminal): string {
  const { colour } = terminal;
  const { scenario, divergence, traces, number } = diff;
  const inner = narrowed(terminal);
  const treeOf = (side: (typeof SIDES)[number]) => {
    const { frames } = traces[side];
    const previous = frames[number - 1]?.state;
    const tree = renderTree(frames[number]?.state, { previous }, narrowed(inner));
    return titled(`On ${engines[side].id}`, tree, terminal);
  };
  const rows = renderRows(
    [
      ...SIDES.map((side) => [`on ${engines[side].id}`, describeResult(divergence[side])] as const),
      ['call', divergence.blamed?.call.source],
      ['why', divergence.cause.message],
      ['fix', divergence.fix?.advice, colour.cyan],
    ],
    inner,
  );
  const changes =
    divergence.changes.length > 0 && renderChanges(divergence.changes, narrowed(inner));
  const body = joinBlocks(
    renderLeadingSteps(diff, inner),
    sideBySide(treeOf('from'), treeOf('to'), inner),
    changes && titled(`On ${engines.to.id}, against ${engines.from.id}`, changes, terminal),
    rows,
  );
  return joinBlocks(renderTitle(scenario.name, terminal), indent(body));
}

function renderLeadingSteps(
  { traces, number, step, scenario }: Differing,
  terminal: Terminal,
): string {
  const { colour } = terminal;
  const first = Math.max(number === 0 ? 0 : 1, number - STEPS_BEFORE);
  const lines = traces.from.frames.slice(first, number + 1).map((frame, offset) => {
    const isLast = first + offset === number;
    const mark = isLast ? colour.red('≠') : colour.green('=');
    const lead = `${mark} ${colour.dim(String(first + offset).padStart(String(number).length))} `;
    return hanging(lead, stepLabel(frame), terminal, isLast ? colour.red : String);
  });
  const at = step?.at ?? scenario.at;
  return joinLines(
    first > 1 && colour.dim(`… ${plural(first - 1, 'step')} with the same result`),
    lines,
    at && colour.dim(`${' '.repeat(String(number).length + 3)}${printPosition(at)}`),
  );
}

function differenceJson({ scenario, divergence, number, step }: Differing): object {
  return {
    scenario: scenario.name,
    step: number,
    source: divergence.blamed?.call.source,
    at: step?.at ?? scenario.at,
    steps: scenario.steps
      .slice(0, number)
      .flatMap(({ action }) => (action ? [writeAction(action)] : [])),
    ...divergenceJson(divergence),
  };
}

function caseOf(diff: ScenarioDiff, engines: Both<EngineInfo>): ReportCase {
  const { name, at } = diff.scenario;
  const head = { suite: at?.file ?? 'scenarios', name, at };
  if (diff.status === 'skipped') return { ...head, status: 'skipped', message: diff.reason };
  const traces = [diff.traces.from, diff.traces.to];
  if (diff.status === 'same') return { ...head, status: 'passed', traces };
  return {
    ...head,
    status: 'failed',
    message: describeDivergence(diff.divergence, engines),
    details: renderDiverged(diff, engines, PLAIN),
    at: diff.step?.at ?? at,
    source: diff.divergence.blamed?.call.source,
    traces,
    divergesAt: diff.number,
  };
}

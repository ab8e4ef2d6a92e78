import type { AppDiff } from '../../compare/app/diff-app.js';
import type { Difference } from '../../compare/app/difference.js';
import { scenarioOf, titleOf } from '../../compare/app/reproduction.js';
import type { ReviewEntry } from '../../compare/app/review.js';
import type { Both } from '../../compare/lockstep.js';
import { tracesOf } from '../../compare/divergence/find-divergence.js';
import type { EngineInfo } from '../../model/session.js';
import { listOf, plural } from '../../model/words.js';
import { writeAction } from '../../scenario/print/action.js';
import { hanging } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Report, ReportCase } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { renderDifference, type SavedDifference } from './difference.js';
import { renderDifferences, section } from './differences.js';
import { enginesLine, describeDivergence, divergenceJson } from './divergence.js';
import { renderReview } from './review.js';

export interface SavedAppDiff extends AppDiff {
  readonly differences: readonly SavedDifference[];
}

const EXTENTS = {
  'every-state': 'Every state that both versions reach was tried.',
  'every-button':
    'Each button was tried on its shortest way and after a visit to its target, but not in every state.',
  none: 'Nothing could be tried, as the app does not start alike on both.',
  limit: 'The search stopped at its limit, so it may have missed more than is listed.',
};

export function appReport(diff: SavedAppDiff, file: string, verbose = false): Report {
  const { differences, review, lockstep, extent, moves, calls, screens } = diff;
  const engines = { from: lockstep.engines.from.info, to: lockstep.engines.to.info };
  const direct = differences.filter(({ detour }) => detour.steps === 0).length;
  const headline = headlineOf(diff, direct, engines);
  return {
    command: 'diff',
    ok: differences.length === 0,
    headline,
    pretty: (terminal) =>
      [
        ...renderDifferences(differences, engines, terminal, verbose),
        ...section('To review', review, terminal, 'item'),
        ...renderReview(review, engines, terminal, verbose),
        renderFooter(diff, headline, engines, terminal, verbose),
      ].join('\n\n'),
    json: () => ({
      summary: { differences: differences.length, direct, review: review.length, moves, extent },
      ...engines,
      differences: differences.map(differenceJson),
      review: review.map(({ suspicion, ...entry }) => ({
        ...entry,
        suspicion: suspicion && differenceJson(suspicion),
      })),
      coverage: { calls, screens },
    }),
    cases: () => [
      ...differences.map((one) => differenceCase(one, diff, file, engines)),
      ...review.map((entry) => reviewCase(entry, diff, file, engines)),
      ...(differences.length > 0
        ? []
        : [{ suite: file, name: headline, status: 'passed' } as const]),
    ],
  };
}

function headlineOf(
  { differences, review }: AppDiff,
  direct: number,
  { from, to }: Both<EngineInfo>,
): string {
  const { length } = differences;
  const count = length === 0 ? 'No differences' : plural(length, 'difference');
  const split = length > direct ? ` (${direct} direct, ${length - direct} after a detour)` : '';
  const entries = review.length > 0 ? `, ${review.length} to review` : '';
  return `${count} from ${from.id} to ${to.id}${split}${entries}`;
}

function renderFooter(
  { differences, calls, screens, extent, lockstep }: AppDiff,
  headline: string,
  engines: Both<EngineInfo>,
  terminal: Terminal,
  verbose: boolean,
): string {
  const { colour } = terminal;
  const { total, missed } = screens;
  const written = lockstep.app.reactNavigation;
  const judged =
    calls.total > 0
      ? `judged ${calls.judged} of ${plural(calls.total, 'call')}`
      : 'made every plain call, as the app has no buttons';
  const notes = [
    `Reached ${total - missed.length} of ${plural(total, 'screen')} and ${judged}. ${EXTENTS[extent]}`,
    ...(missed.length > 0
      ? [`Not reached: ${listOf(missed, 'and', verbose ? Infinity : 6)}.`]
      : []),
    `Compared ${enginesLine(engines)}.`,
    ...(written !== undefined && parseInt(written) !== engines.from.major
      ? [`The app was written for ${written}, and --from is ${engines.from.id}.`]
      : []),
  ];
  return [
    hanging('', headline, terminal, differences.length > 0 ? colour.red.bold : colour.green.bold),
    ...notes.map((note) => hanging('', printable(note), terminal, colour.dim)),
  ].join('\n');
}

function differenceJson(difference: SavedDifference): object {
  const { actions, divergence, button, screen, source, at, detour, file } = difference;
  return {
    button,
    screen,
    source,
    at,
    direct: detour.steps === 0,
    detour: detour.steps,
    interrupted: detour.isInterrupted,
    steps: actions.map((action) => writeAction(action)),
    ...divergenceJson(divergence),
    file: file ?? null,
  };
}

/** Only the HTML report reads the traces, and they cost two more runs. */
function withTraces(entry: ReportCase, difference: Difference, { lockstep }: AppDiff): ReportCase {
  let traces: ReportCase['traces'];
  const get = () =>
    (traces ??= Object.values(tracesOf(scenarioOf(difference, lockstep), lockstep)));
  const traced = { ...entry, divergesAt: difference.actions.length };
  return Object.defineProperty(traced, 'traces', { get, enumerable: true });
}

function differenceCase(
  difference: SavedDifference,
  diff: AppDiff,
  file: string,
  engines: Both<EngineInfo>,
): ReportCase {
  const entry: ReportCase = {
    suite: file,
    name: titleOf(difference),
    status: 'failed',
    message: describeDivergence(difference.divergence, engines),
    details: renderDifference(difference, engines, PLAIN),
    at: difference.at ?? { file, line: 1, column: 1 },
    source: difference.source,
  };
  return withTraces(entry, difference, diff);
}

function reviewCase(
  { reason, source, call, at, suspicion }: ReviewEntry,
  diff: AppDiff,
  file: string,
  engines: Both<EngineInfo>,
): ReportCase {
  const entry: ReportCase = {
    suite: file,
    name: call ?? source ?? reason,
    status: 'review',
    message: reason,
    details: suspicion && renderDifference(suspicion, engines, PLAIN, '?'),
    at: at ?? { file, line: 1, column: 1 },
    source,
  };
  return suspicion ? withTraces(entry, suspicion, diff) : entry;
}

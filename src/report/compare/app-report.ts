import { join } from 'node:path';
import type { AgainstResult } from '../../compare/against/fuzz-against.js';
import type { AppDiff } from '../../compare/app/diff-app.js';
import { kindOf, type Difference } from '../../compare/app/difference.js';
import { scenarioOf, titleOf } from '../../compare/app/reproduction.js';
import type { ReviewEntry } from '../../compare/app/review.js';
import type { Both } from '../../compare/lockstep.js';
import { tracesOf } from '../../compare/divergence/find-divergence.js';
import { defaultEngineOf, versionNamedBy } from '../../model/engine-id.js';
import type { Position } from '../../model/problem.js';
import type { EngineInfo } from '../../model/session.js';
import { splitSource } from '../../model/source.js';
import { listOf, plural, shellWord } from '../../model/words.js';
import { writeAction } from '../../scenario/print/action.js';
import { joinBlocks, joinLines, renderNote, renderVerdict, textsOf } from '../pretty/blocks.js';
import { hanging } from '../pretty/index.js';
import type { Report, ReportCase } from '../report.js';
import {
  countKinds,
  FEW_KINDS,
  libraryCases,
  libraryJson,
  libraryNote,
  renderLibrarySection,
} from '../search/library-section.js';
import { PLAIN } from '../terminal.js';
import { renderDifference, type SavedDifference } from './difference.js';
import { renderCauseTable, renderDifferences } from './differences.js';
import { enginesLine, describeDivergence, divergenceJson } from './divergence.js';
import { renderReview } from './review.js';
import { shortIds } from './short-ids.js';

export interface SavedAppDiff extends AppDiff {
  readonly differences: readonly SavedDifference[];
  /** What random calls on the app's navigators showed. */
  readonly library?: AgainstResult;
}

const EXTENTS = {
  'every-state': 'Every state that both versions reach was tried.',
  'every-button':
    'Each button was tried on its shortest path and after a visit to its target, but not in every state.',
  none: 'Nothing could be tried, as the app does not start alike on both.',
  limit: 'The search stopped at its limit, so it may have missed more than is listed.',
};

export interface AppReportOptions {
  /** The app file or folder, as the user gave it. */
  readonly path: string;
  readonly isFolder?: boolean;
  readonly verbose?: boolean;
}

export function appReport(diff: SavedAppDiff, options: AppReportOptions): Report {
  const { path: file, verbose = false } = options;
  const { differences, review, lockstep, extent, moves, calls, screens, library } = diff;
  const engines = enginesOf(diff);
  const direct = differences.filter(({ detour }) => detour.steps === 0).length;
  const certain = differences.filter((one) => kindOf(one) === 'certain').length;
  const headline = headlineOf(diff, direct);
  // With no calls of its own, an app is judged on any call.
  const libraryFails = calls.total === 0 && Boolean(library?.differences.length);
  const ok = differences.length === 0 && !libraryFails;
  const isNews =
    differences.length === 0 && (libraryFails || engines.from.major === engines.to.major);
  const kindsShown = verbose ? Infinity : isNews ? FEW_KINDS : 0;
  return {
    command: 'diff',
    ok,
    headline,
    pretty(terminal) {
      const shown = differences.filter((one) => verbose || kindOf(one) !== 'detour');
      const body = joinBlocks(
        renderDifferences(shown, engines, terminal),
        verbose && renderReview(review, terminal),
        library && renderLibrarySection(library, kindsShown, libraryFails, terminal),
      );
      const title = renderVerdict(headline, ok, terminal);
      const footer = coverageNotes(diff, options).map((note) => renderNote(note, terminal));
      return joinBlocks(
        title,
        differences.length > 0 && renderCauseTable(differences, terminal),
        joinLines(workNotes(diff, options).map((note) => hanging('', note, terminal))),
        body,
        joinLines(body && title, footer),
      );
    },
    rules: [
      ...new Map(differences.map(({ divergence: { cause } }) => [cause.id, cause.message])),
    ].map(([id, description]) => ({ id, description })),
    map: { app: lockstep.app, unreached: screens.missed },
    json: () => ({
      summary: {
        differences: differences.length,
        direct,
        certain,
        review: review.length,
        moves,
        extent,
      },
      ...engines,
      differences: differences.map(differenceJson),
      review: review.map(({ suspicion, ...entry }) => ({
        ...entry,
        suspicion: suspicion && differenceJson(suspicion),
      })),
      library: library && libraryJson(library),
      coverage: { calls, screens },
    }),
    cases() {
      const { file: suite } = fallbackPosition(options);
      return [
        ...differences.map((one) => differenceCase(one, diff, options)),
        ...review.map((entry) => reviewCase(entry, diff, options)),
        ...(library && (libraryFails || verbose) ? libraryCases(library, suite, libraryFails) : []),
        ...(ok ? [{ suite: file, name: headline, status: 'passed' } as const] : []),
      ];
    },
  };
}

function enginesOf({ lockstep: { engines } }: AppDiff): Both<EngineInfo> {
  return { from: engines.from.info, to: engines.to.info };
}

function headlineOf(diff: SavedAppDiff, direct: number): string {
  const { differences, review, calls, library } = diff;
  const { from, to } = shortIds(enginesOf(diff));
  const { length } = differences;
  const count = length === 0 ? 'No differences' : plural(length, 'difference');
  const split = length > direct ? ` (${direct} direct, ${length - direct} after a detour)` : '';
  const entries = review.length > 0 ? `, ${review.length} to review` : '';
  const versions = `from ${from} to ${to}`;
  const kinds = length === 0 && library?.differences[0] && countKinds(library);
  if (!kinds) return `${count} ${versions}${split}${entries}`;
  return calls.total === 0
    ? `Differences of ${kinds} ${versions}${entries}`
    : `${count} ${versions} in the app’s own calls${entries}; ${kinds} in other calls`;
}

/** How much there is to do, and what is folded away. */
function workNotes(
  { differences, review, lockstep }: AppDiff,
  options: AppReportOptions,
): string[] {
  const files = new Set(differences.flatMap(({ source }) => source?.replace(/:\d+$/, '') ?? []));
  const fixes = differences.filter(({ divergence }) => divergence.fix);
  // Of the changes to an app's setup, --fix makes only the renaming of this option.
  const mayEdit = fixes.some(
    ({ divergence, option }) => divergence.fix?.steps.length || option === 'unmountOnBlur',
  );
  const suggested =
    fixes.length > 0
      ? `A fix is suggested for ${fixes.length} of ${differences.length}, tested only on the steps shown.`
      : 'No fix was found.';
  const where = files.size > 0 ? `In ${plural(files.size, 'file')}. ` : '';
  const { from, to } = lockstep.versions;
  const isOwn = from.id === defaultEngineOf({ app: lockstep.app });
  const command = `navsim diff ${shellWord(options.path)}${isOwn ? '' : ` --from ${from.id}`} --to ${to.id} --fix`;
  const detours = differences.filter((one) => kindOf(one) === 'detour').length;
  const likely = review.filter(({ mayDiffer }) => mayDiffer).length;
  const ids = shortIds(lockstep.versions);
  const share =
    likely < review.length ? ` (${likely} may be affected from ${ids.from} to ${ids.to})` : '';
  const folded = textsOf(
    detours > 0 && `${detours} that only a detour shows`,
    review.length > 0 && `${review.length} to review${share}`,
  );
  return textsOf(
    differences.length > 0 && `${where}${suggested}`,
    mayEdit && options.isFolder && `To test further and make the safe edits: ${command}`,
    folded.length > 0 && !options.verbose && `--verbose lists ${folded.join(', and ')}.`,
  );
}

function coverageNotes(
  { calls, screens, extent, lockstep, library }: SavedAppDiff,
  { path, verbose }: AppReportOptions,
): string[] {
  const engines = lockstep.versions;
  const { total, missed } = screens;
  const { app } = lockstep;
  const written =
    app.reactNavigation ?? (app.expoRouter && `expo-router ${app.expoRouter.split('+')[0]}`);
  const own = versionNamedBy(defaultEngineOf({ app }));
  const judged =
    calls.total > 0
      ? `judged ${calls.judged} of ${plural(calls.total, 'call')}`
      : 'made every plain call, as the app has no buttons';
  return textsOf(
    `Reached ${total - missed.length} of ${plural(total, 'screen')} and ${judged}. ${EXTENTS[extent]}`,
    missed.length > 0 && `Not reached: ${listOf(missed, 'and', verbose ? Infinity : 6)}.`,
    library && libraryNote(library, path),
    `Compared ${enginesLine(engines)}.`,
    written !== undefined &&
      own?.major !== engines.from.major &&
      `The app was written for ${written}, and --from is ${engines.from.id}.`,
  );
}

function differenceJson(difference: SavedDifference): object {
  const { url, actions, divergence, button, effect, option, screen, source, at } = difference;
  const { detour, guards, file } = difference;
  return {
    button,
    effect,
    option,
    screen,
    source,
    at,
    direct: detour.steps === 0,
    detour: detour.steps,
    interrupted: detour.isInterrupted,
    guard: guards.map(({ guard }) => guard).join(' && ') || undefined,
    url,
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
  options: AppReportOptions,
): ReportCase {
  const { cause } = difference.divergence;
  const engines = enginesOf(diff);
  const entry: ReportCase = {
    suite: options.path,
    name: titleOf(difference),
    status: 'failed',
    message: describeDivergence(difference.divergence, engines),
    details: `${cause.message}\n${renderDifference(difference, engines, PLAIN)}`,
    at: difference.at ?? fallbackPosition(options, difference.source),
    source: difference.source,
    rule: cause.id,
    hints: difference.guards.map(({ guard }) => `Only if ${guard}.`),
    screens: difference.screen === undefined ? undefined : [difference.screen],
  };
  return withTraces(entry, difference, diff);
}

function reviewCase(
  { reason, source, call, at, suspicion }: ReviewEntry,
  diff: AppDiff,
  options: AppReportOptions,
): ReportCase {
  const entry: ReportCase = {
    suite: options.path,
    name: call ?? source ?? reason,
    status: 'review',
    message: reason,
    details: suspicion && renderDifference(suspicion, enginesOf(diff), PLAIN, false),
    at: at ?? fallbackPosition(options, source),
    source,
  };
  return suspicion ? withTraces(entry, suspicion, diff) : entry;
}

/** An imported app has no YAML, so a case stands at its source, or else at package.json. */
function fallbackPosition(
  { path, isFolder }: AppReportOptions,
  source = 'package.json:1',
): Position {
  const { file, line } = splitSource(source);
  return isFolder
    ? { file: join(path, file), line, column: 1 }
    : { file: path, line: 1, column: 1 };
}

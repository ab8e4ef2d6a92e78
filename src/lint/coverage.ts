/* How much of the app was judged, and whether that is enough for a pass to mean anything. */
import { allNavigators, allScreens, screensOf } from '../model/app.js';
import { groupBy } from '../model/group-by.js';
import { compareSources } from '../model/source.js';
import { plural } from '../model/words.js';
import type { HrefVerdict } from './expo/href-verdicts.js';
import type { AppCall, CheckInput } from './input.js';
import type { CheckCoverage, NotJudged } from './result.js';

export const DEFAULT_MIN_COVERAGE = 50;

/** So many unused screens say nothing about how well an app was read. */
const FEW_SCREENS = 5;

export interface Evidence {
  /** The sources of the calls that were run. */
  readonly run: ReadonlySet<string>;
  /** Those of them whose result holds in the real app too. */
  readonly trusted: ReadonlySet<string>;
  /** The names of the screens that steps from launch reach. */
  readonly reached: ReadonlySet<string>;
  /** The sources that have a finding. */
  readonly reported: ReadonlySet<string>;
  readonly disputed: readonly string[];
  readonly isCutShort: boolean;
  /** What the library throws at launch, if it does. */
  readonly crash?: string;
  readonly hrefs: readonly HrefVerdict[];
}

export function coverageOf(input: CheckInput, evidence: Evidence, minimum: number): CheckCoverage {
  const counted = input.calls.filter(({ status }) => status !== 'forwarded');
  const lines = [...groupBy(counted, ({ source }) => source).values()];
  const calls = lines.flatMap((onLine) => notJudgedAmong(onLine, evidence) ?? []);
  const screens = groupBy(allScreens(input.app), ({ name }) => name);
  const unread = [...screens.values()].flatMap((copies) => copies.find((one) => one.unread) ?? []);
  const counts = {
    calls: lines.length,
    judged: lines.length - calls.length,
    screens: screens.size,
    screensRead: screens.size - unread.length,
    screensReached: evidence.reached.size,
    files: input.filesRead,
    filesSkipped: input.skipped.length,
  };
  const notJudged: NotJudged[] = [
    ...[...input.skipped, ...(input.caveats ?? [])].map(
      ({ source, reason }) => ({ kind: 'file', source, reason }) as const,
    ),
    ...unread.map(({ source, name }): NotJudged => {
      return { kind: 'screen', source, code: name, reason: "The screen's component was not read." };
    }),
    ...calls.sort((a, b) => compareSources(a.source, b.source)),
  ];
  const shortfall = shortfallOf(counts, countUnopened(input, evidence.reached), minimum);
  return { ...counts, minimum, shortfall, notJudged };
}

/** The screens that only a call can open, and that no call names. */
function countUnopened({ app, calls }: CheckInput, reached: ReadonlySet<string>): number {
  if (app.routes) return 0;
  const named = new Set(calls.flatMap(({ targets }) => targets.flat()));
  const names = allNavigators(app)
    .filter(({ type }) => type === 'stack')
    .flatMap((stack) => screensOf(stack).slice(1))
    .flatMap(({ name }) => (named.has(name) || reached.has(name) ? [] : name));
  return new Set(names).size;
}

function notJudgedAmong(onLine: readonly AppCall[], evidence: Evidence) {
  for (const call of onLine) {
    const reason = whyNotJudged(call, evidence);
    if (reason) return { kind: 'call', source: call.source, code: call.code, reason } as const;
  }
  return undefined;
}

function whyNotJudged({ source, status, reason }: AppCall, evidence: Evidence): string | undefined {
  if (evidence.reported.has(source) || status === 'ruled-out') return undefined;
  if (evidence.disputed.includes(source))
    return 'The simulator and the real library disagree on it.';
  const hrefs = evidence.hrefs.filter(({ call }) => call.source === source);
  if (hrefs.some(({ isUndecided }) => isUndecided))
    return 'Which route its href matches is known only at run time.';
  // The router has matched its hrefs, which is most of what running the call would show.
  const isMatched = hrefs.length > 0 && evidence.crash === undefined;
  if (isMatched && status !== 'unresolved') return undefined;
  if (status !== 'imported') return reason ?? 'It could not be read.';
  if (evidence.trusted.has(source)) return undefined;
  if (evidence.crash !== undefined) return `The app throws at launch: ${evidence.crash}`;
  if (evidence.run.has(source))
    return 'It fails as imported, but code that was not read may make it work.';
  return evidence.isCutShort
    ? 'The search came to its limit before it could run this call.'
    : 'No steps were found after which its conditions hold.';
}

/** Calls in code that was not read may go uncounted, so screens and files have the limit too. */
function shortfallOf(
  counts: Omit<CheckCoverage, 'minimum' | 'notJudged'>,
  unopened: number,
  minimum: number,
): string | undefined {
  const { calls, judged, screens, screensRead, files, filesSkipped } = counts;
  const isShort = (part: number, whole: number) => part * 100 < minimum * whole;
  const needed = `and ${minimum}% is the least that passes`;
  if (isShort(judged, calls))
    return `Only ${judged} of ${plural(calls, 'call')} could be judged, ${needed}.`;
  if (isShort(screensRead, screens)) {
    return `Only ${screensRead} of ${plural(screens, 'screen')} could be read, ${needed}.`;
  }
  if (unopened > FEW_SCREENS && isShort(screens - unopened, screens)) {
    return `No call was found that opens ${unopened} of ${plural(screens, 'screen')}, so most of the app's calls were likely missed.`;
  }
  // With no call to go by, one skipped file may be most of the app.
  if (isShort(files, files + filesSkipped) || isShort(judged, calls + filesSkipped)) {
    return `${plural(filesSkipped, 'file')} could not be read, and only ${plural(judged, 'call')} could be judged.`;
  }
  return undefined;
}

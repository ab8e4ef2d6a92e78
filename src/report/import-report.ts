import type { Imported } from '../import/index.js';
import { allButtons, allNavigators, allScreens, type App, type ReviewItem } from '../model/app.js';
import { DEFAULT_ENGINE, majorOf } from '../model/engine-id.js';
import { BUNDLED_SDK, sdkEngineId, sdkOf, SDKS } from '../model/expo-release.js';
import { groupBy } from '../model/group-by.js';
import { plural, shellWord } from '../model/words.js';
import { joinBlocks, joinLines } from './pretty/blocks.js';
import { hanging, indent } from './pretty/index.js';
import { printable } from './printable.js';
import type { Report } from './report.js';
import type { Terminal } from './terminal.js';

const MOST_SOURCES = 3;
const MOST_REASONS = 10;

export function importReport(imported: Imported, file: string): Report {
  const { app, platform } = imported;
  const review = app.review ?? [];
  const summary = summarise(imported);
  const { navigators, screens, resolved, unresolved } = summary;
  return {
    command: 'import',
    ok: true,
    headline: `${plural(navigators, 'navigator')}, ${plural(screens, 'screen')}, ${plural(resolved, 'call')} resolved, ${unresolved} not`,
    pretty: (terminal) => render(imported, summary, file, terminal),
    json: () => ({
      summary,
      file,
      platform,
      reactNavigation: app.reactNavigation ?? null,
      expoRouter: app.expoRouter,
      review,
    }),
    cases: () =>
      review.map(({ reason, source, call }) => ({
        suite: file,
        name: call ?? source ?? reason,
        status: 'review',
        message: reason,
        source,
      })),
  };
}

/** A call counts once, however many screens can make it. One that is partly known is unresolved. */
function summarise({ app, calls, filesRead, filesSkipped }: Imported) {
  const review = app.review ?? [];
  const buttons = allButtons(app);
  const counted = calls.filter(({ status }) => status !== 'forwarded');
  const lines = new Set(counted.map(({ source }) => source));
  const unresolved = new Set(
    counted.flatMap(({ source, status, reason }) =>
      status !== 'imported' || reason ? source : [],
    ),
  );
  return {
    files: filesRead,
    skippedFiles: filesSkipped,
    navigators: allNavigators(app).length,
    screens: allScreens(app).length,
    flags: Object.keys(app.flags).length,
    calls: lines.size,
    resolved: lines.size - unresolved.size,
    unresolved: unresolved.size,
    buttons: buttons.length,
    review: review.length,
  };
}

function render(
  { app, platform }: Imported,
  summary: ReturnType<typeof summarise>,
  file: string,
  terminal: Terminal,
): string {
  const { bold, dim } = terminal.colour;
  const skipped = summary.skippedFiles > 0 ? `, ${summary.skippedFiles} skipped` : '';
  return joinBlocks(
    `${bold(`Wrote ${printable(file)}`)} ${dim(`(${describeVersion(app)}, ${platform}, ${plural(summary.files, 'file')} read${skipped})`)}`,
    joinLines(
      `  ${plural(summary.navigators, 'navigator')}, ${plural(summary.screens, 'screen')}, ${plural(summary.flags, 'flag')}`,
      `  ${plural(summary.calls, 'call')}: ${summary.resolved} resolved, ${summary.unresolved} not (${plural(summary.buttons, 'button')})`,
    ),
    renderReview(app.review ?? [], terminal),
    joinLines(bold('Next'), indent(nextCommands(file, app).map(printable).join('\n'))),
  );
}

function renderReview(review: readonly ReviewItem[], terminal: Terminal): string {
  if (review.length === 0) return '';
  const { bold, dim, yellow } = terminal.colour;
  const reasons = [...groupBy(review, ({ reason }) => reason)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const others = reasons.slice(MOST_REASONS).flatMap(([, items]) => items);
  const lead = ({ length }: readonly ReviewItem[]) => `  ${yellow(String(length).padStart(3))}  `;
  return joinLines(
    `${bold('To review')} ${dim('(all are listed under "review" in the file)')}`,
    reasons
      .slice(0, MOST_REASONS)
      .map(([reason, items]) => [
        hanging(lead(items), reason, terminal),
        items.slice(0, MOST_SOURCES).map(({ source = '' }) => `       ${dim(printable(source))}`),
        items.length > MOST_SOURCES && dim(`       and ${items.length - MOST_SOURCES} more`),
      ]),
    others.length > 0 && `${lead(others)}For other reasons.`,
  );
}

function describeVersion({ routes, expoRouter = '', reactNavigation }: App): string {
  if (routes) {
    const sdk = sdkOf(expoRouter);
    return sdk ? `Expo SDK ${sdk}` : 'no Expo SDK in package.json';
  }
  return reactNavigation
    ? `React Navigation ${reactNavigation}`
    : 'no React Navigation version in package.json';
}

function nextCommands(file: string, app: App): string[] {
  const name = shellWord(file);
  if (app.routes) {
    const next = (sdkOf(app.expoRouter ?? '') ?? BUNDLED_SDK) + 1;
    const upgrade = SDKS.includes(next) ? [`navsim diff ${name} --to ${sdkEngineId(next)}`] : [];
    return [...upgrade, `navsim explore ${name}`];
  }
  const major = Math.min(Math.max(majorOf(app.reactNavigation ?? DEFAULT_ENGINE), 1), 8);
  const upgrade = major < 8 ? [`navsim diff ${name} --from ${major} --to ${major + 1}`] : [];
  return [...upgrade, `navsim explore ${name} --engine ${major}`];
}

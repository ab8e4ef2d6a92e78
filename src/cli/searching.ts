import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import { checkIdsOf, type App } from '../model/app.js';
import { defaultEngineOf } from '../model/engine-id.js';
import { InputError } from '../model/problem.js';
import type { Engine } from '../model/session.js';
import { didYouMean } from '../model/suggest.js';
import type { Report } from '../report/report.js';
import { parseAction } from '../scenario/index.js';
import type { SearchOptions } from '../search/engines.js';
import type { SearchResult } from '../search/findings/confirm.js';
import { saveFinding } from '../search/index.js';
import { REPORTS_FOLDER } from '../system/reports-folder.js';
import { EXIT } from './exit.js';
import { loadInput } from './load-input.js';
import { parseEngine } from './options.js';
import { openEngineWithProgress, printNote } from './progress.js';
import { reporterOption, type ReporterChoice } from './reporter-option.js';
import { writeReport } from './reporting.js';

/** The flags that fuzz and explore share. */
export interface SearchFlags {
  readonly engine?: string;
  readonly real?: boolean;
  readonly api?: boolean;
  readonly action?: readonly string[];
  readonly ignore?: readonly string[];
  readonly reporter?: readonly ReporterChoice[];
}

export interface Search {
  readonly app: App;
  readonly engine: Engine;
  appFile(): string;
  readonly options: SearchOptions & { readonly signal: AbortSignal };
}

export function addSearchOptions(command: Command): Command {
  const collect = (text: string, earlier: readonly string[] = []) => [...earlier, text];
  return command
    .option(
      '--engine <id>',
      '1 to 8, a release or project (default: the version that the file names, or 7)',
      parseEngine,
    )
    .option('--real', 'search the real engine instead of the simulator, which is far slower')
    .option('--api', 'make any call that the navigation objects offer, even with buttons')
    .option('--action <step>', 'a step of your own to try too; may be repeated', collect)
    .option('--ignore <id>', 'an invariant or rule not to report; may be repeated', collect)
    .addOption(reporterOption());
}

/** The first Ctrl-C ends the search and keeps what it found. The second quits at once. */
export async function prepareSearch(file: string, flags: SearchFlags): Promise<Search> {
  // Almost nothing survives a collection, so helper threads would only take cores from the workers.
  setFlagsFromString('--no-parallel-scavenge');
  const interruption = new AbortController();
  let firstAt = 0;
  process.on('SIGINT', () => {
    // A wrapper such as npx passes on the signal that the terminal has sent to us as well.
    if (interruption.signal.aborted && Date.now() - firstAt > 200) process.exit(EXIT.interrupted);
    firstAt ||= Date.now();
    interruption.abort();
  });
  const { scenarios, appFile } = await loadInput(file);
  const [{ app, start, engines }] = scenarios;
  const ignore = (flags.ignore ?? []).flatMap((text) => idsIn(text, app));
  const actions = (flags.action ?? []).map((text) => parseAction(text, app));
  const fuzz = {
    actions: [...(app.fuzz?.actions ?? []), ...actions],
    ignore: [...(app.fuzz?.ignore ?? []), ...ignore],
  };
  const id = flags.engine ?? defaultEngineOf({ app, engines });
  return {
    app: { ...app, fuzz },
    appFile,
    engine: await openEngineWithProgress(id, { simulate: !flags.real }),
    options: { start, api: flags.api, signal: interruption.signal },
  };
}

function idsIn(text: string, app: App): string[] {
  const known = checkIdsOf(app);
  const ids = known.includes(text) ? [text] : text.split(',').map((id) => id.trim());
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === undefined) return ids;
  throw new InputError({
    message: `There is no invariant or rule "${unknown}" to ignore.`,
    suggestion: didYouMean(unknown, known) ?? `Choose from ${known.join(', ')}.`,
  });
}

/** Saves the findings, reports and sets the exit status. A folder that refuses loses no finding. */
export async function finishSearch<Result extends SearchResult>(
  result: Result,
  reportOf: (saved: Result) => Report,
  { reporter }: SearchFlags,
  { options, appFile }: Search,
): Promise<void> {
  const findings = result.findings.map((finding) => {
    try {
      return finding.status === 'unrepeatable'
        ? finding
        : saveFinding(finding, REPORTS_FOLDER, appFile());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printNote(error.message);
      return finding;
    }
  });
  const report = reportOf({ ...result, findings });
  if (findings.some(({ status }) => status === 'disputed')) process.exitCode = EXIT.fault;
  else if (options.signal.aborted) process.exitCode = EXIT.interrupted;
  else process.exitCode = report.ok ? EXIT.ok : EXIT.found;
  await writeReport(report, reporter);
}

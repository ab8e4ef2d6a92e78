import { parse, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import type { CustomRouter } from '../conform/router.js';
import { allNavigators, checkIdsOf, type App } from '../model/app.js';
import { DEFAULT_ENGINE, defaultEngineOf } from '../model/engine-id.js';
import { InputError } from '../model/problem.js';
import type { Scenario } from '../model/scenario.js';
import type { Engine } from '../model/session.js';
import { didYouMean } from '../model/suggest.js';
import type { Report } from '../report/report.js';
import { parseAction } from '../scenario/index.js';
import type { SearchOptions } from '../search/engines.js';
import type { SearchResult } from '../search/findings/confirm.js';
import { generatedApp, withRouter } from '../search/router-test-app.js';
import { saveFinding } from '../search/index.js';
import { splitModulePath } from '../system/module-path.js';
import { REPORTS_FOLDER } from '../system/reports-folder.js';
import { EXIT } from './exit.js';
import { lazyAppFile, loadInput } from './load-input.js';
import { parseEngine } from './options.js';
import { openEngineWithProgress } from './progress.js';
import { reporterOption, type ReporterChoice } from './reporter-option.js';
import { writeReport } from './reporting.js';
import {
  addRouterOptions,
  customRouterOf,
  noteMissingImports,
  type RouterFlags,
} from './router-option.js';
import { trySaving } from './try-saving.js';

/** The flags that fuzz and explore share. */
export interface SearchFlags extends RouterFlags {
  readonly engine?: string;
  readonly real?: boolean;
  readonly api?: boolean;
  readonly action?: readonly string[];
  readonly ignore?: readonly string[];
  readonly reporter?: readonly ReporterChoice[];
}

export interface Search {
  /** The file or folder that the user named. */
  readonly name: string;
  readonly app: App;
  readonly engine: Engine;
  appFile(): string;
  readonly options: SearchOptions & { readonly signal: AbortSignal };
}

export function addSearchOptions(command: Command): Command {
  const collect = (text: string, earlier: readonly string[] = []) => [...earlier, text];
  return addRouterOptions(command)
    .option(
      '--engine <id>',
      "1 to 8, expo-54, a release or project (default: the app's version, or 7)",
      parseEngine,
    )
    .option('--real', 'search the real engine, which is far slower than the simulator')
    .option('--api', 'make any call that the navigation objects offer, even with buttons')
    .option('--action <step>', 'a step of your own to try too; may be repeated', collect)
    .option('--ignore <id>', 'an invariant or rule not to report; may be repeated', collect)
    .addOption(reporterOption());
}

/** The first Ctrl-C ends the search and keeps what it found. The second quits at once. */
export async function prepareSearch(file: string | undefined, flags: SearchFlags): Promise<Search> {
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
  const router = customRouterOf(flags);
  const input = file === undefined ? undefined : await loadInput(file);
  const [given] = input?.scenarios ?? [];
  const id = flags.engine ?? (given ? defaultEngineOf(given) : DEFAULT_ENGINE);
  if (!given && !router) {
    const suggestion = 'Give an app, or a router: --router my-router.ts --type stack';
    throw new InputError({ message: 'There is nothing to search.', suggestion });
  }
  const engine = await openEngineWithProgress(id, { simulate: !flags.real, app: given?.app ?? {} });
  const app = router ? appWithRouter(given?.app, router, engine) : (given as Scenario).app;
  const name = file ?? splitModulePath(flags.router ?? '').file;
  const appFile =
    input && !router ? input.appFile : lazyAppFile(app, `${parse(resolve(name)).name}-router`);
  const ignore = (flags.ignore ?? []).flatMap((text) => idsIn(text, app));
  const actions = (flags.action ?? []).map((text) => parseAction(text, app));
  const fuzz = {
    actions: [...(app.fuzz?.actions ?? []), ...actions],
    ignore: [...(app.fuzz?.ignore ?? []), ...ignore],
  };
  const options = { start: given?.start, api: flags.api, signal: interruption.signal };
  return { app: { ...app, fuzz }, appFile, name, engine, options };
}

function appWithRouter(given: App | undefined, { type, module }: CustomRouter, { info }: Engine) {
  const app = given ? withRouter(given, type, module) : generatedApp(type, module, info);
  if (!allNavigators(app).some(({ router }) => router === module)) {
    const suggestion = 'Give another --type, or leave the app out to have one generated.';
    throw new InputError({ message: `The app has no ${type} navigator.`, suggestion });
  }
  return app;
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

export function saveFindings<Result extends SearchResult>(result: Result, search: Search): Result {
  const findings = result.findings.map((finding) =>
    finding.status === 'unrepeatable'
      ? finding
      : trySaving(finding, () => saveFinding(finding, REPORTS_FOLDER, search.appFile())),
  );
  if (findings.some(({ status }) => status === 'disputed')) process.exitCode = EXIT.fault;
  return { ...result, findings };
}

export async function finishSearch(report: Report, { reporter }: SearchFlags, { options }: Search) {
  noteMissingImports();
  if (options.signal.aborted) process.exitCode ??= EXIT.interrupted;
  await writeReport(report, reporter);
}

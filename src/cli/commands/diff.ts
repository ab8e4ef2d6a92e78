import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import {
  findLibraryDifferences,
  saveLibraryDifferences,
} from '../../compare/against/fuzz-navigators.js';
import { diffApp } from '../../compare/app/diff-app.js';
import { saveScenario } from '../../compare/app/reproduction.js';
import { diffScenario, type ScenarioDiff } from '../../compare/diff-scenario.js';
import { diffFiles } from '../../compare/files/diff-files.js';
import type { Both } from '../../compare/lockstep.js';
import type { App } from '../../model/app.js';
import { DEFAULT_ENGINE, isExpoEngine, defaultEngineOf } from '../../model/engine-id.js';
import { InputError } from '../../model/problem.js';
import type { Scenario } from '../../model/scenario.js';
import type { Engine } from '../../model/session.js';
import { shellWord } from '../../model/words.js';
import { appReport } from '../../report/compare/app-report.js';
import { filesReport } from '../../report/compare/files-report.js';
import { fixReport } from '../../report/compare/fix-report.js';
import { scenarioReport } from '../../report/compare/scenario-report.js';
import type { Report } from '../../report/report.js';
import { terminalOf } from '../../report/terminal.js';
import { findScenarioFiles, hasScenarios, loadDocuments } from '../../scenario/index.js';
import { STOCK, withStockRouters } from '../../search/fuzz/fuzzed-engine.js';
import { isFolder } from '../../system/paths.js';
import { REPORTS_FOLDER } from '../../system/reports-folder.js';
import { exitOnInterrupt, interruptibly } from '../interrupt.js';
import { loadInput, type Input } from '../load-input.js';
import { openEngineWithProgress, printNote, withProgress } from '../progress.js';
import { isPrinted, reporterOption, type ReporterChoice } from '../reporter-option.js';
import { print, writeReport } from '../reporting.js';
import { parseEngineOrStock } from '../router-option.js';
import { trySaving } from '../try-saving.js';

interface Options {
  readonly from?: string;
  readonly to?: string;
  readonly verbose?: boolean;
  readonly fix?: boolean;
  readonly dryRun?: boolean;
  readonly reporter?: readonly ReporterChoice[];
}

const YAML = /\.ya?ml$/i;
const FOLDER = join(REPORTS_FOLDER, 'diff');

const EXAMPLES = `
Examples:
  navsim diff --to 7                        every button and gesture that the upgrade changes
  navsim diff --to 7 --fix --dry-run        the edits that fix them, as a patch
  navsim diff scenarios --from 6 --to 7     the first step at which each scenario differs
  navsim diff before.json after.json        two states, Redux dumps, snapshots or traces`;

export function define(command: Command): void {
  command
    .description('Show what differs between two versions of the library, or two saved states.')
    .argument(
      '[paths...]',
      "an app's folder or app file, scenarios and folders of them, or two JSON files",
      ['.'],
    )
    .option(
      '--from <id>',
      "the engine in use: 1 to 8, expo-54, a release, project or stock (default: the app's version)",
      parseEngineOrStock,
    )
    .option('--to <id>', 'the engine to compare it with', parseEngineOrStock)
    .option(
      '--fix',
      "edit the source in the app's folder, where a tested edit restores the old behaviour",
    )
    .option('--dry-run', 'with --fix, print the edits as a patch and write nothing')
    .option('--verbose', 'for an app, list the detours and the items to review too')
    .addOption(reporterOption())
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], options: Options) => {
      exitOnInterrupt();
      if (options.fix || options.dryRun) return fix(files, options);
      await writeReport(await compare(files, options), options.reporter);
    });
}

async function compare(paths: readonly string[], options: Options): Promise<Report> {
  const { from, to } = options;
  const [before = '', after, third] = paths;
  const mayBeSaved = after !== undefined && !third && !paths.some((path) => YAML.test(path));
  if (mayBeSaved && from === undefined && to === undefined) {
    return filesReport(diffFiles({ before, after }));
  }
  if (to === undefined && after === undefined && existsSync(join(before, 'package.json'))) {
    throw new InputError({
      message: 'Name the version to compare with, such as 7 or expo-55.',
      suggestion: `For example: navsim diff ${shellWord(before)} --to 7`,
    });
  }
  if (to === undefined) {
    throw new InputError({
      message: 'Name both engines to compare, or two JSON files and no engines.',
      suggestion: `For example: navsim diff ${shellWord(before)} --from ${from ?? 6} --to 7`,
    });
  }
  if (after === undefined && isAppFolder(before, options)) {
    const input = await loadInput(before);
    return compareApp(input, before, await openBoth(input.scenarios[0], before, to, from), options);
  }
  const files = findScenarioFiles(paths);
  const scenarios = loadAll(files, mayBeSaved && paths.every((path) => path.endsWith('.json')));
  const [first, second] = scenarios;
  const [file = ''] = files;
  const engines = await openBoth(first, before, to, from);
  if (first?.steps.length !== 0 || second) return compareScenarios(scenarios, engines);
  return compareApp({ scenarios: [first], appFile: () => file }, file, engines, options);
}

async function fix([folder = '', second]: readonly string[], options: Options): Promise<void> {
  const { from, to, dryRun, reporter = [] } = options;
  if (!options.fix || second !== undefined || !isFolder(folder) || to === undefined) {
    throw new InputError({
      message: options.fix
        ? "--fix needs the folder of one app's source, and the version to upgrade to."
        : '--dry-run goes with --fix.',
      suggestion: `For example: navsim diff . --to ${to ?? 7} --fix${dryRun ? ' --dry-run' : ''}`,
    });
  }
  const { scenarios, imported } = await loadInput(folder);
  if (!imported) throw new Error('A folder is imported.');
  const engines = await openBoth(scenarios[0], folder, to, from);
  const { fixFolder } = await import('../../fix/index.js');
  const result = await withProgress((onProgress) =>
    fixFolder(folder, imported, engines, { dryRun, onProgress }),
  );
  // No scenario is saved, since --fix writes nothing but the source.
  const report = fixReport(appReport(result.before, { path: folder, isFolder: true }), result);
  const { patch } = result;
  const hasDocument = reporter.some((one) => one.name !== 'pretty' && isPrinted(one));
  if (!patch || hasDocument) return writeReport(report, reporter);
  // Standard output is the patch alone, so that it can be piped to git apply.
  await print(patch);
  process.stderr.write(`${report.pretty(terminalOf(process.stderr))}\n`);
  await writeReport({ ...report, pretty: () => '' }, reporter);
}

/** With both versions given, a folder that holds scenarios stands for those. */
function isAppFolder(path: string, { from }: Options): boolean {
  if (!isFolder(path)) return false;
  if (!hasScenarios(path)) return true;
  const hasManifest = existsSync(join(path, 'package.json'));
  if (hasManifest && from !== undefined) {
    printNote(`Comparing the scenarios in ${path}. Leave out --from to compare the app's source.`);
  }
  return hasManifest && from === undefined;
}

async function openBoth(
  scenario: Scenario | undefined,
  path: string,
  to: string,
  from = scenario && versionOf(scenario.app),
): Promise<Both<Engine>> {
  if (from === undefined) {
    throw new InputError({
      message: `Name both engines to compare: nothing in ${path} says which version is in use.`,
      suggestion: `For example: navsim diff ${shellWord(path)} --from ${isExpoEngine(to) ? 'expo-54' : 6} --to ${to}`,
    });
  }
  const open = async (id: string, other: string) =>
    id === STOCK
      ? withStockRouters(await openEngineWithProgress(other === STOCK ? DEFAULT_ENGINE : other))
      : openEngineWithProgress(id, { app: scenario?.app });
  return { from: await open(from, to), to: await open(to, from) };
}

function versionOf(app: App): string | undefined {
  return (app.expoRouter ?? app.reactNavigation) === undefined
    ? undefined
    : defaultEngineOf({ app });
}

function loadAll(files: readonly string[], mayBeSaved: boolean): Scenario[] {
  try {
    return files.flatMap(loadDocuments);
  } catch (error) {
    if (!mayBeSaved || !(error instanceof InputError)) throw error;
    const suggestion = 'Leave out --from and --to if these are states, snapshots or traces.';
    throw new InputError(error.problems.slice(0, 1).map((problem) => ({ ...problem, suggestion })));
  }
}

async function compareApp(
  { scenarios: [scenario], imported, appFile }: Input,
  path: string,
  engines: Both<Engine>,
  { verbose }: Options,
): Promise<Report> {
  const diff = await withProgress((show) => diffApp(scenario, engines, show));
  let canSave = true;
  const differences = diff.differences.map((one) => {
    const save = () => saveScenario(one, diff.lockstep, { folder: FOLDER, appFile: appFile() });
    const file = canSave ? trySaving(undefined, save) : undefined;
    canSave = file !== undefined;
    return { ...one, file };
  });
  const found = await withProgress((show) => {
    show('Trying the library’s other calls');
    return findLibraryDifferences(scenario, engines);
  });
  const library =
    found && canSave
      ? trySaving(found, () => saveLibraryDifferences(found, join(FOLDER, 'library'), path))
      : found;
  return appReport(
    { ...diff, differences, library },
    { path, isFolder: Boolean(imported), verbose },
  );
}

async function compareScenarios(
  scenarios: readonly Scenario[],
  engines: Both<Engine>,
): Promise<Report> {
  const apps = scenarios.filter(({ steps }) => steps.length === 0);
  if (apps.length > 0) {
    throw new InputError({
      message: 'This has no steps, so it would be searched as an app, which is done one at a time.',
      suggestion: 'Give navsim diff a file that holds only this app.',
      at: apps[0]?.at,
    });
  }
  const diffs: ScenarioDiff[] = [];
  for (const scenario of scenarios)
    diffs.push(await diffScenario(scenario, engines, interruptibly));
  const skipped = diffs.filter((diff) => diff.status === 'skipped');
  if (skipped.length === diffs.length) {
    throw new InputError(
      skipped.map(({ scenario: { at }, reason }) => ({
        message: `This scenario ${reason}.`,
        suggestion: 'Choose other engines.',
        at,
      })),
    );
  }
  return scenarioReport(diffs, { from: engines.from.info, to: engines.to.info });
}

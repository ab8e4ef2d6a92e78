import { existsSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  BASELINE_FILE,
  readBaseline,
  readBaselineToUpdate,
  writeBaseline,
} from '../../lint/baseline.js';
import { DEFAULT_MIN_COVERAGE } from '../../lint/coverage.js';
import { check } from '../../lint/index.js';
import { folderOf, readInput } from '../../lint/input.js';
import type { CheckResult } from '../../lint/result.js';
import { suppressAll } from '../../lint/suppress.js';
import { InputError } from '../../model/problem.js';
import { listOf, shellWord } from '../../model/words.js';
import { checkReport } from '../../report/check/report.js';
import { missingFile } from '../../scenario/read-text.js';
import { addImportOptions, importOptionsOf, type ImportFlags } from '../import-options.js';
import { requireTerminal, startPlay } from '../interactive.js';
import { parseEngine } from '../options.js';
import { openEngineWithProgress, printNote, withProgress } from '../progress.js';
import { reporterOption, type ReporterChoice } from '../reporter-option.js';
import { writeReport } from '../reporting.js';

interface Flags extends ImportFlags {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly minCoverage: number;
  readonly play?: string;
  readonly engine?: string;
  readonly verbose?: boolean;
  readonly reporter?: readonly ReporterChoice[];
}

export function define(command: Command): void {
  command
    .description("Find navigation bugs in an app's source. The code is read, never run.")
    .argument('[path]', "the folder that holds the app's package.json, or an app file", '.')
    .option('--update-baseline', "accept today's findings, so that only new ones are reported")
    .option('--baseline <file>', `the baseline (default: ${BASELINE_FILE} in the app's folder)`)
    .option(
      '--min-coverage <percent>',
      'fail if less of the app than this was judged',
      parsePercent,
      DEFAULT_MIN_COVERAGE,
    )
    .addOption(
      new Option('--play <file:line>', 'step through that finding in the terminal UI').conflicts([
        'updateBaseline',
        'reporter',
      ]),
    )
    .option(
      '--engine <id>',
      "1 to 8, expo-54, a release or project (default: the app's major or SDK)",
      parseEngine,
    )
    .option('--verbose', 'list everything that was not judged');
  addImportOptions(command)
    .addOption(reporterOption())
    .addHelpText(
      'after',
      '\nExample:\n  navsim check\n  navsim check apps/mobile --update-baseline',
    )
    .action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const { updateBaseline, minCoverage, verbose } = flags;
  if (flags.play !== undefined) requireTerminal('check --play', 'navsim check --reporter html');
  const baselineFile = flags.baseline ?? join(folderOf(path), BASELINE_FILE);
  if (flags.baseline !== undefined && !updateBaseline && !existsSync(baselineFile)) {
    throw new InputError(missingFile(baselineFile));
  }
  const baseline = (updateBaseline ? readBaselineToUpdate : readBaseline)(baselineFile);
  const engine =
    flags.engine === undefined
      ? undefined
      : await openEngineWithProgress(flags.engine, { simulate: true });
  let result = await withProgress((onProgress) => {
    onProgress(`Reading ${path}`);
    return check(readInput(path, { ...importOptionsOf(flags), onProgress }), {
      engine,
      baseline,
      minCoverage,
      onProgress,
      onFetch: printNote,
    });
  });
  if (flags.play !== undefined) return play(result, flags.play, path);
  let baselineWritten: number | undefined;
  if (updateBaseline) {
    const updated = suppressAll(result, baseline);
    writeBaseline(baselineFile, updated.baseline);
    [result, baselineWritten] = [updated.result, updated.baseline.length];
  }
  const command = commandFor(path, flags);
  const report = checkReport(result, { command, baselineFile, baselineWritten, verbose });
  await writeReport(report, flags.reporter);
}

function parsePercent(text: string): number {
  const percent = /^\d+(\.\d+)?%?$/.test(text.trim()) ? parseFloat(text) : NaN;
  if (percent <= 100) return percent;
  throw new InvalidArgumentError('Give a percentage from 0 to 100.');
}

/** With the flags that change what is found. */
function commandFor(path: string, { platform, engine, wrapper, navigator }: Flags): string {
  const named = (flag: string, kinds: ReadonlyMap<string, string> = new Map()) =>
    [...kinds].flatMap(([name, kind]) => [flag, `${name}=${kind}`]);
  const words = [
    ...(path === '.' ? [] : [path]),
    ...(platform === 'ios' ? [] : ['--platform', platform]),
    ...(engine === undefined ? [] : ['--engine', engine]),
    ...named('--wrapper', wrapper),
    ...named('--navigator', navigator),
  ];
  return ['navsim check', ...words.map(shellWord)].join(' ');
}

/** Takes a place as the report prints it, or from the app's folder, or just its end. */
async function play({ findings, suppressed }: CheckResult, place: string, path: string) {
  const wanted = normalize(place.replace(/(:\d+)(:\d+)?:?$/, '$1'));
  const scenarios = [...findings, ...suppressed]
    .filter(({ at }) => join('/', `${at.file}:${at.line}`).endsWith(join('/', wanted)))
    .flatMap(({ scenario }) => scenario ?? []);
  if (scenarios.length === 0) {
    const sources = findings.map(({ source }) => source);
    throw new InputError({
      message: `There is no finding at ${place}.`,
      suggestion: sources.length > 0 ? `Choose from ${listOf(sources, 'or')}.` : undefined,
    });
  }
  await startPlay({ file: path, scenarios });
}

import type { Command } from 'commander';
import { bisect, type TriedRelease, type Registry } from '../../compare/bisect.js';
import { openEngine } from '../../engines/index.js';
import { listExpoReleases, listPublishedReleases } from '../../engines/releases/published.js';
import { bisectReport, renderAttempt } from '../../report/compare/bisect-report.js';
import { terminalOf } from '../../report/terminal.js';
import { loadScenarios } from '../../scenario/index.js';
import { exitOnInterrupt } from '../interrupt.js';
import { parseEngine } from '../options.js';
import { withProgress } from '../progress.js';
import { reporterOption, type ReporterChoice } from '../reporter-option.js';
import { writeReport } from '../reporting.js';

interface Options {
  readonly good: string;
  readonly bad: string;
  readonly reporter?: readonly ReporterChoice[];
}

export function define(command: Command): void {
  command
    .description('Find the first published release on which a scenario fails.')
    .argument('<scenario>', 'a scenario file')
    .requiredOption('--good <release>', 'a release on which it passes', parseEngine)
    .requiredOption('--bad <release>', 'a later release on which it fails', parseEngine)
    .addOption(reporterOption())
    .addHelpText('after', '\nExample:\n  navsim bisect regression.yaml --good 7.0.0 --bad 7.0.4')
    .action(run);
}

async function run(file: string, { good, bad, reporter }: Options): Promise<void> {
  exitOnInterrupt();
  const scenarios = loadScenarios(file);
  const registry: Registry = {
    open: (id: string) => withProgress((onProgress) => openEngine(id, { onProgress })),
    list: (range, family) => (family ? listExpoReleases(range) : listPublishedReleases(range)),
  };
  const onAttempt = (attempt: TriedRelease, left?: number) =>
    process.stderr.write(`${renderAttempt(attempt, left, terminalOf(process.stderr))}\n`);
  const bisection = await bisect(scenarios, registry, { good, bad, onAttempt });
  await writeReport(bisectReport(bisection), reporter);
}

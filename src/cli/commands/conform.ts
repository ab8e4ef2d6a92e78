import type { Command } from 'commander';
import { prepareRouterCheck } from '../../conform/router.js';
import { prepareMatrix } from '../../conform/versions.js';
import { DEFAULT_ENGINE, MAJORS } from '../../model/engine-id.js';
import { InputError } from '../../model/problem.js';
import type { Engine } from '../../model/session.js';
import { routerReport } from '../../report/conform/router.js';
import { versionsReport } from '../../report/conform/versions.js';
import type { Report } from '../../report/report.js';
import { exitOnInterrupt, interruptibly } from '../interrupt.js';
import { parseEngines } from '../options.js';
import { openEngineWithProgress } from '../progress.js';
import { reporterOption, type ReporterChoice } from '../reporter-option.js';
import { writeReport } from '../reporting.js';
import {
  addRouterOptions,
  customRouterOf,
  noteMissingImports,
  type RouterFlags,
} from '../router-option.js';

interface Options extends RouterFlags {
  readonly engine?: readonly string[];
  readonly reporter?: readonly ReporterChoice[];
}

export function define(command: Command): void {
  command
    .description(
      'Print which standard behaviours hold on which version. With --router, check a custom ' +
        'router against the stock one, and against the router contract.',
    )
    .option(
      '--engine <ids>',
      `1 to 8, an SDK, a release, project, all, or expo for every SDK, with commas between (default: all, or ${DEFAULT_ENGINE} with --router)`,
      parseEngines,
    );
  addRouterOptions(command)
    .addOption(reporterOption())
    .addHelpText(
      'after',
      '\nExamples:\n  navsim conform --engine 6,7\n  navsim conform --router my-router.ts --type stack',
    )
    .action(async (options: Options) => {
      exitOnInterrupt();
      await writeReport(await conform(options), options.reporter);
    });
}

async function conform(options: Options): Promise<Report> {
  const { engine, router: file = '' } = options;
  const router = customRouterOf(options);
  if (!router) {
    return versionsReport(interruptibly(await prepareMatrix(await openAll(engine ?? MAJORS))));
  }
  const results = [];
  for (const opened of await openAll(engine ?? [DEFAULT_ENGINE])) {
    results.push(interruptibly(await prepareRouterCheck(router, opened)));
  }
  if (results.every(({ skipped }) => skipped)) {
    throw new InputError({
      message: `${results[0]?.skipped}.`,
      suggestion: 'Choose another version with --engine.',
    });
  }
  noteMissingImports();
  return routerReport(file, router.type, results);
}

async function openAll(ids: readonly string[]): Promise<Engine[]> {
  const engines = [];
  for (const id of ids) engines.push(await openEngineWithProgress(id));
  return engines;
}

import type { Command } from 'commander';
import { DEFAULT_ENGINE, defaultEngineOf, PROJECT_ENGINE } from '../../model/engine-id.js';
import { distinctBy } from '../../model/lists.js';
import { isExpoApp } from '../../model/routes.js';
import { InputError, type Problem } from '../../model/problem.js';
import type { Scenario } from '../../model/scenario.js';
import type { Engine } from '../../model/session.js';
import type { Trace } from '../../model/trace.js';
import { wholeList } from '../../model/words.js';
import { runReport } from '../../report/run-report.js';
import { replay, skippedTrace } from '../../run/index.js';
import { findScenarioFiles, loadScenarios } from '../../scenario/index.js';
import { exitOnInterrupt, interruptibly } from '../interrupt.js';
import { parseEngines } from '../options.js';
import { openEngineWithProgress, printNote } from '../progress.js';
import { reporterOption, type ReporterChoice } from '../reporter-option.js';
import { writeReport } from '../reporting.js';

interface Options {
  readonly engine?: readonly string[];
  readonly simulate?: boolean;
  readonly watch?: boolean;
  readonly snapshot?: boolean;
  readonly update?: boolean;
  readonly verbose?: boolean;
  readonly reporter?: readonly ReporterChoice[];
}

export function define(command: Command): void {
  command
    .description('Replay scenarios on the real library, explain each step and check the result.')
    .argument('<paths...>', 'scenario files, folders or globs')
    .option(
      '--engine <ids>',
      "in place of each scenario's engines: 1 to 8, expo-54, a release, project, all or expo, with commas between",
      parseEngines,
    )
    .option('--simulate', 'use the fast simulator for the bundled 5 to 8')
    .option('--watch', 'run again whenever a file changes')
    .option('--snapshot', 'compare each trace with the one stored beside its scenario, or store it')
    .option('--update', 'rewrite the stored traces; implies --snapshot')
    .option('--verbose', 'show every step of every scenario, with the state after it')
    .addOption(reporterOption())
    .addHelpText('after', '\nExample:\n  navsim run navsim.yaml --engine 6,7')
    .action(async (paths: string[], options: Options) => {
      exitOnInterrupt();
      if (!options.watch) return run(paths, options);
      const { watch } = await import('../watch.js');
      return watch(paths, () => run(paths, options));
    });
}

async function run(paths: readonly string[], options: Options): Promise<void> {
  const scenarios = interruptibly(() => loadAll(paths));
  const { traces, seconds } = await replayAll(scenarios, options);
  if (options.simulate) noteRealEngines(traces);
  const { snapshot, update = false, verbose } = options;
  const reportOf = (judged: readonly Trace[]) => runReport(judged, { verbose }, seconds);
  const report =
    snapshot || update
      ? (await import('../snapshots.js')).reportWithSnapshots(traces, update, reportOf)
      : reportOf(traces);
  await writeReport(report, options.reporter);
}

function loadAll(paths: readonly string[]): Scenario[] {
  const problems: Problem[] = [];
  const attempt = <Item>(read: () => Item[]): Item[] => {
    try {
      return read();
    } catch (error) {
      problems.push(...problemsOf(error));
      return [];
    }
  };
  const found = attempt(() => findScenarioFiles(paths));
  // After a bad path the good ones are still read, so that their errors are shown with it.
  const files =
    problems.length === 0
      ? found
      : paths.flatMap((path) => attempt(() => findScenarioFiles([path])));
  const scenarios = files.flatMap((file) => attempt(() => loadScenarios(file)));
  refuse(problems);
  return scenarios;
}

async function replayAll(scenarios: readonly Scenario[], options: Options) {
  const engines = new Map<string, Promise<Engine>>();
  const traces: Trace[] = [];
  // Kept apart from the traces, which are the same on every run.
  const seconds: number[] = [];
  const problems: Problem[] = [];
  for (const scenario of scenarios) {
    const { app } = scenario;
    const usual = isExpoApp(app) ? defaultEngineOf({ app }) : DEFAULT_ENGINE;
    for (const id of options.engine ?? scenario.engines ?? [usual]) {
      // A project may have both libraries installed.
      const key = id === PROJECT_ENGINE || options.simulate ? `${id} ${isExpoApp(app)}` : id;
      // Expo Router's simulator is for searches, and does not keep the order of events.
      const simulate = options.simulate && !isExpoApp(app);
      const opening = engines.get(key) ?? openEngineWithProgress(id, { simulate, app });
      engines.set(key, opening);
      try {
        const engine = await opening;
        const started = process.uptime();
        traces.push(await replayOn(engine, scenario));
        seconds.push(process.uptime() - started);
      } catch (error) {
        problems.push(...problemsOf(error));
      }
    }
  }
  refuse(problems);
  return { traces, seconds };
}

function noteRealEngines(traces: readonly Trace[]): void {
  const real = traces.filter(
    ({ engine, status }) => engine.kind === 'real' && status !== 'skipped',
  );
  const ids = [...new Set(real.map(({ engine }) => engine.id))];
  if (ids.length === 0) return;
  printNote(`--simulate is ignored on ${wholeList(ids)}: it works only on the engines 5 to 8.`);
}

async function replayOn(engine: Engine, scenario: Scenario): Promise<Trace> {
  const skipped = skippedTrace(scenario, engine.info);
  if (skipped) return skipped;
  const loaded = await engine.load(scenario.app);
  return interruptibly(() => replay(scenario, loaded));
}

function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  throw error;
}

/** An error in an app file or a router is met once for each scenario that uses it. */
function refuse(problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  throw new InputError(distinctBy(problems, ({ at, message }) => JSON.stringify([at, message])));
}

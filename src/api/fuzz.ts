import { openEngine } from '../engines/index.js';
import type { Start } from '../model/scenario.js';
import type { LoadedApp } from '../model/session.js';
import { stepsJson } from '../report/search/findings.js';
import { fuzzReport } from '../report/search/fuzz-report.js';
import { PLAIN } from '../report/terminal.js';
import { fuzz, MOST_RUNS, MOST_STEPS } from '../search/fuzz/fuzz.js';
import { checkCount, checkOptions } from './arguments.js';
import type { FuzzOptions, FuzzResult, Step } from './types.js';

export interface Fuzzable {
  readonly file: string;
  readonly loaded: LoadedApp;
  readonly start: Start | undefined;
}

export async function fuzzApp(
  { file, loaded, start }: Fuzzable,
  options: FuzzOptions,
): Promise<FuzzResult> {
  checkOptions(options, ['seed', 'runs', 'steps', 'api']);
  checkCount('seed', options.seed, 0, Number.MAX_SAFE_INTEGER);
  checkCount('runs', options.runs, 1, MOST_RUNS);
  checkCount('steps', options.steps, 1, MOST_STEPS);
  const engine = await openEngine(loaded.engine.id, { simulate: true, app: loaded.app });
  const result = await fuzz(loaded.app, engine, { ...options, start, simulate: true });
  const report = fuzzReport(result, file).pretty(PLAIN);
  // That is a fault in navsim, and must not pass for one in the app.
  if (result.findings.some(({ status }) => status === 'disputed')) throw new Error(report);
  return {
    seed: result.seed,
    actions: result.actions,
    findings: result.findings.map((finding) => ({
      invariant: finding.invariant,
      message: finding.message,
      steps: stepsJson(finding) as Step[],
    })),
    unreached: result.coverage.screens.missed.map(({ name }) => name),
    report,
  };
}

import type { Scenario } from '../model/scenario.js';
import type { Engine, EngineInfo, LoadedApp } from '../model/session.js';
import { whyUnsupported } from '../model/support.js';
import type { Trace } from '../model/trace.js';
import { startTracing } from './tracing.js';

export interface RunOptions {
  /** Run the steps that follow a failure too. */
  readonly keepGoing?: boolean;
}

/** Rejects with an InputError if the app's router or reducer cannot be loaded. */
export async function runScenario(
  scenario: Scenario,
  engine: Engine,
  options?: RunOptions,
): Promise<Trace> {
  return (
    skippedTrace(scenario, engine.info) ??
    replay(scenario, await engine.load(scenario.app), options)
  );
}

/** The trace of a scenario that needs what the engine lacks. Undefined if it can run. */
export function skippedTrace(scenario: Scenario, engine: EngineInfo): Trace | undefined {
  const reason = whyUnsupported(scenario, engine);
  if (reason === undefined) return undefined;
  return { ...headOf(scenario, engine), status: 'skipped', reason, frames: [] };
}

export function replay(scenario: Scenario, loaded: LoadedApp, options: RunOptions = {}): Trace {
  const tracing = startTracing(loaded, scenario);
  const { frames } = tracing;
  let failed = frames.some(({ failures }) => failures.length > 0);
  try {
    for (const step of scenario.steps) {
      if (failed && !options.keepGoing) break;
      if (tracing.step(step).failures.length > 0) failed = true;
    }
  } finally {
    tracing.close();
  }
  return { ...headOf(scenario, loaded.engine), status: failed ? 'failed' : 'passed', frames };
}

function headOf({ name, at }: Scenario, engine: EngineInfo) {
  return { scenario: name, ...(at && { at }), engine };
}

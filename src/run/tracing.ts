import { createChecker, stepFailures } from '../checks/index.js';
import { allButtons } from '../model/app.js';
import type { Expectation } from '../model/expectation.js';
import type { Scenario, Step } from '../model/scenario.js';
import { forEngine, type LoadedApp, type Session } from '../model/session.js';
import type { Failure, Frame } from '../model/trace.js';
import { nameAdvice } from './advice.js';
import { FrameWriter } from './frames.js';
import { KeyNames } from './keys.js';
import { launchWarnings, stepWarnings } from './warnings.js';

export interface Tracing {
  readonly session: Session;
  /** The launch, and then one for each step so far. */
  readonly frames: readonly Frame[];
  /** May be called after a failure too. */
  step(step: Step): Frame;
  close(): void;
}

/** Starts the scenario's app, and leaves the steps to the caller. */
export function startTracing(loaded: LoadedApp, scenario: Scenario): Tracing {
  const { app, engine } = loaded;
  const keys = new KeyNames();
  keys.keepWritten([scenario.start?.state, allButtons(app).map(({ steps }) => steps)]);
  for (const { action } of scenario.steps) keys.keepWritten(action);

  const session = loaded.start(scenario.start);
  const checker = createChecker(app, engine);
  const writer = new FrameWriter(session, engine, keys);
  let result = session.launch;
  let violations = checker.check(session, result);

  const failuresOf = (expect: readonly Expectation[]): Failure[] =>
    stepFailures([...expect], engine, session, result, violations, app).map(withAdvice);

  function withAdvice(failure: Failure): Failure {
    const call = result.calls.at(-1);
    if (failure.matcher !== 'outcome' || call?.outcome !== 'unhandled') return failure;
    const suggestion = nameAdvice(call, app, session.flags, engine) ?? failure.suggestion;
    return { ...failure, suggestion };
  }

  /** The outcome and the violations were judged with the step before, unless it asks again. */
  function recheck({ expect }: Step): Failure[] {
    const asks = (matcher: 'outcome' | 'violates') =>
      forEngine(expect, engine).some((one) => one[matcher] !== undefined);
    return failuresOf(expect).filter(({ matcher }) =>
      matcher === 'outcome' || matcher === 'violates' ? asks(matcher) : true,
    );
  }

  // A first step of `expect` alone speaks for the launch, so it may allow a broken start.
  const launchIsDeferred = scenario.steps[0] !== undefined && !scenario.steps[0].action;
  const failures = launchIsDeferred ? [] : failuresOf([]).map((one) => atLaunch(one, scenario));
  const warnings = launchWarnings(loaded, scenario.start, result, scenario.at);
  const frames = [writer.write(undefined, result, { violations, failures, warnings })];

  function step(next: Step): Frame {
    const { action } = next;
    if (action) {
      keys.keepWritten(action);
      result = session.perform(action);
      violations = checker.check(session, result);
    }
    const judgesAll = action !== undefined || (launchIsDeferred && frames.length === 1);
    const failures = judgesAll ? failuresOf(next.expect) : recheck(next);
    const warnings = action && stepWarnings(loaded, next, result, session.tree());
    const frame = writer.write(next, action && result, { violations, failures, warnings });
    frames.push(frame);
    return frame;
  }

  return { session, frames, step, close: () => session.close() };
}

function atLaunch(failure: Failure, { at }: Scenario): Failure {
  if (failure.matcher !== 'outcome') return { ...failure, at };
  return {
    ...failure,
    message: 'The app could not start.',
    suggestion: `If that is intended, make the first step \`expect: { outcome: ${failure.actual} }\`.`,
    at,
  };
}

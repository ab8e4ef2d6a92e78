import { isFailingOutcome, type Outcome } from '../model/action.js';
import type { App } from '../model/app.js';
import type { ActionResult } from '../model/action-result.js';
import type { Expectation } from '../model/expectation.js';
import { forEngine, type AppView, type EngineInfo } from '../model/session.js';
import type { Failure, Violation } from '../model/trace.js';
import { match, matchOutcome } from './matchers.js';

const UNEXPECTED: Readonly<Partial<Record<Outcome, string>>> = {
  unhandled: 'No navigator handled the action.',
  unavailable: 'The step is not available here.',
  threw: 'The step threw an error.',
};

/** Everything that fails a step: its outcome, then its violations, then its matchers. */
export function stepFailures(
  expect: readonly Expectation[],
  engine: EngineInfo,
  view: AppView,
  result: ActionResult,
  violations: readonly Violation[],
  app: App,
): Failure[] {
  const applicable = forEngine(expect, engine);
  return [
    ...outcomeFailures(applicable, result),
    ...violationFailures(applicable, violations),
    ...applicable.flatMap((expectation) => match(expectation, view, result, app)),
  ];
}

function outcomeFailures(expect: readonly Expectation[], result: ActionResult): Failure[] {
  if (expect.some(({ outcome }) => outcome !== undefined)) {
    return expect.flatMap((expectation) => matchOutcome(expectation, result) ?? []);
  }
  const { outcome } = result;
  if (!isFailingOutcome(outcome)) return [];
  const message = UNEXPECTED[outcome] ?? outcome;
  const suggestion = `If that is intended, add \`expect: { outcome: ${outcome} }\`.`;
  return [{ matcher: 'outcome', message, expected: 'handled', actual: outcome, suggestion }];
}

function violationFailures(
  expect: readonly Expectation[],
  violations: readonly Violation[],
): Failure[] {
  const found = violations.map(({ invariant }) => invariant);
  const unexpected = violations
    .filter(({ invariant }) => !expect.some(({ violates }) => violates?.includes(invariant)))
    .map(({ invariant, kind, message, meaning }): Failure => {
      const title = kind === 'rule' ? `the rule "${invariant}"` : invariant;
      return { matcher: 'violates', message: `Breaks ${title}: ${message}`, suggestion: meaning };
    });
  const missing = expect.flatMap(({ violates = [], at }) =>
    violates
      .filter((invariant) => !found.includes(invariant))
      .map((invariant): Failure => ({
        matcher: 'violates',
        message: `The step was expected to break "${invariant}", which holds.`,
        expected: violates.join(', '),
        actual: found.join(', ') || 'nothing broken',
        at: at?.violates,
      })),
  );
  return [...unexpected, ...missing];
}

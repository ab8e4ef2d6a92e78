import { isFailingOutcome, type Action } from '../../model/action.js';
import type { Matchers } from '../../model/expectation.js';
import type { Scenario, Step } from '../../model/scenario.js';
import type { Frame, Trace } from '../../model/trace.js';
import { splitColdStart } from '../../moves/cold-start.js';
import { replay } from '../../run/index.js';
import type { SearchContext } from '../context.js';

export interface ReplayedScenario {
  readonly scenario: Scenario;
  readonly trace: Trace;
}

export interface ScenarioOutline {
  readonly name: string;
  readonly actions: readonly Action[];
  /** For the last step. */
  readonly expect?: Matchers;
  /** Whether the last step's outcome is what is wrong, and so must not be excused. */
  readonly blamesOutcome?: boolean;
  /** Whether a replay's last frame shows what the outline is about. */
  isShownBy(frame: Frame): boolean;
}

/**
 * Makes moves into a scenario whose steps pass, up to the last. It waits between them only if that
 * matters, and expects the odd outcomes and ignored violations of earlier steps.
 */
export function toScenario(context: SearchContext, outline: ScenarioOutline): ReplayedScenario {
  const { app, loaded, pause, ignored } = context;
  const { name, expect } = outline;
  const { start, actions } = splitColdStart(outline.actions, context.start);
  const head = { name, engines: [loaded.engine.id], app, ...(start && { start }) };
  const stepsFor = (moves: readonly Action[]): Step[] =>
    moves.map((action, position) => ({
      action,
      expect: expect && position === moves.length - 1 ? [expect] : [],
    }));
  const framesOf = (steps: readonly Step[]) =>
    replay({ ...head, steps }, loaded, { keepGoing: true }).frames;
  const shows = (moves: readonly Action[]) => {
    const last = framesOf(stepsFor(moves)).at(-1);
    return last !== undefined && outline.isShownBy(last);
  };

  let moves = actions;
  if (pause && !shows(moves)) {
    moves = actions.flatMap((action) => [pause, action]);
    for (let position = moves.length - 2; position >= 0; position -= 2) {
      if (shows(moves.toSpliced(position, 1))) moves = moves.toSpliced(position, 1);
    }
  }

  const plain = stepsFor(moves);
  const [launch, ...frames] = framesOf(plain);
  const excuses = (frame: Frame | undefined, keepsOutcome: boolean): Matchers[] => {
    const violates = frame?.violations.map((one) => one.invariant).filter((id) => ignored.has(id));
    const outcome = frame && !keepsOutcome && isFailingOutcome(frame.outcome) && frame.outcome;
    const matchers = { ...(outcome && { outcome }), ...(violates?.length && { violates }) };
    return Object.keys(matchers).length > 0 ? [matchers] : [];
  };
  const steps = plain.map((step, position): Step => {
    const frame = frames[position];
    const isLast = position === plain.length - 1;
    const keepsOutcome = isLast && (outline.blamesOutcome || frame?.outcome === 'threw');
    const matchers = [...excuses(frame, keepsOutcome), ...step.expect];
    return { ...step, expect: matchers.length > 0 ? [Object.assign({}, ...matchers)] : [] };
  });
  const atLaunch = excuses(launch, true);
  if (expect && actions.length === 0) atLaunch.push(expect);
  const scenario = { ...head, steps: atLaunch[0] ? [{ expect: atLaunch }, ...steps] : steps };
  return { scenario, trace: replay(scenario, loaded) };
}

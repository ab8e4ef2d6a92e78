import type { App } from '../model/app.js';
import type { Scenario, Step } from '../model/scenario.js';
import { forEngine, type Engine } from '../model/session.js';
import { whyUnsupported } from '../model/support.js';
import type { Failure, Frame, Trace } from '../model/trace.js';
import { replay } from '../run/index.js';
import type { Behaviour } from './catalogue.js';

export interface Observation {
  readonly verdict: 'holds' | 'differs' | 'absent';
  /** What happens instead, or what the version lacks. */
  readonly note?: string;
  /** Up to the step that went otherwise. */
  readonly trace?: Trace;
}

/** Loads what a behaviour needs. Running it is then synchronous, and so can be interrupted. */
export async function prepare(
  behaviour: Behaviour,
  engine: Engine,
  adapt = (app: App) => app,
): Promise<() => Observation> {
  const [scenario] = forEngine(behaviour.scenarios, engine.info);
  const lack = scenario
    ? whyUnsupported(scenario, engine.info)
    : 'this version has no such feature';
  if (!scenario || lack) return () => ({ verdict: 'absent', note: lack });
  const loaded = await engine.load(adapt(scenario.app));
  return () => judge(scenario, replay(scenario, loaded, { keepGoing: true }));
}

/** A behaviour is judged by what it states, and by nothing else. */
function judge(scenario: Scenario, whole: Trace): Observation {
  const frames: Frame[] = [];
  for (const [number, frame] of whole.frames.entries()) {
    const step = scenario.steps[number - 1];
    const failures = frame.failures.filter((failure) => counts(failure, frame, step));
    frames.push({ ...frame, failures });
    if (failures.length === 0) continue;
    const trace: Trace = { ...whole, status: 'failed', frames };
    if (frame.outcome !== 'unavailable') {
      return { verdict: 'differs', note: describe(frame, failures), trace };
    }
    const note = `\`${frame.action?.verb}\` is not available`;
    return { verdict: 'absent', note, trace: { ...trace, status: 'skipped', reason: note } };
  }
  return { verdict: 'holds', trace: { ...whole, status: 'passed', frames } };
}

/** 1 to 4 call a step that changes nothing unhandled, which is beside any statement's point. */
function counts({ matcher }: Failure, { outcome }: Frame, step: Step | undefined): boolean {
  if (matcher === 'violates') return false;
  if (matcher !== 'outcome' || outcome !== 'unhandled') return true;
  return step?.expect.some((expectation) => expectation.outcome !== undefined) ?? false;
}

function describe(frame: Frame, failures: readonly Failure[]): string {
  if (frame.outcome === 'threw') return frame.explanation;
  const facts = failures.flatMap((failure) => factOf(failure, frame) ?? []);
  if (facts.length === 0 || frame.outcome === 'exited') {
    facts.unshift(frame.outcome === 'exited' ? 'the app exits' : `the action is ${frame.outcome}`);
  }
  if (frame.violations.some(({ invariant }) => invariant === 'declared-screens')) {
    facts.push('`declared-screens` is broken');
  }
  return [...new Set(facts)].join('; ');
}

function factOf({ matcher, actual, message }: Failure, frame: Frame): string | undefined {
  switch (matcher) {
    case 'outcome':
      return undefined;
    case 'shape':
    case 'present':
    case 'absent':
      return `the state is \`${frame.shape}\``;
    case 'focused':
    case 'file':
      return `the focus is on \`${actual}\``;
    case 'params':
    case 'events':
      return `the ${matcher} are \`${actual}\``;
    case 'mounted':
      return `the mounted screens are \`${actual}\``;
    default:
      return message;
  }
}

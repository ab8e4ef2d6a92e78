import { CONTAINER_REF, isTargetCall, type Action, type TargetCall } from '../../model/action.js';
import { bareCall, type App } from '../../model/app.js';
import { printAction } from '../../scenario/index.js';
import type { Comparison, Lockstep, StepResult, ActionPath } from '../lockstep.js';
import { appEditFor } from './option-fixes.js';
import { withCall, withSteps } from './replace-steps.js';
import { codeOf } from './print-call.js';
import { asPopTo, rewritesOf } from './call-rewrites.js';
import type { Cause } from './known-causes.js';
import { handlerOf, type Blame, type HandlerCall } from './blame-call.js';

/** A change that was run on the `to` engine, and gave the result of the `from` engine. */
export interface Fix {
  readonly advice: string;
  /** The rewritten calls, each as a line of YAML. None where the fix is to the app's setup. */
  readonly steps: readonly string[];
}

export interface FixRequest extends Blame {
  /** Up to the state in which the engines still agreed. */
  readonly path: ActionPath;
  /** Absent for the launch. */
  readonly action: Action | undefined;
  /** Of the whole step. */
  readonly whole: Comparison;
  readonly cause: Cause;
}

interface Rewrite {
  readonly call: TargetCall;
  readonly source: string | undefined;
  readonly popToWorks: boolean;
}

export async function findFix(request: FixRequest, lockstep: Lockstep): Promise<Fix | undefined> {
  // Nobody wants back what a double tap did.
  if ((request.action?.times ?? 1) > 1) return undefined;
  const { action, blamed } = request;
  const rewrites =
    action && !blamed.effect
      ? rewriteHandler(request, action, lockstep)
      : await rewriteEffect(request, lockstep);
  const calls = rewrites && describeRewrites(rewrites, blamed, lockstep);
  const setup = await fixSetup(request, lockstep);
  if (!calls || !setup) return calls ?? setup;
  const alternative = setup.advice.replace(/^./, (first) => first.toLowerCase());
  return { ...calls, advice: `${calls.advice} Or ${alternative}` };
}

/** Goes through the handler from the blamed call on, since a later call may need a fix too. */
function rewriteHandler(
  request: FixRequest,
  action: Action,
  lockstep: Lockstep,
): Rewrite[] | undefined {
  const { path, handler, blamed, whole } = request;
  const run = (side: 'from' | 'to', some: readonly HandlerCall[]) =>
    lockstep.resultAt(side, path, handlerOf(some, action));
  const fixed = handler.slice(0, handler.indexOf(blamed));
  const rewrites: Rewrite[] = [];
  for (const made of handler.slice(fixed.length)) {
    const wanted =
      made === handler.at(-1) ? whole.from : run('from', handler.slice(0, fixed.length + 1));
    const restores = (call: Action) =>
      lockstep.judge(wanted, run('to', [...fixed, { ...made, call }])).agrees;
    if (made !== blamed && restores(made.call)) {
      fixed.push(made);
      continue;
    }
    const [call, popTo] = firstPassing(candidatesFor(made, wanted, lockstep), restores);
    if (!call) return undefined;
    rewrites.push({ call, source: made.call.source, popToWorks: popTo !== undefined });
    fixed.push({ ...made, call });
  }
  return rewrites;
}

/** An effect's call cannot be made from outside, so each candidate is tried in a copy of the app. */
async function rewriteEffect(request: FixRequest, lockstep: Lockstep) {
  const { call: step } = request.blamed;
  for (const call of candidatesFor(request.blamed, request.whole.from, lockstep).flat()) {
    const app = withSteps(lockstep.app, (one) => (one === step ? withCall(step, call) : one));
    if (await restoresResult(app, request, lockstep)) {
      return [{ call, source: step.source, popToWorks: false }];
    }
  }
  return undefined;
}

/** Each rewrite, followed by the same as `popTo` if it has such a form. */
function candidatesFor({ call, caller }: HandlerCall, wanted: StepResult, { versions }: Lockstep) {
  const original = bareCall(call);
  if (!isTargetCall(original)) return [];
  return rewritesOf(original, { versions, caller, wanted }).map((one) =>
    [one, asPopTo(one)].filter((form) => form !== undefined),
  );
}

function firstPassing(groups: readonly TargetCall[][], test: (call: Action) => boolean) {
  for (const group of groups) {
    const passing = group.filter(test);
    if (passing.length > 0) return passing;
  }
  return [];
}

function describeRewrites(rewrites: Rewrite[], blamed: HandlerCall, lockstep: Lockstep): Fix {
  const code = rewrites
    .map(({ call, source }, position) => {
      const where = position > 0 && source !== undefined ? ` at ${source}` : '';
      return codeOf(call, lockstep.versions.to) + where;
    })
    .join(', and then ');
  // popTo comes second: where the screen is not in the stack, it replaces the current one.
  const alternative = rewrites.every((one) => one.popToWorks)
    ? ' popTo works too, if the screen is always in the stack.'
    : '';
  // In an app's code, a call on the ref often goes through a `navigate(name, params)` of its own.
  const mayBeWrapped =
    blamed.caller === CONTAINER_REF &&
    rewrites.some(({ call, source }) => source !== undefined && (call.pop || call.merge));
  const caveat = mayBeWrapped ? ' If the line calls a wrapper, make that pass the options on.' : '';
  return {
    advice: `Write ${code}.${caveat}${alternative}`,
    steps: rewrites.map(({ call }) => printAction(call)),
  };
}

async function fixSetup(request: FixRequest, lockstep: Lockstep): Promise<Fix | undefined> {
  const edit = appEditFor(request.cause, lockstep.app, request.comparison, lockstep.versions);
  const works = edit && (await restoresResult(edit.app, request, lockstep));
  return works ? { advice: edit.advice, steps: [] } : undefined;
}

async function restoresResult(app: App, { path, action, whole }: FixRequest, lockstep: Lockstep) {
  const fixed = await lockstep.withFixedApp(app);
  return lockstep.judge(whole.from, fixed.resultAt('to', path, action)).agrees;
}

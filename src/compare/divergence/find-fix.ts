import { CONTAINER_REF, isTargetCall, type Action, type TargetCall } from '../../model/action.js';
import { bareCall } from '../../model/app.js';
import { printAction } from '../../scenario/index.js';
import { stepsOf } from '../../moves/path.js';
import {
  stepResultOf,
  type Comparison,
  type Lockstep,
  type StepResult,
  type ActionPath,
} from '../lockstep.js';
import { appEditFor } from './option-fixes.js';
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
  readonly action: Action;
  /** Of the whole step. */
  readonly whole: Comparison;
  readonly cause: Cause | undefined;
}

interface Rewrite {
  readonly call: TargetCall;
  readonly source: string | undefined;
  readonly popToWorks: boolean;
}

export async function findFix(request: FixRequest, lockstep: Lockstep): Promise<Fix | undefined> {
  // Nobody wants back what a double tap did.
  if ((request.action.times ?? 1) > 1) return undefined;
  const [calls, setup] = [fixCalls(request, lockstep), await fixSetup(request, lockstep)];
  if (!calls || !setup) return calls ?? setup;
  return {
    ...calls,
    advice: `${calls.advice} Or ${setup.advice.replace(/^./, (first) => first.toLowerCase())}`,
  };
}

/** Goes through the handler from the blamed call on, since a later call may need a fix too. */
function fixCalls(request: FixRequest, lockstep: Lockstep): Fix | undefined {
  const { path, action, handler, blamed, whole } = request;
  const run = (side: 'from' | 'to', some: readonly HandlerCall[]) =>
    lockstep.on(side, path, (session) => stepResultOf(session, handlerOf(some, action)));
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
    const rewrite = rewriteThatRestores(made, wanted, lockstep, restores);
    if (!rewrite) return undefined;
    rewrites.push(rewrite);
    fixed.push({ ...made, call: rewrite.call });
  }
  const code = rewrites
    .map(({ call, source }, position) => {
      const place = position > 0 && source !== undefined ? ` at ${source}` : '';
      return codeOf(call, lockstep.versions.to) + place;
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

function rewriteThatRestores(
  { call, caller }: HandlerCall,
  wanted: StepResult,
  { versions }: Lockstep,
  restores: (call: Action) => boolean,
): Rewrite | undefined {
  const original = bareCall(call);
  if (!isTargetCall(original)) return undefined;
  for (const rewrite of rewritesOf(original, { versions, caller, wanted })) {
    const [best, other] = [rewrite, asPopTo(rewrite)].filter((one) => one && restores(one));
    if (best) return { call: best, source: call.source, popToWorks: other !== undefined };
  }
  return undefined;
}

async function fixSetup(
  { path, action, whole, comparison, cause }: FixRequest,
  lockstep: Lockstep,
): Promise<Fix | undefined> {
  const edit = appEditFor(cause, lockstep.app, comparison, lockstep.versions);
  if (!edit) return undefined;
  const session = (await lockstep.engines.to.load(edit.app)).start(lockstep.start);
  try {
    for (const step of stepsOf(path)) session.perform(step);
    const { agrees } = lockstep.judge(whole.from, stepResultOf(session, action));
    return agrees ? { advice: edit.advice, steps: [] } : undefined;
  } finally {
    session.close();
  }
}

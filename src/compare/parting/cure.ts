import { CONTAINER_REF, isTargetCall, type Action, type TargetCall } from '../../model/action.js';
import { bareCall } from '../../model/app.js';
import { printAction } from '../../scenario/index.js';
import { stepsOf } from '../../moves/path.js';
import { sideOf, type Comparison, type Lockstep, type Side, type Trail } from '../lockstep.js';
import { appEditFor } from './app-edits.js';
import { codeOf } from './call-code.js';
import { asPopTo, rewritesOf } from './call-edits.js';
import type { Cause } from './causes.js';
import { handlerOf, type Blame, type Part } from './handler.js';

/** A change that was run on the `to` engine, and gave the result of the `from` engine. */
export interface Cure {
  readonly advice: string;
  /** The rewritten calls, each as a line of YAML. None where the cure is to the app's setup. */
  readonly steps: readonly string[];
}

export interface Complaint extends Blame {
  /** Up to the state in which the engines still agreed. */
  readonly trail: Trail;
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

export async function findCure(
  complaint: Complaint,
  lockstep: Lockstep,
): Promise<Cure | undefined> {
  // Nobody wants back what a double tap did.
  if ((complaint.action.times ?? 1) > 1) return undefined;
  const [calls, setup] = [cureCalls(complaint, lockstep), await cureSetup(complaint, lockstep)];
  if (!calls || !setup) return calls ?? setup;
  return {
    ...calls,
    advice: `${calls.advice} Or ${setup.advice.replace(/^./, (first) => first.toLowerCase())}`,
  };
}

/** Goes through the handler from the blamed call on, since a later call may need mending too. */
function cureCalls(complaint: Complaint, lockstep: Lockstep): Cure | undefined {
  const { trail, action, parts, blamed, whole } = complaint;
  const run = (side: 'from' | 'to', some: readonly Part[]) =>
    lockstep.on(side, trail, (session) => sideOf(session, handlerOf(some, action)));
  const mended = parts.slice(0, parts.indexOf(blamed));
  const rewrites: Rewrite[] = [];
  for (const part of parts.slice(mended.length)) {
    const wanted =
      part === parts.at(-1) ? whole.from : run('from', parts.slice(0, mended.length + 1));
    const restores = (call: Action) =>
      lockstep.judge(wanted, run('to', [...mended, { ...part, call }])).agrees;
    if (part !== blamed && restores(part.call)) {
      mended.push(part);
      continue;
    }
    const rewrite = rewriteThatRestores(part, wanted, lockstep, restores);
    if (!rewrite) return undefined;
    rewrites.push(rewrite);
    mended.push({ ...part, call: rewrite.call });
  }
  const code = rewrites
    .map(({ call, source }, position) => {
      const place = position > 0 && source !== undefined ? ` at ${source}` : '';
      return codeOf(call, lockstep.majors.to) + place;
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
  { call, caller }: Part,
  wanted: Side,
  { majors }: Lockstep,
  restores: (call: Action) => boolean,
): Rewrite | undefined {
  const original = bareCall(call);
  if (!isTargetCall(original)) return undefined;
  for (const rewrite of rewritesOf(original, { majors, caller, wanted })) {
    const [best, other] = [rewrite, asPopTo(rewrite)].filter((one) => one && restores(one));
    if (best) return { call: best, source: call.source, popToWorks: other !== undefined };
  }
  return undefined;
}

async function cureSetup(
  { trail, action, whole, comparison, cause }: Complaint,
  lockstep: Lockstep,
): Promise<Cure | undefined> {
  const edit = appEditFor(cause, lockstep.app, comparison, lockstep.majors);
  if (!edit) return undefined;
  const session = (await lockstep.engines.to.load(edit.app)).start(lockstep.start);
  try {
    for (const step of stepsOf(trail)) session.perform(step);
    const { agrees } = lockstep.judge(whole.from, sideOf(session, action));
    return agrees ? { advice: edit.advice, steps: [] } : undefined;
  } finally {
    session.close();
  }
}

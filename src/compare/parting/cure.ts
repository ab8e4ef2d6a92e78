import { isTargetCall, type Action, type TargetCall } from '../../model/action.js';
import type { Engine, LoadedApp } from '../../model/session.js';
import { printAction } from '../../scenario/index.js';
import { sideOf, type Comparison, type Lockstep, type Script } from '../lockstep.js';
import { appEditFor } from './app-edits.js';
import { asPopTo, codeOf, rewritesOf } from './call-edits.js';
import type { Cause } from './causes.js';
import { bareCall, handlerOf, type Part } from './handler.js';

/** A change that was run on the `to` engine, and gave the result of the `from` engine. */
export interface Cure {
  readonly advice: string;
  /** The rewritten call as a line of YAML. Absent where the cure is to the app's setup. */
  readonly step?: string;
}

export interface Complaint {
  /** Up to the state in which the engines still agreed. */
  readonly script: Script;
  readonly action: Action;
  readonly parts: readonly Part[];
  readonly blamed: Part;
  readonly comparison: Comparison;
  readonly cause: Cause | undefined;
}

export async function findCure(
  complaint: Complaint,
  lockstep: Lockstep,
  engine: Engine,
): Promise<Cure | undefined> {
  const { script, action, comparison, cause } = complaint;
  const { loaded, majors } = lockstep;
  const restores = (target: LoadedApp, last: Action): boolean => {
    const session = target.start(script.start);
    try {
      for (const step of script.actions) session.perform(step);
      return lockstep.judge({ from: comparison.from, to: sideOf(session, last) }, session).agrees;
    } finally {
      session.close();
    }
  };
  const rewritten = cureCall(complaint, lockstep, (handler) => restores(loaded.to, handler));
  if (rewritten) return rewritten;
  const edit = appEditFor(cause, loaded.to.app, comparison, majors);
  return edit && restores(await engine.load(edit.app), action)
    ? { advice: edit.advice }
    : undefined;
}

function cureCall(
  { action, parts, blamed, comparison }: Complaint,
  { majors }: Lockstep,
  restores: (handler: Action) => boolean,
): Cure | undefined {
  const original = bareCall(blamed.call);
  if (!isTargetCall(original)) return undefined;
  const works = (call: TargetCall | undefined): call is TargetCall => {
    const edited = call && parts.map((part) => (part === blamed ? { ...part, call } : part));
    return edited !== undefined && restores(handlerOf(edited, action));
  };
  const context = { majors, caller: blamed.caller, wanted: comparison.from };
  for (const rewrite of rewritesOf(original, context)) {
    const [best, other] = [rewrite, asPopTo(rewrite)].filter(works);
    if (!best) continue;
    // popTo comes second: where the screen is not in the stack, it replaces the current one.
    const alternative = other ? ' Here popTo works too.' : '';
    return { advice: `Write ${codeOf(best, majors.to)}.${alternative}`, step: printAction(best) };
  }
  return undefined;
}

/*
 * Makes calls, and finds out what became of them. The router queues most calls until the next
 * render, and then names only the action that nothing took, so each report is matched to a call.
 */
import { isTargetCall, takes, type Call, type Outcome } from '../../model/action.js';
import type { RawAction } from '../../model/action-result.js';
import { copyJson } from '../../model/json.js';
import { EXPO_VERBS } from '../../model/verbs.js';
import type { OpenRecord } from '../call-record.js';
import { argumentsOf } from '../modern/call-arguments.js';

/** Whether the call is a method of `router`, rather than of a navigation object. */
export function isRouterCall(call: Call & { readonly from?: string }): boolean {
  if (isTargetCall(call)) return call.href !== undefined;
  if (call.verb === 'setParams') return call.from === undefined;
  return call.verb === 'dismiss' || EXPO_VERBS.includes(call.verb);
}

export function argumentsFor(call: Call): unknown[] {
  if (!isTargetCall(call) || call.href === undefined)
    return argumentsOf(call, { navigateTakesObject: false });
  const { href, params, withAnchor, relativeToDirectory, dangerouslySingular } = call;
  const options = { withAnchor, relativeToDirectory, dangerouslySingular };
  return [params ? { pathname: href, params: copyJson(params) } : href, options];
}

const ACTION_TYPES: Partial<Record<Call['verb'], string>> = {
  back: 'GO_BACK',
  dismiss: 'POP',
  dismissAll: 'POP_TO_TOP',
  dismissTo: 'POP_TO',
  prefetch: 'PRELOAD',
  resetRoot: 'RESET',
};

/** The router picks among these for an href, by the navigator that it aims at. */
const HREF_TYPES = ['NAVIGATE', 'PUSH', 'REPLACE', 'JUMP_TO', 'POP_TO', 'PRELOAD'];

export function actionTypeOf(call: Call): string {
  if (takes(call, 'action')) return String(call.action.type);
  if (isTargetCall(call) && /^\.\.\/?$/.test(call.href ?? '')) return 'GO_BACK';
  return ACTION_TYPES[call.verb] ?? call.verb.replace(/[A-Z]/g, '_$&').toUpperCase();
}

export interface PendingCall {
  readonly type: string;
  readonly href?: string;
  outcome?: Outcome;
  detail?: string;
  /** Absent until the call has returned. */
  record?: OpenRecord;
}

/** The calls of the current step. */
export class PendingCalls {
  private calls: PendingCall[] = [];
  /** From SDK 58 a reducer handles actions, and React may run it twice. */
  private readonly reported = new WeakSet<RawAction>();

  add(call: PendingCall): void {
    this.calls.push(call);
  }

  /** Ends the step. Gives its last call, if that may have come to nothing, and those that did. */
  take(): PendingCall[] {
    const { calls, last } = this;
    this.calls = [];
    return calls.filter(
      (call) =>
        call.outcome === 'unhandled' || (call === last && !call.outcome && call.type !== 'PRELOAD'),
    );
  }

  get last(): PendingCall | undefined {
    return this.calls.at(-1);
  }

  /** The latest call that is still open and could have made this action. */
  causeOf(action: RawAction): PendingCall | undefined {
    if (this.reported.has(action)) return undefined;
    this.reported.add(action);
    const open = this.calls.filter(({ outcome }) => outcome === undefined);
    const byHref = HREF_TYPES.includes(action.type)
      ? open.findLast(({ href }) => href !== undefined)
      : undefined;
    return open.findLast(({ type }) => type === action.type) ?? byHref;
  }
}

export function conclude(call: PendingCall | undefined, outcome: Outcome, detail?: string): void {
  if (!call) return;
  Object.assign(call, { outcome, detail });
  if (call.record && call.record.outcome !== 'threw')
    Object.assign(call.record, { outcome, detail });
}

import type { Action, Outcome } from '../model/action.js';
import type { CallRecord } from '../model/action-result.js';
import { messageOf } from '../model/problem.js';
import type { Recorder } from './adapter.js';

/** A record that the following render may still add to. */
export type OpenRecord = { -readonly [Key in keyof CallRecord]: CallRecord[Key] };

/** Makes one call, and moves what the recorder saw of it into a record. `run` may give an outcome. */
export function recordCall(
  recorder: Recorder,
  action: Action,
  caller: string | undefined,
  run: () => unknown,
): OpenRecord {
  let outcome: Outcome;
  try {
    outcome = (run() as Outcome | undefined) ?? 'handled';
  } catch (error) {
    outcome = 'threw';
    recorder.detail = messageOf(error);
  }
  const record = { action, outcome, caller, detail: recorder.detail, asked: recorder.asked };
  recorder.onRecord?.(record);
  recorder.onRecord = undefined;
  recorder.detail = undefined;
  recorder.asked = [];
  return record;
}

/** What a render has dispatched belongs to the call that caused the render. */
export function addFollowUps(record: OpenRecord, recorder: Recorder): void {
  if (recorder.asked.length === 0) return;
  record.asked = [...record.asked, ...recorder.asked.map((one) => ({ followUp: true, ...one }))];
  recorder.asked = [];
}

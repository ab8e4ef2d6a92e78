/*
 * A link that launches the app builds another state than one that arrives while it runs. A search
 * treats that launch as its first move, so that paths, replays and shrinking need no special case.
 */
import type { Action } from '../model/action.js';
import type { Start } from '../model/scenario.js';
import type { Move } from './move.js';

type ColdStart = Extract<Action, { verb: 'openUrl' }> & { readonly isColdStart: true };

export function coldStartMove(url: string): Move {
  const action: ColdStart = { verb: 'openUrl', url, isColdStart: true };
  return { kind: 'link', action };
}

export function isColdStart(action: Action | undefined): action is ColdStart {
  return action?.verb === 'openUrl' && 'isColdStart' in action;
}

/** The `start` and the steps of a scenario that does what these actions do. */
export function splitColdStart(
  actions: readonly Action[],
  start?: Start,
): { start: Start | undefined; actions: readonly Action[] } {
  const [first] = actions;
  if (!isColdStart(first)) return { start, actions };
  const flags = start?.flags;
  return { start: { url: first.url, ...(flags && { flags }) }, actions: actions.slice(1) };
}

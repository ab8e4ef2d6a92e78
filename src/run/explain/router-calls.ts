/*
 * Expo Router keeps its navigators to itself, so nobody sees which of them took a call. That is
 * worked out here from the states around each call, in the form that the other engines record.
 */
import { isCall } from '../../model/action.js';
import type { ActionResult, CallRecord, RouterCall } from '../../model/action-result.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';
import { describeHandled, NO_CHANGE } from './handled.js';

const NOWHERE_BACK = 'There is nowhere to go back to.';
const NO_STACK = 'No stack around the screen has anything to dismiss.';
const WHY_UNHANDLED: Readonly<Record<string, string>> = {
  back: NOWHERE_BACK,
  goBack: NOWHERE_BACK,
  dismiss: NO_STACK,
  dismissAll: NO_STACK,
};

export function withNavigatorsAsked(
  result: ActionResult,
  end: StateTree | undefined,
): ActionResult {
  const all = [...result.calls, ...(result.effectCalls ?? [])].filter(({ before }) => before);
  if (all.length === 0) return result;
  function complete<Made extends CallRecord>(call: Made): Made {
    const { action, before, outcome } = call;
    if (outcome === 'unhandled')
      return { ...call, detail: call.detail ?? WHY_UNHANDLED[action.verb] };
    if (!before || outcome !== 'handled') return call;
    const next = all[all.indexOf(call) + 1];
    // Where a cycle was cut off is arbitrary.
    if (!next && result.cycle) return { ...call, detail: 'The cycle starts again.' };
    const type = /back$/i.test(action.verb) ? 'GO_BACK' : 'NAVIGATE';
    const asked = changedNavigators(before, next?.before ?? end, type);
    if (asked.length > 0 || call.detail) return { ...call, asked };
    if (action.verb === 'prefetch') return { ...call, detail: 'The screen in view stays.' };
    return next && isCall(action) ? { ...call, detail: 'The router queued it.' } : call;
  }
  return {
    ...result,
    calls: result.calls.map(complete),
    effectCalls: result.effectCalls?.map(complete),
  };
}

/** Those around the focused screen, outermost first. */
function changedNavigators(
  before: StateTree | undefined,
  after: StateTree | undefined,
  type: string,
  host?: TreeRoute,
): RouterCall[] {
  if (!before || !after || before === after) return [];
  const call = { host, type: after.type, action: { type }, routeNames: [], before, after };
  const route = after.routes[after.index];
  const earlier = before.routes.find(({ key, name }) => key === route?.key && name === route.name);
  return [
    ...(describeHandled(call, after) === NO_CHANGE ? [] : [call]),
    ...changedNavigators(earlier?.state, route?.state, type, route),
  ];
}

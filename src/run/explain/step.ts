import type { Action } from '../../model/action.js';
import type { CallRecord, ActionResult } from '../../model/action-result.js';
import { describeValues } from '../../model/condition.js';
import type { Expectation } from '../../model/expectation.js';
import { forEngine, type EngineInfo } from '../../model/session.js';
import { focusedRoute, focusPath, type StateTree } from '../../model/tree.js';
import { listOf, plural } from '../../model/words.js';
import { detailOf, explainCall, joined } from './call.js';
import { describeSideEffects, describeChanges } from './state-changes.js';

/** An action, or the launch if there is none, with what the engine saw and the states around it. */
export interface ObservedStep {
  readonly action?: Action;
  readonly result: ActionResult;
  readonly before: StateTree | undefined;
  readonly after: StateTree | undefined;
}

const MOST_CALLS = 6;

/** What happened and why, from what was observed. */
export function explain(observed: ObservedStep): string {
  const { action, result, before, after } = observed;
  const { calls } = result;
  if (result.outcome === 'threw' && calls.length === 1) return calls.map(explainCall).join('');
  if (result.effectCalls) return explainBeforeEffects(observed);
  if (!action) return explainLaunch(observed);
  if (action.verb === 'restart' && result.outcome !== 'unavailable')
    return explainRestart(observed);
  if (action.verb === 'wait') {
    return joined(': ', `${action.milliseconds} ms passed`, describeChanges(before, after));
  }
  const text = calls.map((call) => explainCall(call) || withoutDispatch(call, observed));
  const handlers = calls.flatMap(({ asked }) => asked).filter(({ after }) => after);
  const sideEffects = handlers.length > 0 ? describeSideEffects(before, after, handlers) : [];
  return [joinRepeats(text), ...sideEffects].join(', ');
}

/** The state after the step includes what effects did, so only the step's own calls are told. */
function explainBeforeEffects({ action, result }: ObservedStep): string {
  if (!action) return 'the app started';
  if (action.verb === 'restart') return 'started again from the saved state';
  if (action.verb === 'wait') return `${action.milliseconds} ms passed`;
  return joinRepeats(result.calls.map(explainAlone));
}

/** One call, without a look at the state. */
export function explainAlone(call: CallRecord): string {
  return (
    explainCall(call) ||
    (call.action.verb === 'set' ? listOf(describeValues(call.action.flags)) : 'nothing changed')
  );
}

function withoutDispatch({ action }: CallRecord, observed: ObservedStep): string {
  const alone = observed.result.calls.every(({ asked }) => asked.length === 0);
  const changes = alone ? describeChanges(observed.before, observed.after) : '';
  if (action.verb === 'set') {
    const values = listOf(describeValues(action.flags));
    if (!alone) return values;
    if (observed.action?.verb === 'set') return changes || 'no screen came or went';
    return changes ? `${values}, so ${changes}` : values;
  }
  if (action.verb === 'tabPress' && !changes) {
    const isFocused = focusPath(observed.after).some(
      ({ name, localName }) => action.name === (localName ?? name),
    );
    return `${action.name} ${isFocused ? 'already had the focus' : 'cannot be selected'}`;
  }
  return changes || 'nothing changed';
}

/** For a step that only expects. */
export function explainCheck(expect: readonly Expectation[], engine: EngineInfo): string {
  const applicable = forEngine(expect, engine);
  const matchers = applicable.flatMap(({ engines, at, ...written }) => Object.keys(written));
  return matchers.length > 0
    ? `checked ${listOf([...new Set(matchers)])}`
    : 'nothing to check on this engine';
}

function explainLaunch({ result, after }: ObservedStep): string {
  const focused = focusedRoute(after)?.name;
  const ending = focused === undefined ? 'no navigator is rendered' : `opened on ${focused}`;
  return joined('; ', detailOf(result.calls[0]), ending);
}

/** Keys may be new after a restart, so the two states are compared by their names alone. */
function explainRestart({ before, after }: ObservedStep): string {
  const changes = describeChanges(withoutKeys(before), withoutKeys(after));
  const focused = focusedRoute(after)?.name;
  if (changes) return `started again from the saved state; ${changes}`;
  return `started again from the saved state${focused === undefined ? '' : `, on ${focused}`}`;
}

function withoutKeys(tree: StateTree | undefined): StateTree | undefined {
  if (!tree) return undefined;
  const routes = tree.routes.map((route) => ({
    ...route,
    key: '',
    state: withoutKeys(route.state),
  }));
  return { ...tree, routes };
}

function joinRepeats(sentences: readonly string[]): string {
  const runs: { text: string; count: number }[] = [];
  for (const text of sentences) {
    const last = runs.at(-1);
    if (last?.text === text) last.count++;
    else runs.push({ text, count: 1 });
  }
  const text = runs.map(({ text, count }) =>
    count === 1 ? text : `${text} (${count === 2 ? 'twice' : plural(count, 'time')})`,
  );
  if (text.length > MOST_CALLS) {
    const skipped = runs.slice(3, -2).reduce((sum, { count }) => sum + count, 0);
    text.splice(3, text.length - 5, `${skipped} more calls`);
  }
  return text.join('; then ');
}

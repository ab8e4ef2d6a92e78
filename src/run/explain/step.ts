import type { Action } from '../../model/action.js';
import type { CallRecord, ActionResult } from '../../model/action-result.js';
import type { Expectation } from '../../model/expectation.js';
import { forEngine, type EngineInfo } from '../../model/session.js';
import { focusedRoute, type StateTree } from '../../model/tree.js';
import { listOf, plural } from '../../model/words.js';
import { detailOf, explainCall } from './call.js';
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
  if (!action) return explainLaunch(observed);
  if (action.verb === 'restart') return explainRestart(observed);
  if (action.verb === 'wait') {
    return [`${action.milliseconds} ms passed`, describeChanges(before, after)]
      .filter(Boolean)
      .join(': ');
  }
  const text = calls.map((call) => explainCall(call) || withoutDispatch(call, observed));
  const handlers = calls.flatMap(({ asked }) => asked).filter(({ after }) => after);
  const sideEffects = handlers.length > 0 ? describeSideEffects(before, after, handlers) : [];
  return [joinRepeats(text), ...sideEffects].join(', ');
}

function withoutDispatch({ action }: CallRecord, observed: ObservedStep): string {
  const alone = observed.result.calls.every(({ asked }) => asked.length === 0);
  const changes = alone ? describeChanges(observed.before, observed.after) : '';
  if (action.verb === 'set') {
    const values = Object.entries(action.flags).map(
      ([flag, value]) => `${flag} is ${JSON.stringify(value)}`,
    );
    if (!alone) return listOf(values);
    if (observed.action?.verb === 'set') return changes || 'no screen came or went';
    return changes ? `${listOf(values)}, so ${changes}` : listOf(values);
  }
  if (action.verb === 'tabPress' && !changes) return `${action.name} already had the focus`;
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
  return [detailOf(result.calls[0]), ending].filter(Boolean).join('; ');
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

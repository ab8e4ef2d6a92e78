/*
 * Names the kind of a difference as `navigator/call/what`, such as `drawer/set/focus`. A kind must
 * be coarse enough that a search soon has them all, since users list the ones that they accept.
 */
import type { Action } from '../../model/action.js';
import { isSameList } from '../../model/lists.js';
import type { LiveTree, StateTree, TreeRoute } from '../../model/tree.js';
import type { Comparison } from '../lockstep.js';

/** For a step after which the engines disagree. Without an action, that is the launch. */
export function kindOf(action: Action | undefined, comparison: Comparison): string {
  const { from, to, mismatch } = comparison;
  const call = callName(action, comparison);
  const answered = [from, to].flatMap(({ result }) => result.calls.at(-1)?.asked ?? []);
  if ([from, to].some(({ result }) => result.outcome === 'threw')) return `app/${call}/throws`;
  if (!mismatch) return `${answered.find(({ after }) => after)?.type ?? 'app'}/${call}/outcome`;
  const type = (mismatch.from ?? mismatch.to)?.type;
  return `${type}/${call}/${whatDiffers(mismatch.from, mismatch.to)}`;
}

/**
 * For a step after which they agree but for history or preloaded screens. Many later calls can bring
 * that to light, so the difference is named after this step.
 */
export function hiddenKindOf(action: Action | undefined, comparison: Comparison) {
  const hidden = hiddenDifference(comparison.from.after, comparison.to.after);
  return hidden && `${hidden.type}/${callName(action, comparison)}/${hidden.what}`;
}

function callName(action: Action | undefined, { from }: Comparison): string {
  const call = action?.verb === 'tap' ? (from.result.calls.at(-1)?.action ?? action) : action;
  if (call?.verb === 'dispatch') return String(call.action.type).replace(/[\s/#]+/g, '-');
  return call?.verb === 'hardwareBack' ? 'goBack' : (call?.verb ?? 'start');
}

function whatDiffers(a: LiveTree | undefined, b: LiveTree | undefined): string {
  if (!a || !b) return 'mounting';
  if (!isSameList(namesOf(a.routes), namesOf(b.routes))) return 'routes';
  if (a.index !== b.index) return 'focus';
  return Boolean(a.open) === Boolean(b.open) ? 'params' : 'open';
}

function hiddenDifference(
  a: StateTree | undefined,
  b: StateTree | undefined,
): { type: string; what: string } | undefined {
  if (!a || !b || a.partial || b.partial) return undefined;
  const { type } = a;
  if (a.history && b.history && !isSameList(historyOf(a), historyOf(b)))
    return { type, what: 'history' };
  if (!isSameList(namesOf(a.preloaded), namesOf(b.preloaded))) return { type, what: 'preloaded' };
  for (const [position, { state }] of a.routes.entries()) {
    const found = hiddenDifference(state, b.routes[position]?.state);
    if (found) return found;
  }
  return undefined;
}

function namesOf(routes: readonly TreeRoute[] = []): string[] {
  return routes.map(({ name }) => name);
}

function historyOf({ history, routes }: StateTree) {
  return history?.map((key) => routes.find((route) => route.key === key)?.name);
}

// Turns a handler into one list of calls for each path through it, so that calls in exclusive
// branches never share a button.
import type { Action } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import type { Condition } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import { all, ALWAYS, any, conjunctsOf, identityOf, isImpossible, not } from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import type { Guards } from '../evaluate/value.js';
import { isRunByItself } from '../trace/causes.js';
import type { Cause } from '../trace/screen-trace.js';
import type { GuardReader } from './guards.js';
import type { CallVisit } from './source-calls.js';

const MAX_SPLITS = 6;

export interface PathCall {
  readonly visits: readonly CallVisit[];
  /** Absent where the call could not be read. */
  readonly action?: Action;
  /** Every condition on the way to it, from the screen's first render on. */
  readonly when: Guards;
  /** The conditions inside the handler that make it a path of its own, by their identities. */
  readonly branch: ReadonlyMap<number, Condition>;
}

export interface Path {
  readonly cause: Cause;
  readonly calls: readonly PathCall[];
  /** The engines can run it as an effect or a listener of its screen, if it has no guard. */
  readonly canRunItself: boolean;
}

/** Each call is on a path with the calls that are sure to be made whenever it is. */
export function pathsThrough({ calls: unordered, ...handler }: Path): Path[] {
  const calls = unordered.toSorted((a, b) => (callOf(a).delay ?? -1) - (callOf(b).delay ?? -1));
  const paths = calls.flatMap((last) => (last.action ? { last, path: pathTo(last, calls) } : []));
  const whole = paths.filter(({ last, path }) => {
    const longer = paths.filter(
      (other) => other.path.length > path.length && path.every((each) => other.path.includes(each)),
    );
    const extras = longer.map((other) =>
      all([...other.last.branch].flatMap(([id, guard]) => (last.branch.has(id) ? [] : guard))),
    );
    // Where the handler goes on whichever branch it takes, it cannot stop here.
    return any(extras) !== ALWAYS;
  });
  return whole.map(({ path }) => ({ ...handler, calls: path }));
}

export function callOf({ visits }: PathCall) {
  return (visits[0] as CallVisit).call;
}

function pathTo(last: PathCall, calls: readonly PathCall[]): PathCall[] {
  const taken = calls.filter(
    (other) =>
      other === last ||
      ([...other.branch.keys()].every((id) => last.branch.has(id)) &&
        // Two variables of one name can make a call's own conditions look impossible.
        (isImpossible(last.when) || !isImpossible([...last.when, ...other.when]))),
  );
  // One call that comes twice stands for alternatives far more often than for a series.
  const isAlternative = (other: PathCall) =>
    other !== last && taken.some((each) => each !== other && isSameCall(each, other));
  const path = taken.filter((other) => !isAlternative(other));
  // What follows a call that could not be read would start from the wrong state.
  const unread = path.findIndex(({ action }) => !action);
  if (unread < 0) return path;
  return path.indexOf(last) > unread ? [last] : path.slice(0, unread);
}

function isSameCall(a: PathCall, b: PathCall): boolean {
  return callOf(a).site.node === callOf(b).site.node && callOf(a).verb === callOf(b).verb;
}

/** Paths that differ only in their conditions and placeholders do the same. */
export function keyOfPath({ calls }: Path): string {
  const parts = calls.map((call) => [call.action, sourceOf(callOf(call).site), callOf(call).delay]);
  return JSON.stringify(parts).replace(/"<[^"]*>"/g, '"<>"');
}

/** Makes one path of those that do the same. It can be taken wherever any of them can. */
export function mergePaths(paths: readonly Path[], guards: GuardReader): Path[] {
  const keyOf = (path: Path) => `${isEffect(path) && path.cause.trigger} ${keyOfPath(path)}`;
  return [...groupBy(paths, keyOf).values()].map((same) => {
    const first =
      same.find(({ cause }) => !cause.uncalled && isRunByItself(cause)) ??
      same.find(({ cause }) => !cause.uncalled) ??
      (same[0] as Path);
    const calls = first.calls.map((call, index) => {
      const copies = same.flatMap((path) => path.calls[index] ?? []);
      const when = eitherOf(
        copies.map((copy) => copy.when),
        guards,
      );
      return { ...call, when, visits: [...new Set(copies.flatMap(({ visits }) => visits))] };
    });
    return { ...first, calls };
  });
}

export function isEffect({ cause: { trigger } }: Pick<Path, 'cause'>): boolean {
  return trigger !== 'press' && trigger !== 'callback' && trigger !== 'render';
}

/**
 * The conditions for a call that can be reached in several ways. The guard is that of the simplest
 * way, which is enough to reach the call and is short enough to read.
 */
function eitherOf(lists: readonly Guards[], guards: GuardReader): Guards {
  const identities = lists.map((list) => new Set(list.map(identityOf)));
  const isCommon = (part: Condition) => identities.every((ids) => ids.has(identityOf(part)));
  const common = (lists[0] ?? []).filter(isCommon);
  const rests = lists.map((list) => list.filter((part) => !isCommon(part)));
  if (coversAll(rests, 0)) return common;
  const alternatives = rests.map((rest) => {
    const undecided = rest.filter((part) => !guards.isDecided(part));
    const decided = all(rest.filter((part) => guards.isDecided(part)));
    return { decided, undecided, cost: guards.costOf(undecided) };
  });
  const [simplest] = alternatives.toSorted((a, b) => a.cost - b.cost);
  // A way that is certain must not lend its lack of a guard to one that is not.
  const kept = simplest?.cost === 0 ? alternatives.filter(({ cost }) => cost === 0) : alternatives;
  const either = any(kept.map(({ decided }) => decided));
  return [...common, ...conjunctsOf(either), ...(simplest?.undecided ?? [])];
}

/** Whether one of these lists holds whatever their conditions turn out to be. */
function coversAll(lists: readonly Guards[], depth: number): boolean {
  if (lists.some((list) => list.length === 0)) return true;
  const split = lists[0]?.[0];
  if (!split || depth > MAX_SPLITS) return false;
  return [split, not(split)].every((given) => {
    const [holds, fails] = [identityOf(given), identityOf(not(given))];
    const possible = lists.filter((list) => list.every((part) => identityOf(part) !== fails));
    return coversAll(
      possible.map((list) => list.filter((part) => identityOf(part) !== holds)),
      depth + 1,
    );
  });
}

/** A file cannot say undefined, and an effect that clears its own param must not fire again. */
function withCleared(action: Action | undefined, cleared: readonly string[] = []) {
  if (action?.verb !== 'setParams') return action;
  return {
    ...action,
    params: { ...action.params, ...Object.fromEntries(cleared.map((key) => [key, null])) },
  };
}

export function stepOf(call: PathCall, guards: GuardReader): ButtonStep {
  const decided = call.when.filter((part) => guards.isDecided(part));
  const step = {
    ...(withCleared(call.action, callOf(call).cleared) as Action),
    if: decided.length > 0 ? all(decided) : undefined,
    guard: guards.quote(call.when.filter((part) => !decided.includes(part))),
    source: sourceOf(callOf(call).site),
  };
  for (const visit of call.visits) {
    // A header that one screen hides, another may show.
    if (visit.status === 'ruled-out') visit.reason = undefined;
    Object.assign(visit, { step, status: visit.fix ? 'malformed' : 'imported' });
  }
  return step;
}

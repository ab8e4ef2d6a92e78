import { basename } from 'node:path';
import { isTargetCall, type Action } from '../../model/action.js';
import type { Button, ButtonStep } from '../../model/app.js';
import { flagsIn, type Condition, type Flags } from '../../model/condition.js';
import { isObject } from '../../model/json.js';
import { all, ALWAYS, conjunctsOf, hasOpposites, identityOf } from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import type { FoundCall, Handler } from '../trace/findings.js';
import { uniqueName } from './unique-name.js';

export type Steps = readonly ButtonStep[];

/**
 * One list of steps for each way through a handler. A branch on the app's flags stays in the list
 * as an `if`. Any other branch is a way of its own, with the calls that are sure to go with it.
 */
export function waysThrough(
  handler: Handler,
  actionOf: (call: FoundCall) => Action | undefined,
  flags: Flags,
): Steps[] {
  const isFlagged = (condition: Condition) => fitsFlags(condition, flags);
  const calls = handler.calls.map((call) => {
    const guards = call.when.flatMap(conjunctsOf);
    const flagged = [...handler.when.flatMap(conjunctsOf), ...guards].filter(isFlagged);
    const condition = hasOpposites(flagged) ? ALWAYS : all(flagged);
    const action = actionOf(call);
    const step = action && {
      ...action,
      if: condition === ALWAYS ? undefined : condition,
      source: sourceOf(call.site),
    };
    return { step, branch: new Set(guards.filter((guard) => !isFlagged(guard)).map(identityOf)) };
  });
  const ways = calls.flatMap(({ branch, step }) => {
    const taken = calls.filter((other) => [...other.branch].every((guard) => branch.has(guard)));
    const steps = taken.flatMap((other) => other.step ?? []);
    // What follows a call that could not be read would start from the wrong state.
    const firstUnread = taken.findIndex((other) => !other.step);
    if (!step || (firstUnread >= 0 && steps.indexOf(step) >= firstUnread))
      return step ? [[step]] : [];
    const kept = firstUnread < 0 ? steps : steps.slice(0, firstUnread);
    // One line that runs twice is a loop over alternatives far more often than a series.
    const repeats =
      new Set(
        kept.map(({ source, verb, if: condition }) => JSON.stringify([source, verb, condition])),
      ).size < kept.length;
    return [repeats && !isOneLiner(taken.length, handler) ? [step] : kept];
  });
  return distinctSteps(ways);
}

function isOneLiner(count: number, { calls }: Handler): boolean {
  return new Set(calls.map(({ site }) => site.node)).size >= count;
}

function fitsFlags(condition: Condition, flags: Flags): boolean {
  const names = flagsIn(condition);
  if (names.length === 0 || !names.every((name) => Object.hasOwn(flags, name))) return false;
  if (condition.kind === 'not') return fitsFlags(condition.operand, flags);
  if ('operands' in condition)
    return condition.operands.every((operand) => fitsFlags(operand, flags));
  if (
    !('left' in condition) ||
    condition.left.kind !== 'flag' ||
    condition.right.kind !== 'literal'
  )
    return true;
  return typeof flags[condition.left.name] === typeof condition.right.value;
}

/** Lists that differ only in their placeholders do the same, so the first stands for them all. */
export function keyOfSteps(steps: Steps): string {
  return JSON.stringify(steps).replace(/"<[^"]*>"/g, '"<>"');
}

export function distinctSteps(lists: readonly Steps[]): Steps[] {
  const byKey = new Map<string, Steps>();
  for (const steps of lists) if (!byKey.has(keyOfSteps(steps))) byKey.set(keyOfSteps(steps), steps);
  return [...byKey.values()];
}

/** Labels say what a button does, and hold no line numbers, so that they outlast edits to the app. */
export function labelled(lists: readonly Steps[], taken: ReadonlySet<string>): Button[] {
  const labels = new Set(taken);
  return lists.map((steps) => {
    const label = steps.map(describe).join(', ');
    const file = steps[0]?.source?.replace(/(\/index)?(\.\w+)+:\d+$/, '') ?? '';
    return { label: uniqueName([label, `${label} in ${basename(file)}`], labels), steps };
  });
}

function describe(step: Action): string {
  if (isTargetCall(step))
    return `${step.verb} ${[step.name ?? step.key, ...nestedNames(step.params)].join(' > ')}`;
  if (step.verb === 'pop' && step.count !== undefined) return `pop ${step.count}`;
  if (step.verb === 'setParams')
    return ['setParams', ...Object.keys(step.params).slice(0, 2)].join(' ');
  if (step.verb === 'dispatch') {
    const { type, payload, routeName } = step.action;
    return [type, isObject(payload) ? payload.name : routeName].filter(Boolean).join(' ');
  }
  if (step.verb !== 'reset' && step.verb !== 'resetRoot') return step.verb;
  const last = Array.isArray(step.state.routes) ? step.state.routes.at(-1) : undefined;
  return isObject(last) ? `${step.verb} to ${String(last.name)}` : step.verb;
}

function nestedNames(params: unknown): string[] {
  return isObject(params) && typeof params.screen === 'string'
    ? [params.screen, ...nestedNames(params.params)]
    : [];
}

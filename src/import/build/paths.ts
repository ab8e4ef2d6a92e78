import type { Action } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import { flagsIn, type Condition, type Flags } from '../../model/condition.js';
import { all, ALWAYS, any, conjunctsOf, identityOf, isImpossible } from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import type { Guards } from '../evaluate/value.js';
import type { FoundCall, Handler } from '../trace/screen-trace.js';
import { distinctSteps, type Steps } from './buttons.js';

const RENDER: ButtonStep = { verb: 'wait', milliseconds: 0 };

interface PathCall {
  readonly call: FoundCall;
  /** Absent where the call could not be read. */
  readonly step?: ButtonStep;
  /** Its conditions on the app's flags. */
  readonly flagged: Guards;
  /** Its other conditions, by their identities. */
  readonly branch: ReadonlyMap<number, Condition>;
}

/**
 * One list of steps for each path through a handler. A branch on the app's flags stays in the list
 * as an `if`. Any other branch is a path of its own, with the calls that are sure to go with it.
 */
export function pathsThrough(
  handler: Handler,
  actionOf: (call: FoundCall) => Action | undefined,
  flags: Flags,
): Steps[] {
  const calls = handler.calls
    .toSorted((a, b) => Number(Boolean(a.isDeferred)) - Number(Boolean(b.isDeferred)))
    .map((call) => pathCallOf(call, actionOf(call), handler.when, flags));
  const paths = calls
    .filter(({ step }) => step)
    .map((last) => ({ last, path: pathTo(last, calls) }));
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
  return distinctSteps(whole.map(({ path }) => stepsOf(path)));
}

function pathCallOf(
  call: FoundCall,
  action: Action | undefined,
  shown: Guards,
  flags: Flags,
): PathCall {
  const isFlagged = (condition: Condition) => fitsFlags(condition, flags);
  const guards = call.when.flatMap(conjunctsOf);
  const own = guards.filter(isFlagged);
  // Two variables of one name are one flag, so a contradiction does not prove a call dead.
  const flagged =
    [[...shown.flatMap(conjunctsOf).filter(isFlagged), ...own], own].find(
      (candidate) => !isImpossible(candidate),
    ) ?? [];
  const condition = flagged.length > 0 ? all(flagged) : undefined;
  const others = guards.filter((guard) => !flagged.includes(guard));
  return {
    call,
    step: action && { ...action, if: condition, source: sourceOf(call.site) },
    flagged,
    branch: new Map(others.map((guard) => [identityOf(guard), guard])),
  };
}

function pathTo(last: PathCall, calls: readonly PathCall[]): PathCall[] {
  const taken = calls.filter(
    (other) =>
      [...other.branch.keys()].every((id) => last.branch.has(id)) &&
      !isImpossible([...last.flagged, ...other.flagged]),
  );
  // One call that comes twice stands for alternatives far more often than for a series.
  const isAlternative = (other: PathCall) =>
    other !== last && taken.some((each) => each !== other && isSameCall(each, other));
  const path = taken.filter((other) => !isAlternative(other));
  // What follows a call that could not be read would start from the wrong state.
  const unread = path.findIndex(({ step }) => !step);
  if (unread < 0) return path;
  return path.indexOf(last) > unread ? [last] : path.slice(0, unread);
}

function isSameCall(a: PathCall, b: PathCall): boolean {
  return a.call.site.node === b.call.site.node && a.call.verb === b.call.verb;
}

function stepsOf(path: readonly PathCall[]): Steps {
  const firstDeferred = path.findIndex(({ call }) => call.isDeferred);
  const steps = path.flatMap(({ step }) => step ?? []);
  return firstDeferred > 0 ? steps.toSpliced(firstDeferred, 0, RENDER) : steps;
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

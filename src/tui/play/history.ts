import type { Action } from '../../model/action.js';
import type { Step } from '../../model/scenario.js';
import { printAction } from '../../scenario/index.js';
import { clamp } from '../program.js';

/** Every list of steps that has been tried. Branches share the step objects of their common start. */
export interface History {
  readonly branches: readonly (readonly Step[])[];
  readonly branch: number;
  /** How many steps of the branch have been taken. */
  readonly at: number;
}

export function historyOf(steps: readonly Step[]): History {
  return { branches: [steps], branch: 0, at: 0 };
}

export function stepsOf({ branches, branch }: History): readonly Step[] {
  return branches[branch] ?? [];
}

export function goTo(history: History, at: number): History {
  return { ...history, at: clamp(at, 0, stepsOf(history).length) };
}

/** Follows a branch that goes on with this action already. Otherwise it grows or starts one. */
export function take(history: History, action: Action): History {
  const { branches, branch, at } = history;
  const steps = stepsOf(history);
  const continuesWith = (other: readonly Step[]) => {
    const next = other[at - 1] === steps[at - 1] ? other[at]?.action : undefined;
    return next !== undefined && printAction(next) === printAction(action);
  };
  const known = continuesWith(steps) ? branch : branches.findIndex(continuesWith);
  if (known >= 0) return { branches, branch: known, at: at + 1 };
  const grown = [...steps.slice(0, at), { action, expect: [] }];
  return at === steps.length
    ? { branches: branches.with(branch, grown), branch, at: at + 1 }
    : { branches: [...branches, grown], branch: branches.length, at: at + 1 };
}

/** Goes to the end of the next or the previous branch. */
export function switchBranch({ branches, branch }: History, by: 1 | -1): History {
  const next = (branch + by + branches.length) % branches.length;
  return goTo({ branches, branch: next, at: 0 }, Infinity);
}

/** Whether another branch takes a different step in place of this one, counted from 1. */
export function branchesAt(history: History, position: number): boolean {
  const steps = stepsOf(history);
  return history.branches.some(
    (other) =>
      other[position - 2] === steps[position - 2] && other[position - 1] !== steps[position - 1],
  );
}

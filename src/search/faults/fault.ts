import type { Action } from '../../model/action.js';
import type { Matchers, SearchCheckId } from '../../model/expectation.js';
import type { Position } from '../../model/problem.js';

/** Something wrong that a search saw after a step. */
export interface Fault {
  /** An invariant's id, a search check's id or a rule's name. */
  readonly invariant: string;
  /** The same for every fault that counts as the same finding. */
  readonly cause: string;
  readonly message: string;
  readonly meaning?: string;
  /** The rule or the button. */
  readonly at?: Position;
  /** The button's call in the app's code. */
  readonly source?: string;
  /** Other invariants that the same step broke. */
  readonly also?: readonly string[];
  /** Whether the state is still fit to go on from. */
  readonly isRecoverable?: boolean;
  /** Whether the step has been taken back, so that the search can go on without it. */
  readonly isUndone?: boolean;
  /** Set on a known fault of React Navigation that the app could hardly avoid. */
  readonly isLibraryFault?: boolean;
  /** How a scenario must end so as to fail, where the step alone would pass. */
  readonly lastStep?: LastStep;
}

export interface LastStep {
  readonly action: Action;
  readonly expect?: Matchers;
  /** Whether it follows the last step, rather than taking its place. */
  readonly isExtra?: boolean;
}

/** The one check of `fuzz --against`. */
export const SAME_BEHAVIOUR = 'same-behaviour';

const MEANINGS: Readonly<Record<SearchCheckId, string>> = {
  'back-exits': 'On Android, the back button can never close the app from here.',
  'restart-restores': 'An app that saves its state comes back somewhere else.',
  'unhandled-button': 'A person presses it, and nothing happens or the app crashes.',
  'no-throw': 'The app crashes.',
  'no-hang': 'The app freezes.',
};

export function searchFault(
  invariant: SearchCheckId,
  message: string,
  rest: Partial<Fault> = {},
): Fault {
  const cause = rest.cause === undefined ? invariant : `${invariant} ${rest.cause}`;
  return { invariant, message, meaning: MEANINGS[invariant], ...rest, cause };
}

export function isHang({ invariant }: Fault): boolean {
  return invariant === 'no-hang';
}

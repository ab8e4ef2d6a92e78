import { withStableKeys } from '../../run/keys.js';

/** For each set of options. Breadth first, so a counter-example is among the smallest. */
const MOST_STATES = 30;

/** Visits the states nearest the first, each once. `visit` returns where a state leads. */
export function visitStates<State>(first: State, visit: (state: State) => State[]): void {
  const identity = (state: State) => JSON.stringify(withStableKeys(state));
  const states = new Map([[identity(first), first]]);
  for (const state of states.values()) {
    for (const next of visit(state)) {
      if (states.size < MOST_STATES && !states.has(identity(next)))
        states.set(identity(next), next);
    }
  }
}

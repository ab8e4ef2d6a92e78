/** What the library relies on in any router, by stable name. */
export const CLAUSES = {
  'is-a-router': 'The module makes a router with every method that the library calls.',
  'never-throws': 'No method throws or hangs on a sound state.',
  'no-mutation': 'Pure: no method changes what it is given.',
  'same-answer': 'Pure: the same question gets the same answer, generated keys aside.',
  'unknown-actions': 'An action that the router does not know is declined, so that it can bubble.',
  'sound-states': 'Actions lead to sound states: unique keys, declared names, an index in range.',
  'survives-json': 'A state can be saved as JSON and read back.',
  'focuses-route': '`getStateForRouteFocus` focuses the route with that key.',
  'rehydration-sound': 'Rehydrating a partial or outdated state gives a sound one.',
  'rehydration-idempotent': 'Rehydrating a state that is already whole changes nothing.',
  'screen-list-change': 'The state is sound after a change in the list of screens.',
} as const;

export type Clause = keyof typeof CLAUSES;

export interface CounterExample {
  /** What is wrong with the answer, in a sentence. */
  readonly problem: string;
  /** The method that was called. */
  readonly method: string;
  /** The router's options, the method's arguments and its answers, by name. Plain JSON. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** The first counter-example to each clause that was tried. */
export type Findings = Map<Clause, CounterExample | undefined>;

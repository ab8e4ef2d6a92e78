import { isHang, SAME_BEHAVIOUR, type Fault } from '../faults/fault.js';
import type { Counterexamples } from '../findings/confirm.js';
import type { Counterexample } from '../findings/reproduce.js';

export interface Occurrence extends Counterexample {
  readonly run: number;
  readonly round: number;
  /** Seen on the real engine, in a search that is mostly simulated. */
  readonly isReal: boolean;
}

/** What some runs found, as plain data. Totals add up to the same in any order. */
export interface Totals {
  runs: number;
  actions: number;
  /** Bits that were set in the shape counter. */
  shapeBits: number;
  /** Positions in `allScreens` and `allButtons`. */
  readonly screens: Set<number>;
  readonly buttons: Set<number>;
  /** For each cause, its first occurrence and the shortest of that round. */
  readonly causes: Map<string, { first: Occurrence; shortest: Occurrence }>;
}

export function emptyTotals(): Totals {
  const [screens, buttons] = [new Set<number>(), new Set<number>()];
  return { runs: 0, actions: 0, shapeBits: 0, screens, buttons, causes: new Map() };
}

/** One dead button, or one kind of difference, says nothing about the others. */
export function endsSearch({ invariant, isLibraryFault }: Fault): boolean {
  return !isLibraryFault && invariant !== 'unhandled-button' && invariant !== SAME_BEHAVIOUR;
}

export function addOccurrence({ causes }: Totals, occurrence: Occurrence): void {
  const { fault, run, round, actions, isReal } = occurrence;
  const key = `${isReal} ${fault.cause}`;
  const known = causes.get(key) ?? { first: occurrence, shortest: occurrence };
  if (run < known.first.run) known.first = occurrence;
  const { shortest } = known;
  const excess =
    round - shortest.round || actions.length - shortest.actions.length || run - shortest.run;
  if (excess < 0) known.shortest = occurrence;
  causes.set(key, known);
}

export function addTotals(total: Totals, part: Totals): void {
  total.runs += part.runs;
  total.actions += part.actions;
  total.shapeBits += part.shapeBits;
  for (const screen of part.screens) total.screens.add(screen);
  for (const button of part.buttons) total.buttons.add(button);
  for (const { first, shortest } of part.causes.values()) {
    addOccurrence(total, first);
    addOccurrence(total, shortest);
  }
}

/**
 * For each cause, the occurrences to shrink. How far threads get past a hang, or past the last round,
 * is a matter of chance, so what they find there is left out.
 */
export function occurrencesToShrink({ causes }: Totals): Counterexamples[] {
  const all = [...causes.values()];
  const hang = all.find(({ first }) => isHang(first.fault))?.first;
  const rounds = all.map(({ first }) => (endsSearch(first.fault) ? first.round : Infinity));
  const lastRound = Math.min(...rounds);
  return all
    .filter(({ first }) => first.run <= (hang?.run ?? Infinity) && first.round <= lastRound)
    .map(({ first, shortest }) =>
      hang || shortest.run === first.run ? [first] : [shortest, first],
    );
}

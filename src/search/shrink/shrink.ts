/*
 * The one shrinker. fast-check drives it: it replays simpler lists of steps in turn, and starts
 * again from the first that still shows the same thing, until none does.
 */
import fc from 'fast-check';
import type { Action } from '../../model/action.js';
import { yieldToEventLoop } from '../core/yield-to-event-loop.js';
import { compareSteps, type Steps } from './simpler-steps.js';

/** Bounds the work on a very long list, by a count so that the result never depends on speed. */
const MOST_REPLAYED_STEPS = 150_000;
/** Candidates that are replayed under one time limit, which costs more than a short replay. */
const BATCH = 16;

export interface Shrinking<Found> {
  /** Candidates, the boldest first. */
  simpler(steps: Steps): Iterable<Steps>;
  /** Undefined unless the steps show the same thing. The result may have fewer steps. */
  replay(steps: Steps): Found | undefined;
  /** Wraps each batch of replays, and may run it twice. */
  readonly around?: <Result>(work: () => Result) => Result;
}

class Batches extends fc.Arbitrary<Steps[]> {
  constructor(
    private readonly first: Steps,
    private readonly next: () => IterableIterator<Steps[]>,
  ) {
    super();
  }

  generate(): fc.Value<Steps[]> {
    return new fc.Value([this.first], undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Steps[] {
    return value !== undefined;
  }

  shrink(): fc.Stream<fc.Value<Steps[]>> {
    return fc.stream(this.next()).map((batch) => new fc.Value(batch, undefined));
  }
}

/** The simplest steps that show the same thing. Undefined if the given ones do not. */
export async function shrink<Found extends { readonly actions: readonly Action[] }>(
  first: Steps,
  { simpler, replay, around = (work) => work() }: Shrinking<Found>,
): Promise<Found | undefined> {
  // Each success begins the candidates again, and many of them recur.
  const failed = new Set<string>();
  let replayed = 0;
  let best: Found | undefined;

  function* batches(): Generator<Steps[]> {
    const current = best?.actions ?? first;
    let batch: Steps[] = [];
    for (const steps of simpler(current)) {
      if (replayed > MOST_REPLAYED_STEPS) return;
      if (compareSteps(steps, current) >= 0 || failed.has(JSON.stringify(steps))) continue;
      if (batch.push(steps) < BATCH) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }

  function improves(batch: readonly Steps[]): boolean {
    let found: Found | undefined;
    const hit = around(() => batch.findIndex((steps) => (found = replay(steps))));
    for (const steps of hit < 0 ? batch : batch.slice(0, hit + 1)) {
      failed.add(JSON.stringify(steps));
      replayed += steps.length;
    }
    best = found ?? best;
    return found !== undefined;
  }

  let error: { readonly thrown: unknown } | undefined;
  // fast-check would take an exception of navsim's own for one more failing example.
  const property = fc.asyncProperty(new Batches(first, batches), (batch) =>
    yieldToEventLoop()
      .then(() => !improves(batch))
      .catch((thrown: unknown) => Boolean((error ??= { thrown }))),
  );
  await fc.check(property, { numRuns: 1, seed: 0 });
  if (error) throw error.thrown;
  return best;
}

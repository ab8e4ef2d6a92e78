import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import type { Subject } from '../subject.js';
import { quicklyExpecting, reproduce, type Example } from './reproduce.js';
import { compareTrails, simplerTrails, type Trail } from './simpler.js';

/** Bounds the work on a very long trail, by a count so that the result never depends on speed. */
const MOST_REPLAYED_STEPS = 150_000;
/** Trails that are replayed under one time limit, which costs more than a short replay. */
const BATCH = 16;

interface Candidate {
  readonly trails: readonly Trail[];
  /** The first of them that shows the fault, cut short where it does. */
  example?: Example;
}

class Candidates extends fc.Arbitrary<Candidate> {
  /** Each success begins the list of simpler trails again, and many of them recur. */
  private readonly tried = new Set<string>();
  private steps = 0;

  constructor(
    private readonly first: Example,
    private readonly subject: Subject,
  ) {
    super();
  }

  generate(): fc.Value<Candidate> {
    return new fc.Value({ trails: [this.first.actions] }, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Candidate {
    return value !== undefined;
  }

  shrink({ example }: Candidate): fc.Stream<fc.Value<Candidate>> {
    const batches = fc.stream(this.batchesBelow(example?.actions ?? []));
    return batches.map((trails) => new fc.Value({ trails }, undefined));
  }

  replay({ trails }: Candidate): Example | undefined {
    const { subject } = this;
    const { fault } = this.first;
    const [count, example] = quicklyExpecting(subject, fault, () => {
      for (const [position, actions] of trails.entries()) {
        const found = reproduce(subject, { fault, actions });
        if (found?.fault.cause === fault.cause) return [position + 1, found] as const;
      }
      return [trails.length, undefined] as const;
    });
    for (const trail of trails.slice(0, count)) {
      this.tried.add(JSON.stringify(trail));
      this.steps += trail.length;
    }
    return example;
  }

  private *batchesBelow(best: Trail): Generator<Trail[]> {
    let batch: Trail[] = [];
    for (const trail of simplerTrails(best, this.subject.mode)) {
      if (this.steps > MOST_REPLAYED_STEPS) return;
      if (compareTrails(trail, best) >= 0 || this.tried.has(JSON.stringify(trail))) continue;
      if (batch.push(trail) < BATCH) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }
}

/** The simplest example with the same cause. Undefined if the given one does not repeat. */
export async function shrink(first: Example, subject: Subject): Promise<Example | undefined> {
  const candidates = new Candidates(first, subject);
  const isSound = async (candidate: Candidate) => {
    // Lets a second Ctrl-C through.
    await setImmediate();
    candidate.example = candidates.replay(candidate);
    return candidate.example === undefined;
  };
  let error: { readonly thrown: unknown } | undefined;
  // fast-check would take an exception of navsim's own for one more failing example.
  const property = fc.asyncProperty(candidates, (candidate) =>
    isSound(candidate).catch((thrown: unknown) => Boolean((error ??= { thrown }))),
  );
  const { counterexample } = await fc.check(property, { numRuns: 1, seed: 0 });
  if (error) throw error.thrown;
  return counterexample?.[0].example;
}

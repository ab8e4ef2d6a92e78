import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import type { SearchContext } from '../context.js';
import { repeatablyExpecting, reproduce, type Counterexample } from '../findings/reproduce.js';
import { compareSteps, simplerSteps, type Steps } from './simpler-steps.js';

/** Bounds the work on a very long actions, by a count so that the result never depends on speed. */
const MOST_REPLAYED_STEPS = 150_000;
/** Trails that are replayed under one time limit, which costs more than a short replay. */
const BATCH = 16;

interface Candidate {
  readonly trails: readonly Steps[];
  /** The first of them that shows the fault, cut short where it does. */
  example?: Counterexample;
}

class Candidates extends fc.Arbitrary<Candidate> {
  /** Each success begins the list of simpler trails again, and many of them recur. */
  private readonly tried = new Set<string>();
  private steps = 0;

  constructor(
    private readonly first: Counterexample,
    private readonly context: SearchContext,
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

  replay({ trails }: Candidate): Counterexample | undefined {
    const { context } = this;
    const { fault } = this.first;
    const [count, example] = repeatablyExpecting(context, fault, () => {
      for (const [position, actions] of trails.entries()) {
        const found = reproduce(context, { fault, actions });
        if (found?.fault.cause === fault.cause) return [position + 1, found] as const;
      }
      return [trails.length, undefined] as const;
    });
    for (const actions of trails.slice(0, count)) {
      this.tried.add(JSON.stringify(actions));
      this.steps += actions.length;
    }
    return example;
  }

  private *batchesBelow(best: Steps): Generator<Steps[]> {
    let batch: Steps[] = [];
    for (const actions of simplerSteps(best, this.context.mode)) {
      if (this.steps > MOST_REPLAYED_STEPS) return;
      if (compareSteps(actions, best) >= 0 || this.tried.has(JSON.stringify(actions))) continue;
      if (batch.push(actions) < BATCH) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }
}

/** The simplest example with the same cause. Undefined if the given one does not repeat. */
export async function shrink(
  first: Counterexample,
  context: SearchContext,
): Promise<Counterexample | undefined> {
  const candidates = new Candidates(first, context);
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

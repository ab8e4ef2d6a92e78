import fc from 'fast-check';
import type { Mode } from '../subject.js';
import type { Example } from './reproduce.js';
import { compareTrails, simplerTrails } from './simpler.js';

/** Bounds the work on a very long trail, by a count so that the result never depends on speed. */
const MOST_REPLAYED_STEPS = 150_000;

/** Cut short in place when its replay fails early, so that shrinking goes on from there. */
interface Candidate {
  example: Example;
}

class Candidates extends fc.Arbitrary<Candidate> {
  private steps = 0;

  constructor(
    private readonly first: Example,
    private readonly mode: Mode,
  ) {
    super();
  }

  generate(): fc.Value<Candidate> {
    return new fc.Value({ example: this.first }, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Candidate {
    return value !== undefined;
  }

  shrink({ example }: Candidate): fc.Stream<fc.Value<Candidate>> {
    return fc
      .stream(simplerTrails(example.actions, this.mode))
      .filter((actions) => compareTrails(actions, example.actions) < 0)
      .takeWhile((actions) => (this.steps += actions.length) < MOST_REPLAYED_STEPS)
      .map((actions) => new fc.Value({ example: { ...example, actions } }, undefined));
  }
}

/** The simplest example with the same cause. Undefined if the given one does not repeat. */
export async function shrink(
  first: Example,
  mode: Mode,
  replay: (example: Example) => Promise<Example | undefined>,
): Promise<Example | undefined> {
  const isSound = async (candidate: Candidate) => {
    const found = await replay(candidate.example);
    if (found?.fault.cause !== first.fault.cause) return true;
    candidate.example = found;
    return false;
  };
  let error: { readonly thrown: unknown } | undefined;
  // fast-check would take an exception of navsim's own for one more failing example.
  const property = fc.asyncProperty(new Candidates(first, mode), (candidate) =>
    isSound(candidate).catch((thrown: unknown) => Boolean((error ??= { thrown }))),
  );
  const { counterexample } = await fc.check(property, { numRuns: 1, seed: 0 });
  if (error) throw error.thrown;
  return counterexample?.[0].example;
}

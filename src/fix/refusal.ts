/** Why there is no safe edit. The message is a sentence for the user. */
export class Refusal extends Error {}

/** Gives the refusal that `work` throws, in place of its result. */
export function orRefusal<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

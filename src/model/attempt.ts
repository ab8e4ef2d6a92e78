/** Undefined if it throws. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** Gives an error of this class in place of the result. Any other error is thrown on. */
export function orError<Caught, Result>(
  kind: new (...args: never[]) => Caught,
  run: () => Result,
): Result | Caught {
  try {
    return run();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}

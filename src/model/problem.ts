import { orError } from './attempt.js';

/** A place in a file that navsim read. Lines and columns start at 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** One thing that is wrong with the user's input. */
export interface Problem {
  readonly message: string;
  readonly suggestion?: string;
  readonly at?: Position;
  /** The text of the line at `at`. */
  readonly excerpt?: string;
}

/** Bad input or usage. The command line prints the problems and exits with 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[]) {
    const list = 'message' in problems ? [problems] : problems;
    super(list.map(describeProblem).join('\n'));
    this.problems = list;
  }
}

export function formatPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

function describeProblem({ at, message, suggestion }: Problem): string {
  return [at && `${formatPosition(at)}:`, message, suggestion].filter(Boolean).join(' ');
}

export function messageOf(error: unknown): string {
  const { message } = Object(error) as { message?: unknown };
  return typeof message === 'string' ? message : String(error);
}

/** Undefined if it refuses its input. Any other error is thrown on. */
export function unlessBadInput<Result>(read: () => Result): Result | undefined {
  const result = orError(InputError, read);
  return result instanceof InputError ? undefined : result;
}

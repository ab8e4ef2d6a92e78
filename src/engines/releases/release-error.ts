import { InputError } from '../../model/problem.js';

/**
 * `unloadable` and `unknown` are about one release, so others are worth trying. `unreachable`
 * (no network, no npm, access refused) would stop every other fetch too.
 */
export type ReleaseFailure = 'unloadable' | 'unknown' | 'unreachable';

export class ReleaseError extends InputError {
  constructor(
    readonly failure: ReleaseFailure,
    message: string,
    suggestion: string,
  ) {
    super({ message, suggestion });
  }
}

export function unloadable(version: string, cause: string): ReleaseError {
  return new ReleaseError(
    'unloadable',
    `React Navigation ${version} cannot be loaded: ${cause.replace(/\.$/, '')}.`,
    'Try a neighbouring release.',
  );
}

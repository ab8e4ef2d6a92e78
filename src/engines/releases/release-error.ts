import { EXPO_ROUTER } from '../../model/expo-release.js';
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

export function unloadable(version: string, cause: string, name?: string): ReleaseError {
  const library = name === EXPO_ROUTER ? name : 'React Navigation';
  return new ReleaseError(
    'unloadable',
    `${library} ${version} cannot be loaded: ${cause.replace(/\.$/, '')}.`,
    'Try a neighbouring release.',
  );
}

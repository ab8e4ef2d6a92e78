/* What changed within a major, and so differs between exact releases of it. */
import lessThan from 'semver/functions/lt.js';
import type { Version } from './capabilities.js';

/**
 * The first release of `@react-navigation/core` with each change. For a change in another package,
 * it is the core that the package was published with.
 */
const FIRST_RELEASES = {
  /** native 7.0.14: a link's query goes on past a second `?`. */
  wholeLinkQuery: '7.3.1',
  navigatePop: '7.4.0',
  fullHistory: '7.10.0',
  lastUnhandled: '7.13.0',
  /** native 7.1.21: a link to a screen that the root lacks is dispatched, and not dropped. */
  uncheckedLinks: '7.13.2',
  /** native 7.2.4: a prefix ends where a part of the URL does, and errors in parsing are caught. */
  strictLinks: '7.17.4',
  /** native 7.3.17. */
  linksAimAtRoot: '7.21.13',
  /** bottom-tabs 7.20.0. */
  repeatedPressBehavior: '7.23.0',
} as const;

export type CoreChange = keyof typeof FIRST_RELEASES;

/** An `EngineInfo` is one. With no release, the newest of the major is meant. */
export type VersionOrRelease = Version & { readonly release?: string };

export function firstReleaseWith(change: CoreChange): string {
  return FIRST_RELEASES[change];
}

/** Whether this is a release of the change's own major, from before the change. */
export function predates(
  { family, major, release }: VersionOrRelease,
  change: CoreChange,
): boolean {
  const first = FIRST_RELEASES[change];
  return (
    !family && release !== undefined && first.startsWith(`${major}.`) && lessThan(release, first)
  );
}

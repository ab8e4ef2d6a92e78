import semver from 'semver';
import { EXPO_ROUTER, sdkOf } from '../../model/expo-release.js';
import { npm } from './npm.js';
import { packageOf } from './release.js';

/** Every version of a package in the user's registry, oldest first. */
export async function publishedVersions(name: string) {
  const printed = await npm(['view', name, 'versions'], `the list of ${name} releases`);
  // npm prints a lone version as a string.
  const versions = [printed].flat(2).filter((version) => typeof version === 'string');
  return semver.sort(versions.filter((version) => semver.valid(version)));
}

/** The stable releases of expo-router in a semver range that navsim can run, oldest first. */
export async function listExpoReleases(range: string): Promise<string[]> {
  const published = await publishedVersions(EXPO_ROUTER);
  return published.filter(
    (one) => sdkOf(one) && !semver.prerelease(one) && semver.satisfies(one, range),
  );
}

/**
 * The releases of a major, or in a semver range that may span majors, oldest first. Prereleases
 * are left out unless a major has nothing else, or the range itself names one.
 */
export async function listPublishedReleases(majorOrRange: number | string): Promise<string[]> {
  const range = `${majorOrRange}`;
  const loosely = { includePrerelease: true };
  const listOf = async (majors: readonly number[], name: string) => {
    const span = `>=${majors[0]}.0.0-0 <${Math.max(...majors) + 1}.0.0-0`;
    if (!semver.intersects(range, span, loosely)) return [];
    return (await publishedVersions(name)).filter((one) => semver.satisfies(one, span, loosely));
  };
  const lists = await Promise.all([
    listOf([1, 4], packageOf({ major: 4 })),
    listOf([5, 8], packageOf({ major: 5 })),
  ]);
  const all = lists.flat();
  const stableMajors = new Set(
    all.filter((one) => !semver.prerelease(one)).map((one) => semver.major(one)),
  );
  return all.filter((one) =>
    semver.satisfies(one, range, { includePrerelease: !stableMajors.has(semver.major(one)) }),
  );
}

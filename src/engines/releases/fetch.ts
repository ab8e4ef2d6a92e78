import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import semver from 'semver';
import { writeError } from '../../system/write-file.js';
import { bundleRelease } from './bundle.js';
import { CORE, LEGACY_DRAWER, ROUTERS, type Installed } from './installed.js';
import { publishedVersions } from './published.js';
import { ReleaseError, unloadable } from './release-error.js';
import { majorOf, packageOf } from './release.js';
import { unpack, type Wanted } from './unpack.js';

/** The last drawer made for 4, where it is a package that the app installs itself. */
const DRAWER_FOR_4 = '2.7.2';
/** All that the routers of 1 to 4 import. The other dependencies serve the views. */
const LEGACY_HELPERS = ['path-to-regexp', 'query-string', 'react-is'];
/** The engine supplies these itself, or has no use for them. */
const NEVER_FETCHED = [CORE, ROUTERS, 'nanoid', 'shortid', 'react', 'react-native'];

/**
 * Fetches an exact release and returns its bundle. Only tarballs are downloaded: installing would
 * bring in the views' dependencies, some of them from git.
 */
export async function fetchBundle(
  version: string,
  onProgress: (message: string) => void,
): Promise<string> {
  const scratch = makeScratchFolder();
  const cleanUp = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  // Ctrl-C exits without running `finally`.
  process.once('exit', cleanUp);
  try {
    const name = packageOf(majorOf(version));
    onProgress(`Fetching ${name} ${version}`);
    const main = await unpackMain(name, version, scratch);
    const companions = await Promise.all(companionsOf(main).map((one) => lowest(one, version)));
    for (const companion of companions) onProgress(`Fetching ${companion.join(' ')}`);
    const library = await unpackWithHelpers(companions, main, scratch);
    onProgress(`Bundling ${name} ${version}`);
    const drawer = library.find(({ specifier }) => specifier === LEGACY_DRAWER);
    return (await bundleRelease({ main, drawer })).code;
  } finally {
    process.off('exit', cleanUp);
    cleanUp();
  }
}

function makeScratchFolder(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), 'navsim-fetch-')));
  } catch (error) {
    throw writeError(tmpdir(), error);
  }
}

async function unpackMain(name: string, version: string, scratch: string): Promise<Installed> {
  try {
    // npm would read 7.01.1 as 7.1.1.
    const [main] = semver.valid(version) ? await unpack([[name, version]], scratch) : [];
    if (main) return main;
  } catch (error) {
    if (!(error instanceof ReleaseError) || error.failure !== 'unknown') throw error;
  }
  throw unknownRelease(name, version, await publishedVersions(name));
}

function unknownRelease(name: string, version: string, published: readonly string[]): ReleaseError {
  const ofMajor = published.filter((other) => majorOf(other) === majorOf(version));
  const stable = ofMajor.filter((other) => !semver.prerelease(other));
  const candidates = stable.length > 0 && !version.includes('-') ? stable : ofMajor;
  const isLater = (other: string) => semver.gte(other, semver.valid(version, true) ?? other);
  const nearest = [
    candidates.findLast((other) => !isLater(other)) ?? [],
    candidates.find(isLater) ?? [],
  ].flat();
  const naming = name === CORE ? ' The number is that of core, not of /native.' : '';
  return new ReleaseError(
    'unknown',
    `There is no release ${version} of ${name}.`,
    nearest.length > 0
      ? `The nearest ${nearest.length > 1 ? 'are' : 'is'} ${nearest.join(' and ')}.${naming}`
      : `See the published ones with: npm view ${name} versions`,
  );
}

/** The library's other packages that hold routers, each with the range that the release allows. */
function companionsOf({ manifest }: Installed): Wanted[] {
  const { version, dependencies = {} } = manifest;
  const major = majorOf(version);
  if (major >= 5) return [[ROUTERS, dependencies[ROUTERS] ?? `>=${version}`]];
  const ranges = major === 4 ? { [LEGACY_DRAWER]: DRAWER_FOR_4, ...dependencies } : dependencies;
  return Object.entries(ranges).filter(([name]) => name === CORE || name === LEGACY_DRAWER);
}

/** The lowest version that a range allows is the one that was published beside the release. */
async function lowest([name, range]: Wanted, release: string): Promise<Wanted> {
  const version = semver.valid(range) ?? semver.minSatisfying(await publishedVersions(name), range);
  if (version) return [name, version];
  throw unloadable(release, `it needs ${name} ${range}, which is not published`);
}

/** Fetches a level of dependencies at a time. They are few enough to share one flat folder. */
async function unpackWithHelpers(
  companions: readonly Wanted[],
  main: Installed,
  scratch: string,
): Promise<Installed[]> {
  const all = [main];
  for (let next = [...companions, ...helpersOf(main)]; ;) {
    const missing = [...new Map(next)].filter(([name]) =>
      all.every((one) => one.specifier !== name),
    );
    if (missing.length === 0) return all;
    const level = await unpack(missing, scratch);
    all.push(...level);
    next = level.flatMap(helpersOf);
  }
}

function helpersOf({ specifier, manifest }: Installed): Wanted[] {
  const hasViews = specifier.includes('react-navigation') && majorOf(manifest.version) <= 4;
  return Object.entries(manifest.dependencies ?? {}).filter(
    ([name, range]) =>
      semver.validRange(range) &&
      (hasViews ? LEGACY_HELPERS.includes(name) : !NEVER_FETCHED.includes(name)),
  );
}

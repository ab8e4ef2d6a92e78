/*
 * The steps of fetching any release. Only tarballs are downloaded: installing would bring in
 * react-native and the views' other dependencies, some of them from git.
 */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import semver from 'semver';
import { majorOf } from '../../model/engine-id.js';
import { writeError } from '../../system/write-file.js';
import { CORE, type Installed } from './installed.js';
import { publishedVersions } from './published.js';
import { ReleaseError, unloadable } from './release-error.js';
import { unpack, type PackageSpec } from './unpack.js';

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>) {
  const scratch = makeScratchFolder();
  const cleanUp = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  // Ctrl-C exits without running `finally`.
  process.once('exit', cleanUp);
  try {
    return await work(scratch);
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

/** If it is not published, the error names the nearest releases of the same major. */
export async function unpackExact(
  [name, version]: PackageSpec,
  scratch: string,
): Promise<Installed> {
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
  const naming =
    name === CORE ? ` The number is that of core. For /native, write native@${version}.` : '';
  return new ReleaseError(
    'unknown',
    `There is no release ${version} of ${name}.`,
    nearest.length > 0
      ? `The nearest ${nearest.length > 1 ? 'are' : 'is'} ${nearest.join(' and ')}.${naming}`
      : `See the published ones with: npm view ${name} versions`,
  );
}

/** The lowest version that a range allows is the one that was published beside its dependant. */
export async function lowestAllowed(
  [name, range]: PackageSpec,
  { manifest }: Installed,
): Promise<PackageSpec> {
  const version = semver.valid(range) ?? semver.minSatisfying(await publishedVersions(name), range);
  if (version) return [name, version];
  throw unloadable(
    manifest.version,
    `it needs ${name} ${range}, which is not published`,
    manifest.name,
  );
}

/** Fetches a level of dependencies at a time. They are few enough to share one flat folder. */
export async function unpackWithDependencies(
  unpacked: readonly Installed[],
  wanted: readonly PackageSpec[],
  dependenciesOf: (owner: Installed) => PackageSpec[],
  scratch: string,
): Promise<Installed[]> {
  const all = [...unpacked];
  for (let next = [...wanted, ...all.flatMap(dependenciesOf)]; ;) {
    const missing = [...new Map(next)].filter(([name]) =>
      all.every((one) => one.specifier !== name),
    );
    if (missing.length === 0) return all;
    const level = await unpack(missing, scratch);
    all.push(...level);
    next = level.flatMap(dependenciesOf);
  }
}

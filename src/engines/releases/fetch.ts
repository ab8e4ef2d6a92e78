import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import semver from 'semver';
import { writeError } from '../../system/write-file.js';
import { bundleRelease } from './bundle.js';
import { CORE, findInstalled, LEGACY_DRAWER, ROUTERS, type Installed } from './installed.js';
import { npm } from './npm.js';
import { publishedVersions } from './published.js';
import { ReleaseError, unloadable } from './release-error.js';
import { majorOf, packageOf } from './release.js';

/** The last drawer made for 4, where it is a package that the app installs itself. */
const DRAWER_FOR_4 = '2.7.2';
/** All that the routers of 1 to 4 import. The other dependencies serve the views. */
const LEGACY_HELPERS = ['path-to-regexp', 'query-string', 'react-is'];
/** The engine supplies these, or they are unpacked at a chosen version. */
const NOT_INSTALLED = [CORE, ROUTERS, 'nanoid', 'shortid', 'react', 'react-native'];

/**
 * Fetches an exact release and returns its bundle. The library's own packages are unpacked from
 * their tarballs: installing them would bring in the views' dependencies, some of them from git.
 */
export async function fetchBundle(version: string, onProgress: (message: string) => void) {
  const scratch = makeScratchFolder();
  try {
    const name = packageOf(majorOf(version));
    onProgress(`Fetching ${name} ${version}`);
    const main = await unpack(name, version, scratch).catch(async (error: unknown) => {
      const isUnknown = error instanceof ReleaseError && error.failure === 'unknown';
      throw isUnknown ? unknownRelease(name, version, await publishedVersions(name)) : error;
    });
    const companions = [];
    for (const [companion, range] of companionsOf(main)) {
      const lowest = semver.valid(range) ?? (await lowestPublished(companion, range, version));
      onProgress(`Fetching ${companion} ${lowest}`);
      companions.push(await unpack(companion, lowest, scratch));
    }
    onProgress(`Bundling ${name} ${version}`);
    await installHelpers([main, ...companions], scratch);
    const drawer = companions.find(({ specifier }) => specifier === LEGACY_DRAWER);
    return (await bundleRelease({ main, drawer })).code;
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function makeScratchFolder(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), 'navsim-fetch-')));
  } catch (error) {
    throw writeError(tmpdir(), error);
  }
}

/** The library's other packages that hold routers, each with the range that the release allows. */
function companionsOf({ manifest }: Installed): [name: string, range: string][] {
  const { version, dependencies = {} } = manifest;
  const major = majorOf(version);
  if (major >= 5) return [[ROUTERS, dependencies[ROUTERS] ?? `>=${version}`]];
  const ranges = major === 4 ? { [LEGACY_DRAWER]: DRAWER_FOR_4, ...dependencies } : dependencies;
  return Object.entries(ranges).filter(([name]) => name === CORE || name === LEGACY_DRAWER);
}

/** The lowest version that a range allows is the one that was published beside the release. */
async function lowestPublished(name: string, range: string, release: string): Promise<string> {
  const lowest = semver.minSatisfying(await publishedVersions(name), range);
  if (lowest === null)
    throw unloadable(release, `it needs ${name} ${range}, which is not published`);
  return lowest;
}

function unknownRelease(name: string, version: string, published: readonly string[]): ReleaseError {
  const ofMajor = published.filter((other) => majorOf(other) === majorOf(version));
  const before = ofMajor.findLast((other) => semver.valid(version) && semver.lt(other, version));
  const after = ofMajor.find((other) => semver.valid(version) && semver.gt(other, version));
  const nearest = [before ?? [], after ?? []].flat();
  const naming =
    name === CORE ? ` From 5 on, a release is a version of ${CORE}, not of /native.` : '';
  return new ReleaseError(
    'unknown',
    `There is no release ${version} of ${name}.`,
    nearest.length > 0
      ? `The nearest ${nearest.length > 1 ? 'are' : 'is'} ${nearest.join(' and ')}.${naming}`
      : `See the published ones with: npm view ${name} versions`,
  );
}

/** Unpacks below the folder that npm installs into, where npm will not prune it. */
async function unpack(name: string, version: string, scratch: string): Promise<Installed> {
  const spec = `${name}@${version}`;
  await npm(['pack', spec, '--pack-destination', scratch], `${name} ${version}`);
  const tarball = join(scratch, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
  const from = join(scratch, 'library');
  const folder = join(from, 'node_modules', name);
  for (const { name: entry, type, data } of parseTar(gunzipSync(readFileSync(tarball)))) {
    const file = join(folder, entry.replace(/^[^/]*\//, ''));
    if (type !== 'file' || !file.startsWith(folder + sep) || /\.(map|png|snap)$/.test(file))
      continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, data ?? '');
  }
  const installed = findInstalled(name, from);
  if (installed?.from !== from || installed.manifest.version !== version) {
    throw unloadable(version, `the tarball of ${spec} does not hold that package`);
  }
  return installed;
}

async function installHelpers(packages: readonly [Installed, ...Installed[]], scratch: string) {
  const { name, version } = packages[0].manifest;
  const major = majorOf(version);
  const isNeeded = (helper: string) =>
    major <= 4 ? LEGACY_HELPERS.includes(helper) : !NOT_INSTALLED.includes(helper);
  const declared = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  const dependencies = Object.fromEntries(declared.filter(([helper]) => isNeeded(helper)));
  // The compiled code of 3 imports this without declaring it.
  if (major === 3 || major === 4) dependencies['@babel/runtime'] = '7';
  writeFileSync(join(scratch, 'package.json'), JSON.stringify({ private: true, dependencies }));
  const flags = ['--legacy-peer-deps', '--no-audit', '--no-fund', '--no-global', '--no-bin-links'];
  await npm(['install', '--prefix', scratch, ...flags], `the dependencies of ${name} ${version}`);
}

/* Fetches an exact release of React Navigation, with the routers that were published beside it. */
import semver from 'semver';
import { majorOf } from '../../model/engine-id.js';
import { bundleRelease } from './bundle.js';
import {
  inScratchFolder,
  lowestAllowed,
  unpackExact,
  unpackWithDependencies,
} from './fetch-packages.js';
import { CORE, LEGACY_DRAWER, ROUTERS, type Installed } from './installed.js';
import { packageOf } from './release.js';
import type { PackageSpec } from './unpack.js';

/** The last drawer made for 4, where it is a package that the app installs itself. */
const DRAWER_FOR_4 = '2.7.2';
/** All that the routers of 1 to 4 import. The other dependencies serve the views. */
const LEGACY_HELPERS = ['path-to-regexp', 'query-string', 'react-is'];
/** The engine supplies these itself, or has no use for them. */
const NEVER_FETCHED = [CORE, ROUTERS, 'nanoid', 'shortid', 'react', 'react-native'];

export function fetchBundle(
  version: string,
  onProgress: (message: string) => void,
): Promise<string> {
  return inScratchFolder(async (scratch) => {
    const name = packageOf({ major: majorOf(version) });
    onProgress(`Fetching ${name} ${version}`);
    const main = await unpackExact([name, version], scratch);
    const routers = await Promise.all(
      routerPackagesOf(main).map((one) => lowestAllowed(one, main)),
    );
    for (const spec of routers) onProgress(`Fetching ${spec.join(' ')}`);
    const library = await unpackWithDependencies([main], routers, helpersOf, scratch);
    onProgress(`Bundling ${name} ${version}`);
    const drawer = library.find(({ specifier }) => specifier === LEGACY_DRAWER);
    return (await bundleRelease({ main, drawer })).code;
  });
}

/** The library's other packages that hold routers, each with the range that the release allows. */
function routerPackagesOf({ manifest }: Installed): PackageSpec[] {
  const { version, dependencies = {} } = manifest;
  const major = majorOf(version);
  if (major >= 5) return [[ROUTERS, dependencies[ROUTERS] ?? `>=${version}`]];
  const ranges = major === 4 ? { [LEGACY_DRAWER]: DRAWER_FOR_4, ...dependencies } : dependencies;
  return Object.entries(ranges).filter(([name]) => name === CORE || name === LEGACY_DRAWER);
}

function helpersOf({ specifier, manifest }: Installed): PackageSpec[] {
  const hasViews = specifier.includes('react-navigation') && majorOf(manifest.version) <= 4;
  return Object.entries(manifest.dependencies ?? {}).filter(
    ([name, range]) =>
      semver.validRange(range) &&
      (hasViews ? LEGACY_HELPERS.includes(name) : !NEVER_FETCHED.includes(name)),
  );
}

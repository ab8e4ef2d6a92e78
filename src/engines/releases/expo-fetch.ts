/* Fetches a release of expo-router, with the React Navigation that it runs on. */
import semver from 'semver';
import { EXPO_ROUTER, NAVIGATION_PACKAGES } from '../../model/expo-release.js';
import type { ExpoRelease, NavigationVersions } from '../../model/expo-release.js';
import { bundleExpoRouter } from './bundle.js';
import { STOOD_IN } from './expo-build.js';
import {
  inScratchFolder,
  lowestAllowed,
  unpackExact,
  unpackWithDependencies,
} from './fetch-packages.js';
import type { Installed } from './installed.js';
import { unpack, type PackageSpec } from './unpack.js';

/** What SDK 52 to 55 run on when no lockfile is named: a fresh install's releases. */
const USUAL_NAVIGATION: Required<NavigationVersions> = {
  native: '7.5.3',
  core: '7.25.1',
  routers: '7.6.6',
  'native-stack': '7.21.2',
  'bottom-tabs': '7.22.1',
  drawer: '7.14.4',
};

/** SDK 52 and 53 import these without declaring them. */
const UNDECLARED: readonly PackageSpec[] = [
  ['query-string', '^7.1.3'],
  ['escape-string-regexp', '^4.0.0'],
  ['fast-deep-equal', '^3.1.3'],
  ['use-latest-callback', '^0.2.1'],
];

/** The engine supplies these itself, or they serve the build tools. */
const NOT_NEEDED = /^(@react-navigation\/.*|nanoid|react|semver|schema-utils)$/;

export function fetchExpoBundle(
  { version, navigation }: ExpoRelease,
  onProgress: (message: string) => void,
): Promise<string> {
  return inScratchFolder(async (scratch) => {
    onProgress(`Fetching ${EXPO_ROUTER} ${version}`);
    const router = await unpackExact([EXPO_ROUTER, version], scratch);
    const usesNavigation = router.manifest.dependencies?.[scoped('native')] !== undefined;
    if (usesNavigation) onProgress('Fetching React Navigation');
    const packages = usesNavigation ? await unpackNavigation(router, navigation, scratch) : [];
    const undeclared = usesNavigation ? UNDECLARED : [];
    await unpackWithDependencies([router, ...packages], undeclared, helpersOf, scratch);
    onProgress(`Bundling ${EXPO_ROUTER} ${version}`);
    return (await bundleExpoRouter(router)).code;
  });
}

function scoped(name: string): string {
  return `@react-navigation/${name}`;
}

/**
 * Where a lockfile names only some packages, the rest are the lowest that their dependants allow,
 * since a later one may need more than the named ones have.
 */
async function unpackNavigation(router: Installed, named: NavigationVersions, scratch: string) {
  const versions = Object.keys(named).length === 0 ? USUAL_NAVIGATION : named;
  const known = NAVIGATION_PACKAGES.flatMap((name): PackageSpec[] => {
    const version = versions[name];
    return version === undefined ? [] : [[scoped(name), version]];
  });
  const all = await unpack(known, scratch);
  for (const name of NAVIGATION_PACKAGES.filter((one) => !versions[one]).map(scoped)) {
    const ranges = [...all, router].map(
      ({ manifest }) => manifest.dependencies?.[name] ?? manifest.peerDependencies?.[name],
    );
    const range = ranges.find((one) => one !== undefined) ?? '^7.0.0';
    all.push(...(await unpack([await lowestAllowed([name, range], router)], scratch)));
  }
  return all;
}

function helpersOf({ manifest }: Installed): PackageSpec[] {
  return Object.entries(manifest.dependencies ?? {}).filter(
    ([name, range]) => semver.validRange(range) && !STOOD_IN.test(name) && !NOT_NEEDED.test(name),
  );
}

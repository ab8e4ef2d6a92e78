import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { majorOf, MAJORS } from '../../model/engine-id.js';
import { EXPO_ROUTER, sdkOf, SDKS } from '../../model/expo-release.js';
import { InputError } from '../../model/problem.js';
import { foldersUpFrom } from '../../system/folders-up.js';
import type { Sources } from './bundle.js';
import { cacheFolder, storeInCache } from './cache.js';
import {
  CORE,
  findDependency,
  findInstalled,
  LEGACY_DRAWER,
  readManifest,
  type Installed,
} from './installed.js';
import type { Release } from './release.js';

const NATIVE = '@react-navigation/native';
const LEGACY = 'react-navigation';
/** An app runs the core that /native depends on, whichever other copy is hoisted. */
const ENTRY_PACKAGES = [NATIVE, CORE, LEGACY];

/** The React Navigation that code in this folder would import, if any. */
export function findProjectSources(folder: string): Sources | undefined {
  const from = realpathSync(folder);
  for (const name of new Set([...declaredPackages(from), ...ENTRY_PACKAGES])) {
    const main = mainPackageBehind(findInstalled(name, from));
    if (!main) continue;
    const isFour = majorOf(main.manifest.version) === 4;
    return { main, drawer: isFour ? findInstalled(LEGACY_DRAWER, from) : undefined, asMetro: true };
  }
  return undefined;
}

/** In a hoisted monorepo, another app's version may be within reach too. */
function declaredPackages(from: string): string[] {
  return foldersUpFrom(from).flatMap((folder) => {
    const { dependencies, devDependencies, peerDependencies } = readManifest(folder) ?? {};
    const declared = { ...dependencies, ...devDependencies, ...peerDependencies };
    return ENTRY_PACKAGES.filter((name) => name in declared);
  });
}

function mainPackageBehind(entry: Installed | undefined): Installed | undefined {
  const main = entry?.specifier === NATIVE ? findDependency(entry, CORE) : entry;
  if (!main) return undefined;
  const major = majorOf(main.manifest.version);
  // 3 and 4 have a core too, but their releases are those of react-navigation.
  return major <= 4 === (main.specifier === LEGACY) ? main : undefined;
}

/** Bundles afresh each time and names the file by its content, so a patch is never missed. */
export async function bundleProject(folder: string, wantsExpo?: boolean): Promise<Release> {
  const sources = findProjectSources(folder);
  const router = findProjectRouter(folder);
  if (wantsExpo ?? (router && (!sources || declaresRouter(folder))))
    return bundleExpoProject(router, folder);
  if (!sources) throw notInstalled(folder, 'React Navigation', '7.13.5');
  const { name, version } = sources.main.manifest;
  const major = majorOf(version);
  if (!MAJORS.some((known) => Number(known) === major)) {
    throw new InputError({
      message: `The project has ${name} ${version}, and navsim runs versions 1 to 8.`,
      suggestion: 'Upgrade navsim, or name another engine.',
    });
  }
  const { bundleRelease } = await import('./bundle.js');
  return store({ major, version }, (await bundleRelease(sources)).code);
}

/** Up to SDK 55 an Expo Router app has React Navigation installed too. */
function declaresRouter(folder: string): boolean {
  const manifest = foldersUpFrom(folder).map(readManifest).find(Boolean);
  return manifest?.dependencies?.[EXPO_ROUTER] !== undefined;
}

export function findProjectRouter(folder: string): Installed | undefined {
  return findInstalled(EXPO_ROUTER, realpathSync(folder));
}

/** React Navigation comes from the same install, so it is the release that the lockfile names. */
async function bundleExpoProject(router: Installed | undefined, folder: string): Promise<Release> {
  if (!router) throw notInstalled(folder, EXPO_ROUTER, 'expo-54');
  const { version } = router.manifest;
  const major = sdkOf(version);
  if (major === undefined) {
    throw new InputError({
      message: `The project has ${EXPO_ROUTER} ${version}, and navsim runs SDK ${SDKS[0]} to ${SDKS.at(-1)}.`,
      suggestion: 'Name another engine, such as expo-54.',
    });
  }
  const { bundleExpoRouter } = await import('./bundle.js');
  return store({ family: 'expo', major, version }, (await bundleExpoRouter(router)).code);
}

function store(version: Omit<Release, 'file'>, code: string): Release {
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 20);
  const release = { ...version, file: join(cacheFolder(), 'projects', `${hash}.cjs`) };
  if (!existsSync(release.file)) storeInCache(release, code);
  return release;
}

function notInstalled(folder: string, library: string, example: string): InputError {
  const usesPlugAndPlay = foldersUpFrom(folder).some((up) =>
    ['.pnp.cjs', '.pnp.js'].some((name) => existsSync(join(up, name))),
  );
  return new InputError({
    message: `The engine "project" needs ${library}, and none is installed in or above ${folder}.`,
    suggestion: usesPlugAndPlay
      ? `Yarn's Plug'n'Play is not supported: name the exact release, such as --engine ${example}.`
      : `Run navsim in your app's folder after installing its dependencies, or name a release, such as --engine ${example}.`,
  });
}

import type { App } from './app.js';
import { supports, type Version } from './capabilities.js';
import { BUNDLED_SDK, exactEngineId, expoEngineFor, parseExpoRelease } from './expo-release.js';
import { SDK_RELEASES, sdkEngineId, SDKS } from './expo-release.js';

export const MAJORS = ['1', '2', '3', '4', '5', '6', '7', '8'] as const;
export const DEFAULT_ENGINE = '7';
export const PROJECT_ENGINE = 'project';
export const NATIVE_PREFIX = 'native@';
const EXACT = /^[1-8]\.\d+\.\d+(-[\dA-Za-z][\dA-Za-z.-]*)?$/;

export const SDK_ENGINES = SDKS.map(sdkEngineId);

/** The id that stands for a whole major or SDK, such as `7` or `expo-54`. */
export function majorIdOf({ family, major }: Version): string {
  return family ? sdkEngineId(major) : String(major);
}

/** Undefined for `project`, whose version is known only once it is found. */
export function versionNamedBy(id: string): Version | undefined {
  const sdk = parseExpoRelease(id)?.sdk;
  if (sdk) return { family: 'expo', major: sdk };
  const major = majorOf(id.replace(NATIVE_PREFIX, ''));
  return major ? { major } : undefined;
}

export function isExpoEngine(id: string): boolean {
  return id.startsWith('expo-');
}

/** The one engine to use for a file that may name several. */
export function defaultEngineAmong(engines: readonly string[] = []): string {
  const usual = [DEFAULT_ENGINE, sdkEngineId(BUNDLED_SDK)].find((id) => engines.includes(id));
  return usual ?? engines[0] ?? DEFAULT_ENGINE;
}

/** An imported app says which version it is written for, and is searched on that. */
export function defaultEngineOf(file: {
  readonly engines?: readonly string[];
  readonly app: Pick<App, 'reactNavigation' | 'routes' | 'expoRouter'>;
}): string {
  if (file.app.routes)
    return defaultEngineAmong(file.engines ?? [expoEngineFor(file.app.expoRouter)]);
  const major = /\d+/.exec(file.app.reactNavigation ?? '')?.[0];
  return defaultEngineAmong(file.engines ?? MAJORS.filter((id) => id === major));
}

export type ParsedEngineId =
  | { readonly id: string }
  | { readonly id?: undefined; readonly message: string; readonly suggestion: string };

/** Reads an engine id as people type it (`7`, `v7`, `7.x`, `7.13.5`, `expo-54`, `project`). */
export function parseEngineId(text: string): ParsedEngineId {
  const typed = text.trim();
  if (typed.toLowerCase() === PROJECT_ENGINE) return { id: PROJECT_ENGINE };
  if (/^(expo|sdk)/i.test(typed)) return parseExpoId(typed);
  const native = /^(?:@react-navigation\/)?native@v?(.*)/i.exec(typed)?.[1];
  if (native !== undefined) return parseNativeId(native);
  const version = typed.replace(/^v(?=\d)/i, '');
  if (/^[1-8](\.[x*]){0,2}$/i.test(version)) return { id: version.charAt(0) };
  if (EXACT.test(version)) return { id: version };
  const minor = /^([1-8])\.\d+(?=(\.[x*])?$)/i.exec(version);
  if (minor) {
    return {
      message: `The engine "${typed}" is neither a major nor an exact release.`,
      suggestion: `Write ${minor[1]} for the bundled release, or name one in full, such as ${minor[0]}.0.`,
    };
  }
  return {
    message: `There is no engine "${typed}".`,
    suggestion: SDKS.includes(Number(typed))
      ? `Did you mean "expo-${typed}"?`
      : 'Use a major from 1 to 8, an exact release such as 7.13.5, an Expo SDK such as expo-54, or project.',
  };
}

function parseNativeId(version: string): ParsedEngineId {
  if (EXACT.test(version) && !supports({ major: majorOf(version) }, 'legacyApi')) {
    return { id: NATIVE_PREFIX + version };
  }
  return {
    message: `"${version}" is no exact release of @react-navigation/native from 5 to 8.`,
    suggestion: 'Name the one in your lockfile, such as native@7.1.6.',
  };
}

function parseExpoId(typed: string): ParsedEngineId {
  const sdk = /^(?:expo|sdk|expo[- ]sdk)[-@ ]?(\d+)$/i.exec(typed)?.[1];
  const release = parseExpoRelease(
    sdk ? `expo-${sdk}` : typed.replace(/^expo-router@v?/i, 'expo-router@'),
  );
  if (release) {
    return {
      id: sdk ? sdkEngineId(release.sdk) : exactEngineId(release.version, release.navigation),
    };
  }
  return {
    message: `There is no engine "${typed}".`,
    suggestion: `Use an SDK from ${SDK_ENGINES[0]} to ${SDK_ENGINES.at(-1)}, or one of their releases, such as ${exactEngineId(SDK_RELEASES[54] ?? '')}.`,
  };
}

export function majorOf(version: string): number {
  return Number.parseInt(version, 10);
}

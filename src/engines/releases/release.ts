import { readFileSync } from 'node:fs';
import type { Version } from '../../model/capabilities.js';
import { majorOf } from '../../model/engine-id.js';
import { EXPO_ROUTER, parseExpoRelease } from '../../model/expo-release.js';
import { evaluateModule, type ModuleExports, type ModuleScope } from '../evaluate.js';

/** One version of the library, bundled into a CommonJS file. */
export interface Release extends Version {
  readonly version: string;
  /** The bundle's path. */
  readonly file: string;
}

/** What a bundle of 1 to 4 requires in place of the library's own key generator. */
export const KEY_GENERATOR = 'navsim:key-generator';

/** What a bundle of expo-router requires in place of its views, and to report to the engine. */
export const EXPO_VIEWS = 'navsim:views';
export const EXPO_HOOKS = 'navsim:hooks';

/** Takes an exact engine id. */
export function versionOf(id: string): Omit<Release, 'file'> {
  const expo = parseExpoRelease(id);
  return expo
    ? { family: 'expo', major: expo.sdk, version: expo.version }
    : { major: majorOf(id), version: id };
}

/** The package whose versions name the releases of this major or SDK. */
export function packageOf({ family, major }: Version): string {
  if (family) return EXPO_ROUTER;
  return major <= 4 ? 'react-navigation' : '@react-navigation/core';
}

export function evaluateRelease({ file }: Release, scope: ModuleScope): ModuleExports {
  return evaluateModule(readFileSync(file, 'utf8'), file, scope);
}

export function routersOf(release: Release): string | undefined {
  return navigationVersionIn(release, 'routers');
}

/** Every bundle ends with the licence notices of its packages, which name their versions. */
export function navigationVersionIn(
  { file }: Release,
  name: 'core' | 'routers',
): string | undefined {
  return new RegExp(`^@react-navigation/${name} (\\S+) \\(`, 'm').exec(
    readFileSync(file, 'utf8'),
  )?.[1];
}

import { readFileSync } from 'node:fs';
import { evaluateModule, type ModuleExports, type ModuleScope } from '../evaluate.js';

/** One version of the library, bundled into a CommonJS file. */
export interface Release {
  readonly major: number;
  readonly version: string;
  /** The bundle's path. */
  readonly file: string;
}

/** What a bundle of 1 to 4 requires in place of the library's own key generator. */
export const KEY_GENERATOR = 'navsim:key-generator';

export function majorOf(version: string): number {
  return Number.parseInt(version, 10);
}

/** The package whose versions name the releases of this major. */
export function packageOf(major: number): string {
  return major <= 4 ? 'react-navigation' : '@react-navigation/core';
}

export function evaluateRelease({ file }: Release, scope: ModuleScope): ModuleExports {
  return evaluateModule(readFileSync(file, 'utf8'), file, scope);
}

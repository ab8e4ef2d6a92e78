import { readFileSync } from 'node:fs';
import { evaluateModule, type ModuleExports, type Surroundings } from '../evaluate.js';

/** One version of the library, bundled into a CommonJS file. */
export interface Release {
  readonly major: number;
  readonly version: string;
  /** The bundle's path. */
  readonly file: string;
}

export function evaluateRelease({ file }: Release, surroundings: Surroundings): ModuleExports {
  return evaluateModule(readFileSync(file, 'utf8'), file, surroundings);
}

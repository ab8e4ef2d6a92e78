import { statSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { attempt } from '../model/attempt.js';

/** Undefined for a path that is missing or out of reach. */
export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path));
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** With `/` between its parts, on Windows too. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

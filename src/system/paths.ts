import { statSync, type Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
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

/** A path as a file in that folder would write it, such as `./app.yaml`. Across drives it is absolute. */
export function pathFrom(folder: string, file: string): string {
  const path = withSlashes(relative(folder, file));
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}

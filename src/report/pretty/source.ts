import { statSync } from 'node:fs';
import type { Position } from '../../model/problem.js';
import { readText } from '../../scenario/index.js';

/** Failures come file by file, so one file is enough to keep. */
let latest: { readonly stamp: string; readonly lines: readonly string[] } | undefined;

/** Undefined where the text came from no file, or the file has gone. */
export function sourceLine({ file, line }: Position): string | undefined {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) return undefined;
    const stamp = `${stats.ino} ${stats.mtimeMs} ${stats.size} ${file}`;
    if (latest?.stamp !== stamp) latest = { stamp, lines: readText(file).split(/\r?\n/) };
    return latest.lines[line - 1];
  } catch {
    return undefined;
  }
}

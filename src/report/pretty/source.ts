import { attempt } from '../../model/attempt.js';
import type { Position } from '../../model/problem.js';
import { readText } from '../../scenario/index.js';
import { statOf } from '../../system/paths.js';

/** Failures come file by file, so one file is enough to keep. */
let latest: { readonly stamp: string; readonly lines: readonly string[] } | undefined;

/** Undefined where the text came from no file, or the file has gone. */
export function sourceLine({ file, line }: Position): string | undefined {
  const stats = statOf(file);
  if (!stats?.isFile()) return undefined;
  const stamp = `${stats.ino} ${stats.mtimeMs} ${stats.size} ${file}`;
  if (latest?.stamp !== stamp)
    latest = attempt(() => ({ stamp, lines: readText(file).split(/\r?\n/) }));
  return latest?.lines[line - 1];
}

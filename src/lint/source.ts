import { basename } from 'node:path';
import type { Position } from '../model/problem.js';
import { splitSource } from '../model/source.js';

/**
 * The line of a source's file that has this key: the first from that source on, or from the line
 * that matches `from`, or else the first of all. The source itself if there is none.
 */
export function findLine(
  source: string,
  key: string,
  { linesOf }: { linesOf(file: string): readonly string[] },
  from?: RegExp,
): string {
  const { file, line } = splitSource(source);
  const lines = linesOf(file);
  const start = from ? lines.findIndex((text) => from.test(text)) : line - 1;
  const hasKey = (text: string) => text.split(/[^\p{L}\d_$-]+/u).includes(key);
  const after = lines.findIndex((text, index) => index >= start && hasKey(text));
  const index = after >= 0 ? after : lines.findIndex(hasKey);
  return index >= 0 ? `${file}:${index + 1}` : source;
}

/** Where something is written: in the app's code if it was imported, or else in the app file. */
export function sourceOf({ source, at }: { source?: string; at?: Position }): string {
  return source ?? (at ? `${basename(at.file)}:${at.line}` : 'app:1');
}

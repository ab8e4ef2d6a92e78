/* A source is `file:line`: where something is written in an app's code. */

/** Splits `file:line`. A source with no line, as an app file may have, is taken for line 1. */
export function splitSource(source: string): { readonly file: string; readonly line: number } {
  const [, file = source, line = 1] = /^(.+?):(\d+)(?::\d+)?$/s.exec(source) ?? [];
  return { file, line: Number(line) };
}

/** By file and then by line, whatever the machine's locale. */
export function compareSources(a: string, b: string): number {
  const [first, second] = [splitSource(a), splitSource(b)];
  if (first.file === second.file) return first.line - second.line;
  return first.file < second.file ? -1 : 1;
}

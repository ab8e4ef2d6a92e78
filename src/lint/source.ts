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

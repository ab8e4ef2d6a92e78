import { openEngine, type EngineOptions } from '../engines/index.js';
import type { Engine } from '../model/session.js';
import { truncate } from '../report/pretty/text.js';
import { printable } from '../report/printable.js';

/** One line on standard error, so that it never mixes with a report. */
export function printNote(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Opens an engine, and says when a release has to be fetched first. */
export function openEngineWithProgress(
  id: string,
  options: Omit<EngineOptions, 'onProgress'> = {},
): Promise<Engine> {
  return openEngine(id, { ...options, onProgress: printNote });
}

/** Keeps one line of a terminal up to date while `work` runs, and then clears it. */
export async function withProgress<Result>(
  work: (show: (line: string) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
  let shownAt = 0;
  try {
    return await work((line) => {
      if (performance.now() - shownAt < 100) return;
      shownAt = performance.now();
      stderr.write(`\r${truncate(line, (stderr.columns || 80) - 1)}\x1b[K`);
    });
  } finally {
    stderr.write('\r\x1b[K');
  }
}

import { join } from 'node:path';
import { attempt } from '../../model/attempt.js';
import { splitSource } from '../../model/source.js';
import type { Program } from '../evaluate/program.js';
import { readSource } from '../project/source-text.js';
import type { SourceCall } from '../source-call.js';
import type { BuiltApp } from './app.js';

export interface Sources {
  /** The text of each file as it was parsed, by its path from the app's folder. */
  readonly sources: ReadonlyMap<string, string>;
  /** The text of each file that only the other platform uses. */
  readonly otherPlatformSources: readonly string[];
  /** Every navigation call in the source, in order. */
  readonly calls: readonly SourceCall[];
}

export function withSources<Built extends Pick<BuiltApp, 'app' | 'calls'>>(
  built: Built,
  program: Program,
): Built & Sources {
  const sources = new Map(program.loaded().map(({ name, text }) => [name, text]));
  const otherPlatformSources = program.project.otherPlatformFiles.flatMap(
    (file) => attempt(() => readSource(file)) ?? [],
  );
  const unparsed = program.unreadable.flatMap(({ source = '' }) => {
    const { file } = splitSource(source);
    const text = attempt(() => readSource(join(program.project.folder, file)));
    return callsInUnparsedFile(file, text ?? '');
  });
  const calls = [...built.calls, ...unparsed].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.start - b.start,
  );
  // The evaluator's notes on a condition last as long as it does, and hold the syntax of every file.
  return { ...built, app: structuredClone(built.app), calls, sources, otherPlatformSources };
}

const WRITTEN_CALL =
  /\b(?:\w*[nN]avigat\w*|router)\??\.(navigate|push|replace|pop\w*|goBack|back|reset|dispatch|jumpTo)\s*\(/g;

/** A file that does not parse still counts towards the total. */
function callsInUnparsedFile(file: string, text: string): SourceCall[] {
  return [...text.matchAll(WRITTEN_CALL)].map(({ 0: code, 1: verb = '', index: start }) => {
    const lines = text.slice(0, start).split('\n');
    const [line, column] = [lines.length, (lines.at(-1) ?? '').length + 1];
    return {
      ...{ source: `${file}:${line}`, file, line, column, start, end: start + code.length },
      ...{ code, verb, form: 'method', passedArguments: 0, targets: [], status: 'unresolved' },
      ...{ guessed: true, screens: [], later: false, unusedFile: false },
      reason: 'Its file could not be parsed. Mend the error that is listed for the file.',
    };
  });
}

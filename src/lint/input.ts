import { dirname, join } from 'node:path';
import { importApp, type ImportOptions, type Imported, type SourceCall } from '../import/index.js';
import { bareCall, type App } from '../model/app.js';
import { attempt } from '../model/attempt.js';
import { cached } from '../model/cached.js';
import { InputError } from '../model/problem.js';
import type { Start } from '../model/scenario.js';
import { loadApp, printAction, readText } from '../scenario/index.js';
import { missingFile } from '../scenario/read-text.js';
import { statOf } from '../system/paths.js';
import { appStepsOf } from './app-steps.js';
import { targetsOf } from './targets.js';

/** What the rules need to know of a call in the source. */
export type AppCall = Pick<SourceCall, 'source' | 'code' | 'verb' | 'targets' | 'status'> &
  Partial<SourceCall>;

/** A forwarded call is counted where its wrapper is called. */
export function canRun({ status }: AppCall): boolean {
  return status !== 'forwarded' && status !== 'ruled-out';
}

/** An app, and what is known of its source. */
export interface CheckInput extends Pick<
  Imported,
  | 'app'
  | 'filesRead'
  | 'skipped'
  | 'detachedScreens'
  | 'guards'
  | 'linkSources'
  | 'caveats'
  | 'hasOlderSdk'
> {
  /** The folder that sources start from. */
  readonly folder: string;
  readonly start?: Start;
  /** The text of each file that was imported. */
  readonly sources?: Imported['sources'];
  readonly otherPlatformSources?: readonly string[];
  readonly engines?: readonly string[];
  /** Every navigation call, whether or not a screen was seen to make it. */
  readonly calls: readonly AppCall[];
  /** The lines of a file that a source names. None if it cannot be read. */
  linesOf(file: string): readonly string[];
}

/** Imports an app's folder, or loads an app file. */
export function readInput(path: string, options: ImportOptions = {}): CheckInput {
  const stats = statOrRefuse(path);
  if (stats.isDirectory()) {
    const imported = importApp(path, { ...options, keepUnknownTargets: true });
    return { ...imported, folder: path, linesOf: lineReader(path, imported.sources) };
  }
  if (!/\.[cm]?[jt]sx?$|(^|[\\/])package\.json$/.test(path)) return readAppFile(path);
  throw new InputError({
    message: `${path} is one file of an app, and its calls can be judged only with the rest.`,
    suggestion: "Name the folder that holds the app's package.json.",
  });
}

/** The folder that `readInput` will give, without reading the app. */
export function folderOf(path: string): string {
  return statOrRefuse(path).isDirectory() ? path : dirname(path);
}

function statOrRefuse(path: string) {
  const stats = statOf(path);
  if (stats) return stats;
  throw new InputError({ ...missingFile(path), message: `There is no folder or file ${path}.` });
}

function readAppFile(file: string): CheckInput {
  const { app, start, engines } = loadApp(file);
  const folder = dirname(file);
  const skipped = (app.review ?? []).filter(({ reason }) => reason.startsWith('This file'));
  return {
    app,
    start,
    engines,
    folder,
    calls: callsIn(app),
    filesRead: 1,
    skipped,
    detachedScreens: [],
    guards: new Map(),
    linkSources: new Map(),
    linesOf: lineReader(folder),
  };
}

/** An app file's calls are its steps, and those that its import left for review. */
function callsIn(app: App): AppCall[] {
  const steps = appStepsOf(app).map(({ step, source, owner }): AppCall => ({
    source,
    code: printAction(bareCall(step)),
    verb: step.verb,
    ...('href' in step && step.href !== undefined
      ? { targets: [[step.href]], isHref: true }
      : { targets: targetsOf(step) }),
    status: 'imported',
    screens: owner ? [owner.name] : [],
  }));
  const left = (app.review ?? []).flatMap(({ source, verb, call = '', reason }): AppCall[] =>
    source && verb ? [{ source, verb, code: call, targets: [], status: 'unresolved', reason }] : [],
  );
  return [...steps, ...left];
}

function lineReader(folder: string, parsed?: ReadonlyMap<string, string>) {
  const known = new Map<string, readonly string[]>();
  const textOf = (file: string) => {
    const path = join(folder, file);
    return parsed?.get(file) ?? (statOf(path)?.isFile() ? attempt(() => readText(path)) : '');
  };
  return (file: string) => {
    // The line ends of JavaScript, by which the parser counted.
    return cached(known, file, () => (textOf(file) ?? '').split(/\r\n|[\n\r\u2028\u2029]/));
  };
}

import { basename, join, resolve } from 'node:path';
import type { Imported } from '../import/index.js';
import type { App } from '../model/app.js';
import type { Scenario } from '../model/scenario.js';
import { loadDocuments } from '../scenario/index.js';
import { saveApp } from '../scenario/save.js';
import { isFolder } from '../system/paths.js';
import { REPORTS_FOLDER } from '../system/reports-folder.js';
import { printNote, withProgress } from './progress.js';

/** What a command was pointed at: a file of ours, or the folder of an app's source. */
export interface Input {
  /** An app comes as one scenario with no steps. */
  readonly scenarios: readonly [Scenario, ...Scenario[]];
  /** Present for a folder. */
  readonly imported?: Imported;
  /** The file that saved scenarios name as their app. A folder's is written on the first call. */
  appFile(): string;
}

export async function loadInput(path: string): Promise<Input> {
  if (!isFolder(path)) return { scenarios: loadDocuments(path), appFile: () => path };
  // Loaded only now, so that the parser does not slow the start of every command.
  const { importApp } = await import('../import/index.js');
  const imported = await withProgress(async (show) => {
    show(`Reading the source in ${path}`);
    return importApp(path);
  });
  const { app, lockfiles } = imported;
  for (const { source = '', reason } of lockfiles) printNote(`${join(path, source)}: ${reason}`);
  const name = basename(resolve(path));
  return { scenarios: [{ name, app, steps: [] }], imported, appFile: lazyAppFile(app, name) };
}

/** Gives a function that saves the app under reports/ when it is first called, and gives the path. */
export function lazyAppFile(app: App, name: string): () => string {
  let file: string | undefined;
  return () => (file ??= saveApp(app, join(REPORTS_FOLDER, `${name}.app.yaml`)));
}

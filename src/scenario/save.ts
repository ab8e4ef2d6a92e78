import { createHash } from 'node:crypto';
import { dirname, join, resolve } from 'node:path';
import type { App } from '../model/app.js';
import type { Scenario } from '../model/scenario.js';
import { writeFileAtomically } from '../system/write-file.js';
import { printApp, printScenario } from './print/scenario.js';

interface SaveOptions {
  readonly folder: string;
  readonly appFile: string;
  /** Its words start the file's name. */
  readonly stem: string;
  /** One line, for the top of the file. */
  readonly comment?: string;
}

/**
 * Saves a scenario that refers to the app's file, so that it passes once the app is fixed, and
 * gives its path. The name depends on the text, so that no other scenario is overwritten.
 */
export function saveReproduction(
  scenario: Scenario,
  { folder, appFile, stem, comment }: SaveOptions,
): string {
  const text = printScenario(scenario, { folder: resolve(folder), appFile: resolve(appFile) });
  const digest = createHash('sha1').update(text).digest('hex').slice(0, 6);
  const words = stem.slice(0, 100).match(/\w+/g) ?? [];
  const file = join(folder, `${[...words, digest].join('-')}.yaml`);
  writeFileAtomically(file, comment === undefined ? text : `# ${comment}\n${text}`);
  return file;
}

/** Saves an app that has no file, so that saved scenarios can name it. Gives the path. */
export function saveApp(app: App, file: string, header = ''): string {
  writeFileAtomically(file, header + printApp(app, { folder: dirname(resolve(file)) }));
  return file;
}

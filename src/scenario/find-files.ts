import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError, messageOf, unlessBadInput, type Problem } from '../model/problem.js';
import { statOf } from '../system/paths.js';
import { REPORTS_FOLDER } from '../system/reports-folder.js';
import { missingFile, readText } from './read-text.js';
import { kindOf, looksLikeScenario } from './read/document-kind.js';
import { parseYaml } from './yaml/parse.js';

const EXTENSION = /\.(ya?ml|json)$/i;

/**
 * Expands folders and globs, in order and each file once. A file named outright is always kept,
 * unless it is an app among scenarios, which is how a shell expands `*.yaml`.
 */
export function findScenarioFiles(paths: readonly string[]): string[] {
  const problems: Problem[] = [];
  const files = new Map<string, string>();
  for (const path of paths) {
    const found = expand(path);
    if (!Array.isArray(found)) problems.push(found);
    else for (const file of found) if (!files.has(resolve(file))) files.set(resolve(file), file);
  }
  if (problems.length > 0) throw new InputError(problems);
  const all = [...files.values()];
  const withoutApps = all.length > 1 ? all.filter((file) => !isAppFile(file)) : all;
  return withoutApps.length > 0 ? withoutApps : all;
}

export function hasScenarios(folder: string): boolean {
  return Array.isArray(expand(folder));
}

function expand(given: string): string[] | Problem {
  const path = statOf(given) ? given : given.replaceAll('\\', '/');
  const stats = statOf(path);
  if (stats && !stats.isDirectory()) return [path];
  if (!stats && !/[*?[{]/.test(path)) return missingFile(path);
  const matches = stats
    ? [path]
    : globSync(path, {
        onlyFiles: false,
        expandDirectories: false,
        absolute: resolve(path) === path,
        ignore: path.includes('node_modules') ? [] : ['**/node_modules/**'],
      }).sort();
  const files = matches.flatMap((match) => (statOf(match)?.isDirectory() ? filesIn(match) : match));
  const scenarios = files.filter((file) => EXTENSION.test(file) && holdsScenario(file));
  if (scenarios.length > 0) return scenarios;
  return {
    message: stats ? `There are no scenarios in ${path}.` : `No scenario matches ${given}.`,
    suggestion:
      'A scenario is a .yaml, .yml or .json file with "app" and "steps". "navsim init" writes one.',
  };
}

/** Links to folders are not followed, since they can lead in a circle. */
function filesIn(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new InputError({ message: `Cannot read the folder ${folder}: ${messageOf(error)}` });
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return entry.name === REPORTS_FOLDER ? [] : filesIn(path);
      return statOf(path)?.isFile() ? path : [];
    });
}

/** What cannot be read is left for loading to report. */
function textOf(file: string): string | undefined {
  // A pipe can be read only once.
  return statOf(file)?.isFile() ? unlessBadInput(() => readText(file)) : undefined;
}

function isAppFile(file: string): boolean {
  const text = textOf(file);
  if (text === undefined || /^(app|steps):/m.test(text)) return false;
  const { documents, problems } = parseYaml(text);
  return (
    problems.length === 0 &&
    documents.length > 0 &&
    documents.every((node) => kindOf(node) === 'app')
  );
}

/** A file that may be a broken scenario is kept, so that its errors are shown and not hidden. */
function holdsScenario(file: string): boolean {
  const text = textOf(file);
  if (text === undefined) return !/\.json$/i.test(file);
  if (/^app:/m.test(text) && /^steps:/m.test(text)) return true;
  if (!/app|steps/i.test(text)) return false;
  const { documents, problems } = parseYaml(text);
  if (documents.some(looksLikeScenario)) return true;
  return problems.length > 0 && /^(\{\s*| *(?="))?["']?(app|steps)["']?\s*:/im.test(text);
}

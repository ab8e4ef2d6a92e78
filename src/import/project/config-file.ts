import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { parse as parseYaml } from 'yaml';
import { attempt } from '../../model/attempt.js';
import { recordOf } from '../../model/json.js';
import { readSource } from './source-text.js';
import { parseLooseJson } from './syntax.js';

/** A tool's JSON file. One that is missing or broken is empty: the imports it explains are reported. */
export function readConfig(file: string): Record<string, unknown> {
  return recordOf(attempt(() => parseLooseJson(readSource(file))));
}

export function readPnpmWorkspace(folder: string): Record<string, unknown> {
  return recordOf(attempt(() => parseYaml(readSource(join(folder, 'pnpm-workspace.yaml')))));
}

/** The package.json files in the folders that these patterns match. */
export function manifestsIn(cwd: string, patterns: readonly string[]): string[] {
  const ignore = ['**/node_modules/**', 'ios/**', 'android/**'];
  return globSync(
    patterns.map((pattern) => `${pattern}/package.json`),
    { cwd, ignore, absolute: true, followSymbolicLinks: false },
  ).sort();
}

export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

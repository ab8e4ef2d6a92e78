import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isObject } from '../../model/json.js';
import { parseLooseJson } from './syntax.js';

/** A tool's JSON file. One that is missing or broken is empty: the imports it explains are reported. */
export function readConfig(file: string): Record<string, unknown> {
  try {
    return recordOf(parseLooseJson(readFileSync(file, 'utf8')));
  } catch {
    return {};
  }
}

export function recordOf(value: unknown): Record<string, unknown> {
  return isObject(value) ? value : {};
}

export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** The folder, then each one that holds it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

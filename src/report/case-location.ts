import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { foldersUpFrom } from '../system/folders-up.js';
import { withSlashes } from '../system/paths.js';
import type { ReportCase } from './report.js';

export interface FileLocation {
  /** Absolute. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** Where a case or a step belongs in an editor: in the app's code if that is known, else the YAML. */
export function locationOf({ source, at }: Pick<ReportCase, 'source' | 'at'>) {
  const position: FileLocation | undefined = at && { ...at, file: resolve(at.file) };
  if (source === undefined) return position;
  const [, file = source, line, column] = /^(.+?):(\d+)(?::(\d+))?$/s.exec(source) ?? [];
  if (position?.line === Number(line) && withSlashes(position.file).endsWith(`/${file}`)) {
    return position;
  }
  const numberOf = (digits?: string) => Number(digits) || undefined;
  return { file: findSource(file, at?.file), line: numberOf(line), column: numberOf(column) };
}

/** A `source` is relative to the app's folder, which is likely to be at or above its app file. */
function findSource(file: string, appFile = file): string {
  const folders = [process.cwd(), ...foldersUpFrom(dirname(resolve(appFile)))];
  return folders.map((folder) => resolve(folder, file)).find(existsSync) ?? resolve(file);
}

/** The folder from which CI systems expect paths. */
export function workspaceFolder(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}

export function inWorkspace(file: string): string {
  return withSlashes(relative(workspaceFolder(), file));
}

/** Such as `src/Cart.tsx:42`. */
export function locationText({ file, line }: FileLocation): string {
  return `${inWorkspace(file)}${line === undefined ? '' : `:${line}`}`;
}

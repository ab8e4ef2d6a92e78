import { existsSync } from 'node:fs';

/** Splits `file#export`. A file may have a `#` in its own name. */
export function splitModulePath(path: string): { file: string; exportName?: string } {
  const [, file, exportName] = /^(.+)#([\p{ID_Continue}$]+)$/su.exec(path) ?? [];
  return file === undefined || existsSync(path) ? { file: path } : { file, exportName };
}

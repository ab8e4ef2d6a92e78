import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { UserModule } from '../../model/app.js';
import { missingFile } from '../read-text.js';
import type { Context } from './context.js';
import { valueOffset } from './written.js';

/** The file that a path in a file names, or undefined (and a problem) if there is none. */
export function findNamedFile(path: string, offset: number, context: Context): string | undefined {
  const { source, files } = context;
  // A path typed on Windows must work for the rest of the team too.
  const portable = path.replaceAll('\\', '/');
  const file = isAbsolute(portable) ? portable : join(dirname(source.file), portable);
  files.add(file);
  if (existsSync(file)) return file;
  const { message, suggestion } = missingFile(file);
  return source.report(
    offset,
    message,
    suggestion ?? 'A path is relative to the file that names it.',
  );
}

export function readUserModule<Key extends string>(
  written: Partial<Record<Key, string>>,
  key: Key,
  context: Context,
): UserModule | undefined {
  const path = written[key];
  if (path === undefined) return undefined;
  const offset = valueOffset(written, key);
  const [, name = path, exported = ''] = /^(.+?)(#[\p{ID_Continue}$]+)?$/su.exec(path) ?? [];
  const file = findNamedFile(name, offset, context);
  const at = context.source.positionAt(offset);
  return file === undefined ? undefined : { path: resolve(file) + exported, at };
}

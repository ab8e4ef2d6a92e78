import {
  chmodSync,
  lstatSync,
  mkdirSync,
  type Stats,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { threadId } from 'node:worker_threads';
import { InputError, messageOf } from '../model/problem.js';

const CAUSES: Readonly<Record<string, readonly [cause: string, suggestion: string]>> = {
  ENOSPC: ['the disk is full', 'Free some space and try again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space and try again.'],
  EFBIG: ['it is larger than this system allows', 'Raise the limit on file size.'],
  EACCES: ['permission was denied', 'Choose a folder that you can write to.'],
  EPERM: ['permission was denied', 'Choose a folder that you can write to.'],
  EROFS: ['the file system is read-only', 'Choose a folder that you can write to.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  ENOTDIR: ['part of its path is a file', 'Choose another path.'],
  EEXIST: ['part of its path is a file', 'Choose another path.'],
};

/** Writes the whole file or nothing, and makes its folder if need be. */
export function writeFileAtomically(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A rename would replace a device or a pipe, such as /dev/stdout, with a plain file.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(existing ? realpathSync(path) : path, content, existing?.mode);
  } catch (error) {
    throw writeError(path, error);
  }
}

function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  const draft = `${path}.${process.pid}-${threadId}.tmp`;
  try {
    writeFileSync(draft, content, { mode });
    // The umask may have taken bits away.
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** What writing to this path would replace. A link counts, even a broken one. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw writeError(path, error);
  }
}

export function writeError(destination: string, error: unknown): InputError {
  const code = (error as NodeJS.ErrnoException).code ?? '';
  const [cause, suggestion] = CAUSES[code] ?? [messageOf(error), 'Choose another path.'];
  return new InputError({ message: `Cannot write ${destination}: ${cause}.`, suggestion });
}

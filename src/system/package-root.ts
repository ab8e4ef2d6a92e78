import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { foldersUpFrom } from './folders-up.js';

// This code runs from src/ in tests and from a bundle in dist/ for users, at different depths.
const ROOT = foldersUpFrom(dirname(fileURLToPath(import.meta.url))).find((folder) =>
  existsSync(join(folder, 'bin', 'navsim.js')),
);

/** The path of a file that ships in the navsim package. */
export function packagePath(...segments: string[]): string {
  if (!ROOT) throw new Error('navsim cannot find its own package folder.');
  return join(ROOT, ...segments);
}

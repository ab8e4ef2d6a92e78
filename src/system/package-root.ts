import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This code runs from src/ in tests and from a bundle in dist/ for users, at different depths.
function findRoot(folder: string): string {
  if (existsSync(join(folder, 'bin', 'navsim.js'))) return folder;
  if (dirname(folder) === folder) throw new Error('navsim cannot find its own package folder.');
  return findRoot(dirname(folder));
}

const ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of a file that ships in the navsim package. */
export function packagePath(...segments: string[]): string {
  return join(ROOT, ...segments);
}

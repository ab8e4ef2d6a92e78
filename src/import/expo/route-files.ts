import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Platform } from '../project/resolver.js';

/** Files that the router itself keeps out of its routes, and tests, which the bundler must. */
const NOT_A_ROUTE =
  /^\+(html|native-intent)(\.|$)|\+(api|middleware)(\.|$)|\.(test|spec|d)$|(^|\/)__\w+__\//;
const VARIANT = /\.(ios|android|native|web)$/;

/** Each route's key, such as `(tabs)/feed/[id]`, and the file that this platform loads for it. */
export function findRouteFiles(
  folder: string,
  platform: Platform,
  usesPlatformFiles: boolean,
): Map<string, string> {
  const preferred = usesPlatformFiles ? [undefined, 'native', platform] : [undefined];
  const chosen = new Map<string, { path: string; rank: number }>();
  const options = { cwd: folder, ignore: ['**/node_modules/**'], followSymbolicLinks: false };
  for (const path of globSync('**/*.{js,jsx,ts,tsx}', options).sort()) {
    const stem = path.replace(/\.\w+$/, '');
    const rank = preferred.findIndex((variant) => variant === VARIANT.exec(stem)?.[1]);
    const key = stem.replace(VARIANT, '');
    if (NOT_A_ROUTE.test(key) || rank <= (chosen.get(key)?.rank ?? -1)) continue;
    chosen.set(key, { path, rank });
  }
  return new Map([...chosen].map(([key, { path }]) => [key, join(folder, path)]));
}

import type { App } from '../model/app.js';
import { isObject, recordOf, type Params } from '../model/json.js';
import { isExpoApp } from '../model/routes.js';
import { screenLocationsOf } from '../model/screen-locations.js';
import { pagesOf } from './hrefs.js';

/** A URL for each path that the app declares, with `1` for every param. */
export function linksOf(app: App): string[] {
  if (isExpoApp(app)) return pagesOf(app).map(({ href }) => href);
  const prefix = app.linking?.prefixes.find((one) => one !== '*')?.replaceAll('*', 'www');
  if (prefix === undefined) return [];
  const config = app.linking?.config;
  const paths = config ? pathsIn(config, []) : declaredPaths(app);
  const base = prefix.endsWith('/') ? prefix : `${prefix}/`;
  return [...new Set(paths.map((parts) => base + fill(parts)))];
}

function pathsIn(entry: Params, above: readonly string[]): string[][] {
  const { path, exact, screens } = entry;
  const here = typeof path === 'string' ? [...(exact ? [] : above), path] : [...above];
  const below = Object.values(recordOf(screens)).flatMap((screen) =>
    pathsIn(isObject(screen) ? screen : { path: screen }, here),
  );
  return typeof path === 'string' ? [here, ...below] : below;
}

function declaredPaths(app: App): string[][] {
  return screenLocationsOf(app)
    .filter(({ screen }) => screen.path !== undefined)
    .map(({ path }) => path.flatMap((screen) => screen.path ?? []));
}

/** A param with a pattern gets the pattern's first word, if it lists words. */
function fill(parts: readonly string[]): string {
  return parts
    .join('/')
    .replace(/:\w+(?:\((?:([\w-]+)(?=[|)]))?[^)]*\))?\??/g, (_, word?: string) => word ?? '1')
    .replaceAll('*', 'unknown')
    .split('/')
    .filter(Boolean)
    .join('/');
}

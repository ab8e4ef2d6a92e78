/* npm reads only its own settings, so a registry that is set for Yarn or Bun is passed on to it. */
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { isObject, recordOf } from '../../model/json.js';
import { messageOf } from '../../model/problem.js';
import { foldersUpFrom } from '../../system/folders-up.js';
import { ReleaseError } from './release-error.js';

interface Registry {
  /** Absent for the default registry. */
  readonly scope?: string;
  readonly url: unknown;
  readonly token?: unknown;
}

export interface NpmSettings {
  /** The file that they come from. */
  readonly file?: string;
  /** Environment variables, which keep tokens off the command line. */
  readonly env: Readonly<Record<string, string>>;
}

function yarnRegistries(text: string): Registry[] {
  const settings = recordOf(parseYaml(text, { logLevel: 'error' }));
  const sameUrl = (a: string, b: unknown) =>
    withVariables(b).replace(/\/$/, '').endsWith(a.replace(/\/$/, ''));
  const registryOf = ({ npmRegistryServer: url, npmAuthToken }: Record<string, unknown>) => {
    const listed = Object.entries(recordOf(settings.npmRegistries)).find(([key]) =>
      sameUrl(key, url),
    );
    return { url, token: npmAuthToken ?? recordOf(listed?.[1]).npmAuthToken };
  };
  const scopes = Object.entries(recordOf(settings.npmScopes));
  return [
    registryOf(settings),
    ...scopes.map(([scope, own]) => ({ scope, ...registryOf(recordOf(own)) })),
  ];
}

function classicYarnRegistries(text: string): Registry[] {
  const lines = text.matchAll(/^"?(?:@([^\s:]+):)?registry"? +"?([^\s"]+)/gm);
  return Array.from(lines, ([, scope, url]) => ({ scope, url }));
}

function bunRegistries(text: string): Registry[] {
  const { registry, scopes } = recordOf(parseToml(text).install);
  const registryOf = (value: unknown) =>
    isObject(value) ? { url: value.url, token: value.token } : { url: value };
  return [
    registryOf(registry),
    ...Object.entries(recordOf(scopes)).map(([scope, own]) => ({ scope, ...registryOf(own) })),
  ];
}

const READERS: Readonly<Record<string, (text: string) => Registry[]>> = {
  '.yarnrc.yml': yarnRegistries,
  '.yarnrc': classicYarnRegistries,
  'bunfig.toml': bunRegistries,
  '.bunfig.toml': bunRegistries,
};

/** The nearest file that sets a registry wins. In one folder, that is `.npmrc`. */
export function npmSettingsFor(folder: string): NpmSettings {
  for (const parent of new Set([...foldersUpFrom(folder), homedir()])) {
    const npmrc = join(parent, '.npmrc');
    if (existsSync(npmrc) && /^\s*registry\s*=/m.test(readFileSync(npmrc, 'utf8'))) break;
    for (const [name, read] of Object.entries(READERS)) {
      const file = join(parent, name);
      const variables = existsSync(file) ? registriesIn(file, read).flatMap(variablesOf) : [];
      if (variables.length > 0) return { file, env: Object.fromEntries(variables) };
    }
  }
  return { env: {} };
}

function registriesIn(file: string, read: (text: string) => Registry[]): Registry[] {
  try {
    return read(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    const message = `Cannot read the registry from ${file}: ${messageOf(error).split('\n', 1)[0]}`;
    throw new ReleaseError('unreachable', message, 'Fix the file, and save it as UTF-8.');
  }
}

function variablesOf({ scope, url: written, token }: Registry): [string, string][] {
  const url = withVariables(written).replace(/\/?$/, '/');
  if (!/^https?:\/\//.test(url)) return [];
  const key = scope === undefined ? 'registry' : `@${scope.replace(/^@/, '')}:registry`;
  const settings = {
    [key]: url,
    [`${url.replace(/^https?:/, '')}:_authToken`]: withVariables(token),
  };
  return Object.entries(settings).flatMap(([name, value]) =>
    value === '' ? [] : [[`npm_config_${name}`, value]],
  );
}

/** Fills in `$NAME`, `${NAME}` and `${NAME:-fallback}`. */
function withVariables(value: unknown): string {
  return (typeof value === 'string' ? value : '').replace(
    /\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}/g,
    (_, bare?: string, name: string = '', fallback: string = '') =>
      process.env[bare ?? name] || fallback,
  );
}

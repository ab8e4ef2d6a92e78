// Reads which release of a package a project installs, from the lockfile of npm, Yarn, pnpm or Bun.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { loadAll } from 'js-yaml';
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { attempt } from '../model/attempt.js';
import { isObject, recordOf } from '../model/json.js';
import { foldersUpFrom } from './folders-up.js';

/** A project or an installed package. */
interface Package {
  readonly version?: string;
  dependency(name: string): Package | undefined;
}

interface Workspace {
  /** From the lockfile's folder, with forward slashes. Empty for that folder itself. */
  readonly path: string;
  readonly ranges: Readonly<Record<string, unknown>>;
}

type Reader = (text: string, workspace: Workspace) => Package | undefined;

const READERS: Readonly<Record<string, Reader>> = {
  'pnpm-lock.yaml': readPnpm,
  'bun.lock': readBun,
  'yarn.lock': readYarn,
  'npm-shrinkwrap.json': readNpm,
  'package-lock.json': readNpm,
};

export interface UnusableLockfile {
  readonly file: string;
  /** As in "This lockfile ...". */
  readonly problem: string;
}

const UNPARSED = 'could not be parsed';
const EMPTY: Package = { dependency: () => undefined };

/**
 * The release of `name` that the package in `folder` installs. Further names are dependencies,
 * each of the one before. A lockfile that is broken, or at odds with package.json, is passed over.
 */
export function lockedVersion(folder: string, name: string, ...nested: string[]) {
  const { found } = searchLockfiles(folder, name);
  return nested.reduce((outer, inner) => outer?.dependency(inner), found)?.version;
}

/** The project's lockfiles that `lockedVersion` passes over. Once one has served, only broken ones matter. */
export function unusableLockfiles(folder: string, name: string): UnusableLockfile[] {
  const { found, unusable } = searchLockfiles(folder, name);
  return found ? unusable.filter(({ problem }) => problem === UNPARSED) : unusable;
}

function searchLockfiles(folder: string, name: string) {
  const ranges = dependenciesIn(manifestIn(folder));
  const range = validRange(String(ranges[name]));
  const unusable: UnusableLockfile[] = [];
  for (const root of foldersUpFrom(folder)) {
    const path = relative(root, folder).split(sep).join('/');
    // A lockfile further up may be that of an unrelated project.
    const isOwn =
      !path || 'workspaces' in manifestIn(root) || existsSync(join(root, 'pnpm-workspace.yaml'));
    for (const [lockfile, read] of Object.entries(READERS)) {
      const file = join(root, lockfile);
      if (!existsSync(file)) continue;
      const project = attempt(() => read(readText(file), { path, ranges }) ?? EMPTY);
      const found = project?.dependency(name);
      const version = found?.version;
      if (version && (!range || satisfies(version, range, { includePrerelease: true }))) {
        return { found, unusable };
      }
      const problem = !project
        ? UNPARSED
        : version
          ? `has ${name} ${version}, which package.json does not allow`
          : `has no release of ${name}`;
      // A link or a Git commit has no range, and no release to lock.
      if (isOwn && (range || !project)) unusable.push({ file, problem });
    }
    const binary = join(root, 'bun.lockb');
    if (isOwn && existsSync(binary)) unusable.push({ file: binary, problem: 'is binary' });
  }
  return { unusable };
}

function manifestIn(folder: string): Record<string, unknown> {
  return at(attempt(() => JSON.parse(readText(join(folder, 'package.json'))) as unknown));
}

function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0];
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

function at(value: unknown, ...keys: string[]): Record<string, unknown> {
  return keys.reduce((outer, key) => recordOf(outer[key]), recordOf(value));
}

function dependenciesIn(entry: unknown): Record<string, unknown> {
  const sections = ['peerDependencies', 'devDependencies', 'optionalDependencies', 'dependencies'];
  return Object.fromEntries(sections.flatMap((section) => Object.entries(at(entry, section))));
}

/** The release in `7.1.6(react@19.0.0)` or `name@7.1.6`. A link or a Git commit has none. */
function releaseIn(reference: unknown): string | undefined {
  return /^(?:.[^@(_]*@)??(\d+\.\d+\.\d+(?:-[\da-z.-]+)?)(?:$|[(_+])/i.exec(String(reference))?.[1];
}

/** As in node_modules, a dependency is in its dependent's own folder or in the nearest one above. */
function nestedPackage(path: string[], versionAt: (path: string[]) => unknown): Package {
  return {
    version: releaseIn(versionAt(path)),
    dependency(name) {
      const candidates = [...path, name].map((_, up) => [...path.slice(0, path.length - up), name]);
      const found = candidates.find((candidate) => versionAt(candidate) !== undefined);
      return found && nestedPackage(found, versionAt);
    },
  };
}

function readNpm(text: string, { path: workspace }: Workspace): Package | undefined {
  const lock: unknown = JSON.parse(text);
  const packages = at(lock, 'packages');
  if (workspace && !packages[workspace]) return undefined;
  return nestedPackage(workspace ? [workspace] : [], (path) => {
    // Version 1 of the format nests its entries.
    if (!packages['']) return at(lock, ...path.flatMap((name) => ['dependencies', name])).version;
    const folder = path.map((name) => (name === workspace ? name : `node_modules/${name}`));
    return at(packages, folder.join('/')).version;
  });
}

function readBun(text: string, { path: workspace }: Workspace): Package | undefined {
  const lock: unknown = JSON.parse(text.replace(/,(?=\s*[}\]])/g, ''));
  const { name } = at(lock, 'workspaces', workspace);
  if (workspace && typeof name !== 'string') return undefined;
  const packages = at(lock, 'packages');
  return nestedPackage(
    workspace ? [String(name)] : [],
    (path) => [packages[path.join('/')]].flat()[0],
  );
}

function readPnpm(text: string, { path }: Workspace): Package {
  const lock = loadAll(text).at(-1);
  if (!isObject(lock)) throw new SyntaxError('Not a map.');
  const packageOf = (entry: unknown, version?: string): Package => ({
    version,
    dependency(name) {
      const written = dependenciesIn(entry)[name];
      const reference = isObject(written) ? written.version : written;
      if (typeof reference !== 'string') return undefined;
      // As in versions 9, 6 and 5 of the format.
      const { snapshots, packages } = at(lock);
      const inner = [`${name}@${reference}`, `/${name}@${reference}`, `/${name}/${reference}`]
        .map((key) => at(snapshots ?? packages)[key])
        .find(Boolean);
      return packageOf(inner, releaseIn(reference));
    },
  });
  return packageOf(at(lock, 'importers')[path || '.'] ?? (path ? undefined : lock));
}

/** Yarn 1 writes `key "value"` where later versions write `key: value`. */
function readYarn(text: string, { path, ranges }: Workspace): Package {
  if (/^[^#\s]/m.test(text) && !/^ {2}version/m.test(text)) throw new SyntaxError('No entries.');
  const entries = text.replaceAll('"', '').split(/\n(?=\S)/);
  const descriptorsOf = (entry: string) =>
    entry.slice(0, entry.indexOf(':\n')).replaceAll('@npm:', '@').split(', ');
  const packageOf = (version: string | undefined, wanted: Workspace['ranges']): Package => ({
    version,
    dependency(name) {
      const named = entries.filter((entry) => entry.startsWith(`${name}@`));
      const descriptor = `${name}@${String(wanted[name]).replace(/^npm:/, '')}`;
      const versionOf = (entry: string) => releaseIn(/^ {2}version:? (\S+)/m.exec(entry)?.[1]);
      // Resolutions, patches and catalogs change the descriptor.
      const isOnly = new Set(named.map(versionOf)).size === 1 && (name in wanted || !path);
      const entry = named.find((each) => isOnly || descriptorsOf(each).includes(descriptor));
      if (entry === undefined) return undefined;
      const section = /^ {2}dependencies:\n((?: {4}.*\n?)*)/m.exec(entry)?.[1] ?? '';
      const lines = [...section.matchAll(/^ {4}(\S+?):? (.+)/gm)].map((match) => match.slice(1));
      return packageOf(versionOf(entry), Object.fromEntries(lines) as Workspace['ranges']);
    },
  });
  return packageOf(undefined, ranges);
}

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type * as t from '@babel/types';
import { createPathsMatcher } from 'get-tsconfig';
import { attempt } from '../../model/attempt.js';
import { recordOf } from '../../model/json.js';
import { foldersUpFrom } from '../../system/folders-up.js';
import { manifestsIn, readConfig, stringsOf } from './config-file.js';
import { workspaceManifests } from './packages.js';
import { readSource } from './source-text.js';
import { isCall, keyName, literalOf, parseProgram, visitNodes } from './syntax.js';

/** The absolute paths that an import may stand for. */
type Alias = (specifier: string) => string[];

const BUILD_CONFIGS = [
  'babel.config.js',
  'babel.config.cjs',
  'babel.config.mjs',
  'babel.config.json',
  '.babelrc',
  '.babelrc.js',
  '.babelrc.json',
  'metro.config.js',
];

export function findAliases(folder: string): Alias[] {
  return [
    ...typescriptAliases(folder),
    ...BUILD_CONFIGS.flatMap((name) => buildAliases(join(folder, name))),
    ...packageAliases(folder),
  ];
}

function typescriptAliases(folder: string): Alias[] {
  const path = foldersUpFrom(folder)
    .flatMap((parent) => [join(parent, 'tsconfig.json'), join(parent, 'jsconfig.json')])
    .find(existsSync);
  if (path === undefined) return [];
  const { baseUrl, paths, pathsFolder } = pathOptions(path, []);
  const compilerOptions = { baseUrl: baseUrl ?? pathsFolder, paths };
  const matcher = attempt(() => createPathsMatcher({ path, config: { compilerOptions } }));
  return matcher ? [matcher] : [];
}

interface PathOptions {
  baseUrl?: string;
  paths?: Record<string, string[]>;
  pathsFolder?: string;
}

/** get-tsconfig's own reader gives up when `extends` names a package that is not installed. */
function pathOptions(file: string, seen: readonly string[]): PathOptions {
  if (seen.includes(file)) return {};
  const config = readConfig(file);
  const options: PathOptions = {};
  for (const base of stringsOf(config.extends).filter((name) => name.startsWith('.'))) {
    const path = resolve(dirname(file), base.endsWith('.json') ? base : `${base}.json`);
    Object.assign(options, pathOptions(path, [...seen, file]));
  }
  const { baseUrl, paths } = recordOf(config.compilerOptions);
  if (typeof baseUrl === 'string') options.baseUrl = resolve(dirname(file), baseUrl);
  if (paths === undefined) return options;
  const entries = Object.entries(recordOf(paths)).map(([key, to]) => [key, stringsOf(to)] as const);
  return { ...options, paths: Object.fromEntries(entries), pathsFolder: dirname(file) };
}

/** Reads the options of module-resolver, root-import and Metro, without running the file. */
function buildAliases(file: string): Alias[] {
  const folder = dirname(file);
  const aliases: Alias[] = [];
  const roots: Alias[] = [];
  const program = parseIfPossible(file);
  if (!program) return [];
  visitNodes(program, (node) => {
    if (node.type === 'StringLiteral' && node.value.endsWith('root-import')) {
      roots.push(prefixAlias('~', folder));
    } else if (node.type === 'ObjectExpression') {
      const { rootPathPrefix = '~', rootPathSuffix } = recordOf(literalOf(node));
      if (typeof rootPathSuffix !== 'string') return;
      aliases.push(prefixAlias(String(rootPathPrefix), resolve(folder, rootPathSuffix)));
    }
    const [key, value] = definitionIn(node) ?? [];
    if (key === 'root' && value) {
      for (const root of value.type === 'ArrayExpression' ? value.elements : [value]) {
        roots.push((specifier) => [resolve(folder, pathIn(root), specifier)]);
      }
    } else if (/^(alias|aliases|extraNodeModules)$/.test(key ?? '')) {
      if (value?.type !== 'ObjectExpression') return;
      for (const [name, target] of value.properties.map((entry) => definitionIn(entry) ?? [])) {
        if (name && target) aliases.push(babelAlias(name, pathIn(target), folder));
      }
    }
  });
  return [...aliases, ...roots];
}

function parseIfPossible(file: string): t.Program | undefined {
  return attempt(() => parseProgram(readSource(file), file.replace(/\.babelrc$/, '.json')));
}

function definitionIn(node: t.Node): [string | undefined, t.Node] | undefined {
  if (node.type === 'ObjectProperty') return [keyName(node), node.value];
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier') return undefined;
  return node.init ? [node.id.name, node.init] : undefined;
}

/** `'./src'`, `path.resolve(__dirname, 'src')` and `__dirname + '/src'` all give the same. */
function pathIn(node: t.Node | null): string {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'BinaryExpression') return join(pathIn(node.left), pathIn(node.right));
  if (node?.type === 'TemplateLiteral') return join('.', ...node.quasis.map((q) => q.value.raw));
  return node && isCall(node) ? join('.', ...node.arguments.map(pathIn)) : '.';
}

function babelAlias(name: string, target: string, folder: string): Alias {
  if (!name.startsWith('^') && !name.endsWith('$'))
    return prefixAlias(name, resolve(folder, target));
  const pattern = attempt(() => new RegExp(name));
  return (specifier) => {
    const match = pattern?.exec(specifier);
    if (!match) return [];
    const path = target.replace(/\\(\d)/g, (_, n: string) => match[Number(n)] ?? '');
    return [resolve(folder, path)];
  };
}

function prefixAlias(name: string, target: string): Alias {
  const prefix = name.replace(/\/$/, '');
  return (specifier) =>
    specifier === prefix || specifier.startsWith(`${prefix}/`)
      ? [join(target, specifier.slice(prefix.length))]
      : [];
}

/** Metro finds a package by its name anywhere in the app, and a workspace links its siblings. */
function packageAliases(folder: string): Alias[] {
  return [...manifestsIn(folder, ['**']), ...workspaceManifests(folder)].flatMap((file) =>
    stringsOf(readConfig(file).name).flatMap((name) => [
      prefixAlias(name, dirname(file)),
      // A workspace package's `main` often names a build that has not been made.
      prefixAlias(name, join(dirname(file), 'src')),
    ]),
  );
}

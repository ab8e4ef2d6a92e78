import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type * as t from '@babel/types';
import { isObject, type JsonObject } from '../../model/json.js';
import type { Module } from '../evaluate/module.js';
import type { Program } from '../evaluate/program.js';
import { sourceOf } from '../evaluate/scope.js';
import { textOf, type Code } from '../evaluate/value.js';
import { isCall, keyName, lastName, rootName, visitNodes } from '../project/syntax.js';
import { fieldsAsJson } from '../trace/json-values.js';

/** Expo prefers a config that is code, which usually extends the JSON one. */
const CONFIG_FILES = [
  ...['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'].map((extension) => `app.config.${extension}`),
  'app.json',
];

/** What the app's config says about its routes. */
export interface RouterConfig {
  /** The absolute path of the app folder, which may not exist. */
  readonly folder: string;
  readonly usesPlatformFiles: boolean;
  readonly scheme?: string;
  readonly redirects: readonly ConfigRedirect[];
}

export interface ConfigRedirect {
  readonly from: string;
  readonly to: string;
  /** `file:line`. */
  readonly source: string;
}

export function readRouterConfig(program: Program): RouterConfig {
  const { root: home } = program.project;
  const configs = program.loadAll(CONFIG_FILES.map((name) => join(home, name)).filter(existsSync));
  const [plugin] = configs.flatMap((config) => findIn(config, pluginOptions));
  const { root, platformRoutes, redirects } = plugin?.options ?? {};
  const named = typeof root === 'string' && !root.startsWith('<') ? root : undefined;
  const usual = existsSync(join(home, 'src/app')) ? 'src/app' : 'app';
  return {
    folder: contextFolder(program) ?? resolve(home, named ?? usual),
    usesPlatformFiles: platformRoutes !== false,
    scheme: configs.flatMap((config) => findIn(config, schemeOf))[0],
    redirects: (Array.isArray(redirects) ? redirects : [])
      .filter(isObject)
      .flatMap(({ source: from, destination: to }) =>
        plugin && typeof from === 'string' && typeof to === 'string'
          ? { from, to, source: plugin.source }
          : [],
      ),
  };
}

/** A config may be a function, so its settings are looked for wherever they are written. */
function findIn<Found>({ ast, scope }: Module, read: (code: Code) => Found | undefined): Found[] {
  const found: (Found | undefined)[] = [];
  visitNodes(ast, (node) => void found.push(read({ node, scope })));
  return found.filter((each) => each !== undefined);
}

function pluginOptions(code: Code): { options: JsonObject; source: string } | undefined {
  const [name, given] = code.node.type === 'ArrayExpression' ? code.node.elements : [];
  if (name?.type !== 'StringLiteral' || name.value !== 'expo-router' || !given) return undefined;
  const options = code.scope.evaluate(given);
  if (options.kind !== 'object') return undefined;
  return { options: fieldsAsJson(options), source: sourceOf(code) };
}

function schemeOf({ node, scope }: Code): string | undefined {
  if (node.type !== 'ObjectProperty' || keyName(node) !== 'scheme') return undefined;
  const given = node.value.type === 'ArrayExpression' ? node.value.elements[0] : node.value;
  const scheme = given ? textOf(scope.evaluate(given)) : undefined;
  return scheme !== undefined && /^[a-z][a-z\d+.-]*$/i.test(scheme) ? scheme : undefined;
}

/** An app that renders ExpoRoot itself names its folder in `require.context`. */
function contextFolder(program: Program): string | undefined {
  const { entry, files } = program.project;
  const file = [...(entry === undefined ? [] : [entry]), ...files].find((each) =>
    program.load(each)?.text.includes('<ExpoRoot'),
  );
  const module = file === undefined ? undefined : program.load(file);
  const [folder] = module ? findIn(module, ({ node }) => contextOf(node)) : [];
  return file && folder && resolve(dirname(file), folder);
}

function contextOf(node: t.Node): string | undefined {
  if (!isCall(node) || rootName(node.callee) !== 'require') return undefined;
  const [folder] = node.arguments;
  const isContext = lastName(node.callee) === 'context';
  return isContext && folder?.type === 'StringLiteral' ? folder.value : undefined;
}

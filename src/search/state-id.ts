import { hash } from 'node:crypto';
import { canonicalJson, toPlain } from '../model/params.js';
import type { Session } from '../model/session.js';
import type { LiveRoute, LiveTree, StateTree, TreeRoute } from '../model/tree.js';

/** How the engines' own keys end, and those of the library in a user's module. */
const GENERATED_KEY = /~\d+$|^id-\d+-\d+$/;

/** Fields that the neutral tree holds already, and counters that change without consequence. */
const IN_TREE = new Set(
  (
    'key name routeName params state path index routes routeNames type stale history default ' +
    'preloadedRoutes routeKeyHistory isTransitioning isDrawerOpen openId closeId toggleId routeKeySeq'
  ).split(' '),
);

/** Equal for trees that differ only in their keys. It can be compared across versions. */
export function treeId(tree: StateTree | undefined): string {
  return tree ? describeTree(tree, () => '') : '';
}

/**
 * Equal for two states of one engine that will behave alike: the tree, the flags, what is mounted or pending,
 * keys that the app chose and whatever else a router keeps. It is a hash, so as to be small.
 */
export function stateId(view: Session): string {
  const tree = view.tree();
  const mounted = new Set(view.mounted());
  const extras = (node: LiveTree | LiveRoute, { routes }: LiveTree): string => {
    let text = '';
    if ('key' in node) {
      if (mounted.has(node)) text += '!';
      // Expo Router makes every key itself.
      const isChosen = node.localName === undefined && node.key !== node.name;
      if (isChosen && !GENERATED_KEY.test(node.key)) text += JSON.stringify(node.key);
    }
    const source = node.source as Readonly<Record<string, unknown>>;
    for (const field in source) {
      const isParamsHistory = field === 'history' && 'key' in node;
      if (IN_TREE.has(field) && !isParamsHistory) continue;
      text += `${field}=${withoutKeys(source[field], routes)}`;
    }
    return text;
  };
  const text = tree ? describeTree(tree, extras as Extras) : '';
  const rest = JSON.stringify([Object.values(view.flags), view.nextTimer, view.blockedBy]);
  return hash('sha1', text + rest, 'base64');
}

type Extras = (node: StateTree | TreeRoute, tree: StateTree) => string;

function describeTree(tree: StateTree, extras: Extras): string {
  const { index, routes, preloaded, history, open } = tree;
  let text = `(${index}${open ? '+' : ''}${extras(tree, tree)}`;
  for (const route of routes) text += describeRoute(route, tree, extras);
  for (const route of preloaded ?? []) text += `?${describeRoute(route, tree, extras)}`;
  for (const key of history ?? []) text += `<${routes.findIndex((route) => route.key === key)}`;
  return `${text})`;
}

function describeRoute(route: TreeRoute, tree: StateTree, extras: Extras): string {
  const { name, params, state } = route;
  const given = params ? paramsText(params) : '{}';
  const nested = state ? describeTree(state, extras) : '';
  return `${JSON.stringify(name)}${given === '{}' ? '' : given}${extras(route, tree)}${nested}`;
}

function withoutKeys(value: unknown, routes: readonly TreeRoute[]): string {
  if (Array.isArray(value) && value.length === 0) return '';
  return canonicalJson(toPlain(value)).replace(/"[^"]*(?:~\d+|id-\d+-\d+)"/g, (quoted) =>
    String(routes.findIndex(({ key }) => `"${key}"` === quoted)),
  );
}

const paramsTexts = new WeakMap<object, string>();

/** Most states share their params objects with the state before. */
function paramsText(params: object): string {
  const text = paramsTexts.get(params) ?? canonicalJson(toPlain(params));
  if (typeof params === 'object') paramsTexts.set(params, text);
  return text;
}

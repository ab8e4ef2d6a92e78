import type { NavigatorType } from '../../model/app.js';
import { excerptOf } from './scope.js';
import {
  argument,
  constant,
  known,
  mapOptions,
  builtin,
  navigationOf,
  objectOf,
  textOf,
  UNKNOWN,
  type Code,
  type ExternalValue,
  type Lazy,
  type NavigationValue,
  type NavigatorValue,
  type Value,
} from './value.js';

/** Methods whose name alone says that they navigate. */
export const UNAMBIGUOUS_METHODS = new Set([
  'navigate',
  'navigateDeprecated',
  'goBack',
  'popTo',
  'popToTop',
  'jumpTo',
  'resetRoot',
  'openDrawer',
  'closeDrawer',
  'toggleDrawer',
]);
export const METHODS = new Set([
  ...UNAMBIGUOUS_METHODS,
  'push',
  'replace',
  'pop',
  'preload',
  'reset',
  'dismiss',
  'dispatch',
  'setParams',
  'replaceParams',
  'pushParams',
]);

const OFFICIAL =
  /^(@react-navigation\/|react-navigation(-(stack|tabs|drawer|material-bottom-tabs))?($|\/)|react-native-screens|react-native-paper|@bottom-tabs\/)/;
const FACTORY = /^(create\w*Navigator|(Stack|Tab|Drawer|Switch)Navigator)$/;

export function isLibrary(specifier: string): boolean {
  return specifier.includes('react-navigation');
}

/** What a package's function returns, where it is one that the importer knows. */
export function callExternal(
  { from, path }: ExternalValue,
  args: readonly Lazy[],
  at: Code,
): Value | undefined {
  const name = path.at(-1) ?? calleeName(at) ?? '';
  const navigator = navigatorMadeBy(name, from, args, at);
  if (navigator) return navigator;
  if (/^(use(\w*Navigation|Navigator))$/.test(name))
    return navigationOf(at.scope.frame?.owner ?? 'nearest');
  if (/^(create|use)NavigationContainerRef$/.test(name)) return navigationOf('ref');
  if (/^keymirror$/i.test(name)) return mirrorKeys(argument(args, 0));
  if (isLibrary(from)) {
    if (name === 'useRoute') return at.scope.frame?.owner?.route;
    if (name === 'createNavigatorFactory') return customFactory(args, at);
    if (name === 'useLinkTo')
      return { kind: 'method', name: 'linkTo', navigation: navigationOf('nearest') };
    if (/^create(\w+Screen|ComponentForStaticNavigation|AppContainer)$/.test(name))
      return argument(args, 0);
    if (name === 'createStaticNavigation')
      return { kind: 'container', root: args[0] ?? known(UNKNOWN) };
  }
  return undefined;
}

/** A function that cannot be read is taken for a navigator factory if it is named like one. */
export function navigatorMadeBy(
  name: string,
  from: string,
  args: readonly Lazy[],
  { node, scope }: Code,
): NavigatorValue | undefined {
  if (!FACTORY.test(name) || name === 'createNavigator') return undefined;
  const custom = OFFICIAL.test(from) ? undefined : name;
  const type = typeSuggestedBy(name) ?? 'stack';
  return { kind: 'navigator', type, mountsAll: /TopTab/.test(name), args, custom, node, scope };
}

function calleeName({ node }: Code): string | undefined {
  return 'callee' in node && node.callee.type === 'Identifier' ? node.callee.name : undefined;
}

function typeSuggestedBy(name: string): NavigatorType | undefined {
  if (/Stack/.test(name)) return 'stack';
  if (/Drawer/.test(name)) return 'drawer';
  if (/Switch/.test(name)) return 'switch';
  return /Tab|Pager|Swipe/.test(name) ? 'tabs' : undefined;
}

/** A custom navigator is taken for the kind whose router its component's file names. */
function customFactory(args: readonly Lazy[], at: Code): Value {
  const view = argument(args, 0);
  const { text } = ('scope' in view ? view : at).scope.module;
  const custom = excerptOf(args[0]?.code ?? at, 40);
  const router = /useNavigationBuilder\b[^(;]*\(\s*(\w+)/.exec(
    text.replace(/import[^;]*?from/g, ''),
  )?.[1];
  const type = typeSuggestedBy(router ?? '') ?? typeSuggestedBy(custom) ?? 'stack';
  return builtin((config, made) => ({ kind: 'navigator', type, args: config, custom, ...made }));
}

export function navigatorMember(navigator: NavigatorValue, name: string): Value {
  if (name === 'Navigator' || name === 'Screen' || name === 'Group')
    return { kind: 'navigatorPart', name, navigator };
  return name === 'getComponent' || name === 'with' ? builtin(() => navigator) : UNKNOWN;
}

export function navigationMember(navigation: NavigationValue, name: string): Value {
  if ((navigation.methods ?? METHODS).has(name)) return { kind: 'method', name, navigation };
  if (name === 'current' || name === '_navigation' || name === 'navigation') return navigation;
  if (name === 'getId') {
    return builtin((_, { scope }) => {
      const owner = navigation.owner === 'nearest' ? scope.frame?.owner : navigation.owner;
      return typeof owner === 'object' ? owner.navigatorId(navigation.parents) : UNKNOWN;
    });
  }
  if (name !== 'getParent' && name !== 'dangerouslyGetParent') return UNKNOWN;
  return builtin((args) => ({
    ...navigation,
    parents: [...navigation.parents, textOf(argument(args, 0)) ?? null],
  }));
}

/** Where a value cannot be followed, convention says what `navigation` and `navigatorRef` hold. */
export function guessNavigation(value: Value, name: string, isShared: boolean): Value {
  const match =
    /^_?(?:root|app|topLevel|main|parent)?_?nav(?:igation|igator)?(Container|Service)?(Ref)?$/i.exec(
      name,
    );
  if (!match || (value.kind === 'external' && value.from === '') || name === 'Navigator')
    return value;
  return mapOptions(value, (option) => {
    const isOpaque = option.kind === 'unknown' && (!option.wraps?.length || /^[a-z_]/.test(name));
    if (!isOpaque && !(option.kind === 'external' && (match[1] === 'Service' || match[2])))
      return option;
    if (isShared || match[1] || match[2]) return navigationOf('ref');
    return { ...navigationOf('nearest'), guess: isParam(option) ? 'params' : 'name' };
  });
}

function isParam(value: Value): boolean {
  return value.kind === 'unknown' && value.origin !== undefined && !('node' in value.origin.root);
}

/** `keyMirror({ Home: null })` is `{ Home: 'Home' }`. */
function mirrorKeys(value: Value): Value {
  if (value.kind !== 'object') return UNKNOWN;
  return objectOf([...value.fields.keys()].map((key) => [key, known(constant(key))]));
}

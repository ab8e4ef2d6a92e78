import {
  BACK_BEHAVIORS,
  type Navigator,
  type OptionSources,
  type Screen,
} from '../../model/app.js';
import { flagsIn } from '../../model/condition.js';
import { objectUnlessEmpty, unlessNoKeys, type JsonObject } from '../../model/json.js';
import { flagName } from '../evaluate/flag-names.js';
import { call, UNKNOWN_ARGUMENTS } from '../evaluate/functions.js';
import { isLegacy, sourceOf } from '../evaluate/scope.js';
import { fieldOf, isOpaque, optionsOf, valueIn, type Code, type Value } from '../evaluate/value.js';
import { isMember, lastName, visitNodes } from '../project/syntax.js';
import { booleanIn, constantIn, firstParams, textIn } from '../trace/json-values.js';
import type { FoundNavigator, FoundScreen } from '../trace/screen-trace.js';

/** The options that change what the navigation state does. The rest are about looks. */
const ACTING = [
  'presentation',
  'lazy',
  'unmountOnBlur',
  'popToTopOnBlur',
  'inactiveBehavior',
  'tabBarVisible',
  'tabBarRepeatedPressBehavior',
  'tabBarSelectionEnabled',
];
const PROPS = ['id', 'mode', 'resetOnBlur', 'initialRouteName'];

export function optionsIn(config: Value, key: string, at: Code): Value {
  const given = valueIn(config, key);
  return given.kind === 'function' ? call(given, UNKNOWN_ARGUMENTS, at) : given;
}

/** Where each of those options is written. */
export function optionSources(config: Value, key: string, at: Code): OptionSources | undefined {
  const options = optionsIn(config, key, at);
  const sources = sourcesIn(options, ACTING);
  if (!hasUnlisted(options) && (fieldOf(config, key) || !hasUnlisted(config))) return sources;
  return { ...sources, unlisted: sourceOf(fieldOf(config, key)?.code ?? at) };
}

function hasUnlisted(options: Value): boolean {
  return optionsOf(options).some(({ value }) =>
    value.kind === 'object' ? value.rest.length > 0 : isOpaque(value),
  );
}

function sourcesIn(options: Value, names: readonly string[]): OptionSources | undefined {
  const codes = names.map((name) => [name, fieldOf(options, name)?.code] as const);
  return objectUnlessEmpty(codes.map(([name, code]) => [name, code && sourceOf(code)]));
}

export function actingOptions(config: Value, key: string, at: Code): JsonObject | undefined {
  const options = optionsIn(config, key, at);
  const entries = ACTING.map((name) => [name, constantIn(options, name)] as const);
  // A drawer's header has a button that opens it, which a search takes a swipe to stand for.
  const canSwipe = booleanIn(options, 'swipeEnabled');
  if (canSwipe || (canSwipe === false && booleanIn(options, 'headerShown') === false))
    entries.push(['swipeEnabled', canSwipe]);
  return objectUnlessEmpty(entries);
}

export function navigatorSettings(found: FoundNavigator): Partial<Navigator> {
  const { config, code, type } = found;
  const backBehavior = textIn(config, 'backBehavior');
  const isOpen = textIn(config, 'defaultStatus') === 'open' || booleanIn(config, 'openByDefault');
  const isKept = ['routeNamesChangeBehavior', 'UNSTABLE_routeNamesChangeBehavior'].some(
    (key) => textIn(config, key) === 'lastUnhandled',
  );
  const usual = found.mountsAll && !isLegacy(code) ? false : undefined;
  const lazy = type === 'stack' ? undefined : (booleanIn(config, 'lazy') ?? usual);
  const screenOptions = {
    ...(lazy !== undefined && { lazy }),
    ...actingOptions(config, 'screenOptions', code),
  };
  return {
    id: textIn(config, 'id'),
    backBehavior: BACK_BEHAVIORS.includes(backBehavior ?? '') ? backBehavior : undefined,
    defaultStatus: isOpen ? 'open' : undefined,
    routeNamesChangeBehavior: isKept ? 'lastUnhandled' : undefined,
    resetOnBlur: booleanIn(config, 'resetOnBlur'),
    mode: textIn(config, 'mode'),
    screenOptions: unlessNoKeys(screenOptions),
    optionSources: {
      // A navigator with no backBehavior is where one would have to be added.
      backBehavior: sourceOf(fieldOf(config, 'backBehavior')?.code ?? code),
      ...sourcesIn(config, PROPS),
      ...optionSources(config, 'screenOptions', code),
    },
  };
}

export function screenSettings(screen: FoundScreen): Partial<Screen> {
  const { config, code, groups } = screen;
  const legacy = isLegacy(code);
  const { params } = firstParams(fieldOf(config, legacy ? 'params' : 'initialParams'));
  return {
    initialParams: unlessNoKeys(params),
    path: legacy ? textIn(config, 'path') : undefined,
    getId: idParam(fieldOf(config, 'getId')?.get()),
    navigationKey: [config, ...groups.map((group) => group.config)].map(keyFlag).find(Boolean),
    options: actingOptions(config, 'options', code),
    optionSources: optionSources(config, 'options', code),
  };
}

/** The first param that a `getId` function reads. */
function idParam(getId: Value | undefined): string | undefined {
  if (getId?.kind !== 'function') return undefined;
  const names: (string | undefined)[] = [];
  visitNodes(getId.node, (node) => {
    if (isMember(node) && lastName(node.object) === 'params') names.push(lastName(node));
    if (node.type !== 'ObjectProperty' || lastName(node.key) !== 'params') return;
    const [first] = node.value.type === 'ObjectPattern' ? node.value.properties : [];
    if (first?.type === 'ObjectProperty') names.push(lastName(first.key));
  });
  return names.find(Boolean);
}

/** A key that depends on one flag changes when that flag does. */
function keyFlag(config: Value): string | undefined {
  const key = fieldOf(config, 'navigationKey');
  if (!key || key.get().kind === 'constant') return undefined;
  const [first] = optionsOf(key.get()).flatMap(({ when }) => when.flatMap(flagsIn));
  return first ?? (key.code && flagName(key.code));
}

import { activeScreens, screensOf, type ActiveScreen, type Navigator } from '../../model/app.js';
import { flagsIn, type Flags } from '../../model/condition.js';
import type { JsonObject } from '../../model/json.js';
import { optionsOf } from '../../model/navigator-items.js';
import type { GetId } from './types.js';

/** A navigator's screens for the current values of the flags. */
export interface NavigatorConfig {
  readonly definition: Navigator;
  readonly routeNames: readonly string[];
  readonly screens: readonly ScreenConfig[];
  readonly byName: ReadonlyMap<string, ScreenConfig>;
  /** Whether it is a stack with a screen of `inactiveBehavior: 'unmount'`. */
  readonly mayUnmount: boolean;
  /** Whether one of the screens holds a navigator. */
  readonly hasHosts: boolean;
}

export interface ScreenConfig extends ActiveScreen {
  /** The navigator's, the group's and the screen's, merged. */
  readonly options: JsonObject;
  readonly getId?: GetId;
  readonly navigationKey?: string;
}

interface ConfigCache {
  readonly flagNames: readonly string[];
  readonly byFlagValues: Map<string, NavigatorConfig>;
  lastFlags?: Flags;
  last?: NavigatorConfig;
}

// A navigator that reads many flags has more combinations than are worth caching.
const MAX_CACHED = 256;

const cache = new WeakMap<Navigator, ConfigCache>();

/** Equal flag values mostly give the same object, so callers can compare by identity first. */
export function configOf(definition: Navigator, flags: Flags): NavigatorConfig {
  let cached = cache.get(definition);
  if (!cached) {
    cached = { flagNames: flagsReadBy(definition), byFlagValues: new Map() };
    cache.set(definition, cached);
  }
  const { last, flagNames, byFlagValues } = cached;
  if (last && (cached.lastFlags === flags || flagNames.length === 0)) return last;
  const values = JSON.stringify(flagNames.map((name) => flags[name]));
  let config = byFlagValues.get(values);
  if (!config) {
    if (byFlagValues.size >= MAX_CACHED) byFlagValues.clear();
    byFlagValues.set(values, (config = createConfig(definition, flags)));
  }
  cached.lastFlags = flags;
  return (cached.last = config);
}

function flagsReadBy(definition: Navigator): string[] {
  const names = [
    ...definition.groups.flatMap((group) => flagsIn(group.if)),
    ...screensOf(definition).flatMap((screen) => [
      ...flagsIn(screen.if),
      ...(screen.navigationKey === undefined ? [] : [screen.navigationKey]),
    ]),
  ];
  return [...new Set(names)];
}

function createConfig(definition: Navigator, flags: Flags): NavigatorConfig {
  const screens = activeScreens(definition, flags).map(({ screen, group }): ScreenConfig => {
    const { getId: idParam, navigationKey: keyFlag } = screen;
    return {
      screen,
      group,
      options: optionsOf(definition, screen),
      getId: idParam === undefined ? undefined : ({ params }) => params?.[idParam],
      // The library refuses an empty key, so the flag's name goes in front.
      navigationKey: keyFlag === undefined ? undefined : `${keyFlag}=${flags[keyFlag]}`,
    };
  });
  return {
    definition,
    screens,
    mayUnmount:
      definition.type === 'stack' &&
      screens.some(({ options }) => options.inactiveBehavior === 'unmount'),
    hasHosts: screens.some(({ screen }) => screen.navigators.length > 0),
    routeNames: screens.map(({ screen }) => screen.name),
    byName: new Map(screens.map((entry) => [entry.screen.name, entry])),
  };
}

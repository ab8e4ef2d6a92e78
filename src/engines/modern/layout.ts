import { activeScreens, screensOf, type ActiveScreen, type Navigator } from '../../model/app.js';
import { flagsIn, type Flags } from '../../model/condition.js';
import type { JsonObject } from '../../model/json.js';
import type { GetId } from './types.js';

/** A navigator's screens under one setting of the flags that it reads. */
export interface Layout {
  readonly definition: Navigator;
  readonly routeNames: readonly string[];
  readonly screens: readonly LaidOutScreen[];
  readonly byName: ReadonlyMap<string, LaidOutScreen>;
}

export interface LaidOutScreen extends ActiveScreen {
  /** The navigator's, the group's and the screen's, merged. */
  readonly options: JsonObject;
  readonly getId?: GetId;
  readonly navigationKey?: string;
}

interface Layouts {
  readonly flagNames: readonly string[];
  readonly bySetting: Map<string, Layout>;
  lastFlags?: Flags;
  last?: Layout;
}

// A navigator that reads many flags has more settings than are worth remembering.
const MAX_SETTINGS = 256;

const cache = new WeakMap<Navigator, Layouts>();

/** Equal settings mostly give the same object, so callers can compare by identity first. */
export function layoutOf(definition: Navigator, flags: Flags): Layout {
  let layouts = cache.get(definition);
  if (!layouts) {
    layouts = { flagNames: flagsReadBy(definition), bySetting: new Map() };
    cache.set(definition, layouts);
  }
  const { last, flagNames, bySetting } = layouts;
  if (last && (layouts.lastFlags === flags || flagNames.length === 0)) return last;
  const setting = JSON.stringify(flagNames.map((name) => flags[name]));
  let layout = bySetting.get(setting);
  if (!layout) {
    if (bySetting.size >= MAX_SETTINGS) bySetting.clear();
    bySetting.set(setting, (layout = layOut(definition, flags)));
  }
  layouts.lastFlags = flags;
  return (layouts.last = layout);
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

function layOut(definition: Navigator, flags: Flags): Layout {
  const screens = activeScreens(definition, flags).map(({ screen, group }): LaidOutScreen => {
    const { getId: idParam, navigationKey: keyFlag } = screen;
    return {
      screen,
      group,
      options: { ...definition.screenOptions, ...group?.screenOptions, ...screen.options },
      getId: idParam === undefined ? undefined : ({ params }) => params?.[idParam],
      // The library refuses an empty key, so the flag's name goes in front.
      navigationKey: keyFlag === undefined ? undefined : `${keyFlag}=${flags[keyFlag]}`,
    };
  });
  return {
    definition,
    screens,
    routeNames: screens.map(({ screen }) => screen.name),
    byName: new Map(screens.map((entry) => [entry.screen.name, entry])),
  };
}

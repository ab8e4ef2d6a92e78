import {
  BACK_BEHAVIORS,
  screensOf,
  type Group,
  type Navigator,
  type Screen,
} from '../../model/app.js';
import { guardedEffectsAsButtons } from '../../model/guarded-effects.js';
import { withoutUndefined } from '../../model/json.js';
import { NAVIGATOR_KEYS, SCREEN } from '../definition.js';
import type { WrittenNavigator, WrittenScreen } from '../definition.js';
import type { YamlNode } from '../yaml/node.js';
import type { Context } from './context.js';
import { decode } from './decode.js';
import { readEffects, readListeners } from './effects.js';
import { checkFlagName, readCondition } from './flags.js';
import { suggestAmong } from './names.js';
import { readUserModule } from './paths.js';
import { readButtons } from './step.js';
import {
  hasKey,
  itemsOf,
  keyOffset,
  keysIn,
  namedIn,
  originOf,
  valueOffset,
  type Named,
} from './written.js';

type Host = Pick<WrittenScreen, keyof typeof NAVIGATOR_KEYS | 'either'>;

const ADD_TYPE = 'Add "type: stack", "type: tabs" or "type: drawer".';

export function navigatorKeysIn(written: object): string[] {
  return keysIn(written).filter((key) => Object.hasOwn(NAVIGATOR_KEYS, key));
}

/** What the app or a screen renders: nothing, a navigator, or the alternatives of an `either`. */
export function readNavigators(host: Host, context: Context): Navigator[] {
  const { source } = context;
  const keys = navigatorKeysIn(host);
  if (!hasKey(host, 'either')) return keys.length > 0 ? [readNavigator(host, context)] : [];
  for (const key of keys) {
    const message = `"${key}" cannot stand beside "either".`;
    source.report(keyOffset(host, key), message, 'Move it into one of the alternatives.');
  }
  if (host.either?.length === 0) {
    const suggestion = 'List the navigators, each with its "if".';
    source.report(keyOffset(host, 'either'), '"either" is empty.', suggestion);
  }
  return itemsOf(host, 'either').map(([written]) =>
    withoutUndefined({
      ...readNavigator(written, context),
      if: readCondition(written, 'if', context),
    }),
  );
}

function readNavigator(written: Omit<WrittenNavigator, 'if'>, context: Context): Navigator {
  const { source } = context;
  const { node, hasUnknownKey } = originOf(written);
  if (!hasKey(written, 'type') && !hasUnknownKey) {
    const [key] = navigatorKeysIn(written);
    const message = key
      ? `"${key}" belongs to a navigator, but there is no "type" beside it.`
      : 'This navigator has no "type".';
    source.report(keyOffset(written, key ?? 'type'), message, ADD_TYPE);
  }
  const { id, initialRouteName, backBehavior, defaultStatus, resetOnBlur, mode } = written;
  const navigator: Navigator = withoutUndefined({
    type: written.type ?? 'stack',
    screens: screensIn(written, context).map((one) => readScreen(one, context)),
    groups: namedIn(written.groups).flatMap(([name, group]): Group | [] =>
      group
        ? withoutUndefined({
            name,
            if: readCondition(group, 'if', context),
            screenOptions: group.screenOptions ?? undefined,
            screens: screensIn(group, context).map((one) => readScreen(one, context)),
          })
        : [],
    ),
    ...{ id, initialRouteName, backBehavior, defaultStatus, resetOnBlur, mode },
    routeNamesChangeBehavior: written.routeNamesChangeBehavior,
    screenOptions: written.screenOptions ?? undefined,
    router: readUserModule(written, 'router', context),
    at: source.positionAt(node.offset),
  });
  const names = screensOf(navigator).map(({ name }) => name);
  const isWhole = !hasUnknownKey && !source.isDamagedIn(node);
  if (initialRouteName !== undefined && !names.includes(initialRouteName) && isWhole) {
    source.report(
      valueOffset(written, 'initialRouteName'),
      `This navigator has no screen "${initialRouteName}".`,
      suggestAmong(initialRouteName, names),
    );
  }
  // A custom router may know other values.
  if (!written.router) checkBackBehavior(written, context);
  return navigator;
}

export function checkBackBehavior(written: { backBehavior?: string }, { source }: Context): void {
  const { backBehavior } = written;
  if (backBehavior === undefined || BACK_BEHAVIORS.includes(backBehavior)) return;
  source.report(
    valueOffset(written, 'backBehavior'),
    `React Navigation has no backBehavior "${backBehavior}".`,
    suggestAmong(backBehavior, BACK_BEHAVIORS),
  );
}

/** The entries under `screens`, of a navigator, a group or a layout. */
export function screensIn<Value>(
  owner: { screens?: Record<string, Value> | string[] | null },
  { source }: Context,
): Named<Value>[] {
  if (!Array.isArray(owner.screens)) return namedIn(owner.screens);
  const seen = new Set<string>();
  return itemsOf(owner as { screens: string[] }, 'screens').map(([name, offset]) => {
    if (seen.has(name))
      source.report(offset, `Duplicate screen: "${name}" is listed twice.`, 'Keep one.');
    seen.add(name);
    return [name, undefined, offset];
  });
}

function readScreen([name, node, offset]: Named<YamlNode>, context: Context): Screen {
  const { source } = context;
  const at = source.positionAt(offset);
  if (name === '')
    source.report(offset, 'A screen needs a name.', 'The library refuses an empty one.');
  const written = node && decode(SCREEN, node, name, context);
  if (!written) return { name, navigators: [], buttons: [], at };
  const { path, getId, navigationKey } = written;
  if (navigationKey !== undefined) {
    checkFlagName(navigationKey, valueOffset(written, 'navigationKey'), context);
  }
  const inScreen = { ...context, inScreen: true };
  const { preventRemove, ...buttonsAndEffects } = readComponent(written, inScreen);
  return withoutUndefined({
    name,
    navigators: readNavigators(written, context),
    ...buttonsAndEffects,
    if: readCondition(written, 'if', context),
    initialParams: written.initialParams ?? undefined,
    ...{ path, getId, navigationKey, preventRemove },
    options: written.options ?? undefined,
    listeners: readListeners(written.listeners, inScreen),
    at,
  });
}

/** What a screen's component does, or a route file's. */
export function readComponent(
  written: Pick<WrittenScreen, 'buttons' | 'effects' | 'preventRemove'>,
  context: Context,
) {
  const guard = readCondition(written, 'preventRemove', context);
  const buttons = readButtons(written.buttons, context);
  return {
    ...guardedEffectsAsButtons({ buttons, effects: readEffects(written, context) }),
    preventRemove: guard?.kind === 'literal' && guard.value === false ? undefined : guard,
  };
}

import {
  allScreens,
  findButton,
  withScreens,
  type Button,
  type Navigator,
  type Screen,
} from '../../model/app.js';
import { groupBy } from '../../model/group-by.js';
import { distinctBy } from '../../model/lists.js';
import { SCREEN, type WrittenApp, type WrittenScreen } from '../definition.js';
import type { Context } from './context.js';
import { decode } from './decode.js';
import { suggestAmong } from './names.js';
import { navigatorKeysIn } from './navigator.js';
import { readButtons } from './step.js';
import { hasKey, keyOffset, keysIn, namedIn, valueOffset } from './written.js';

/** A button takes the place of the base's button of the same label, and new ones follow. */
export function overlayButtons(base: readonly Button[], added: readonly Button[]): Button[] {
  // A file that was written for an earlier import replaces a button by what is now its alias.
  const kept = base.map((button) => {
    const alias = button.steps[0]?.alias;
    return (
      added.find(({ label }) => label === alias && findButton(base, label) === button) ?? button
    );
  });
  return distinctBy([...kept, ...added], ({ label }) => label);
}

/** The base's navigators, with the buttons that the extending file gives to their screens. */
export function extendNavigators(
  base: readonly Navigator[],
  written: WrittenApp,
  context: Context,
): Navigator[] {
  const keys = [...navigatorKeysIn(written), ...(hasKey(written, 'either') ? ['either'] : [])];
  refuseKeys(written, keys, context);
  const added = new Map<Screen, Button[]>();
  collectButtons(base, written, added, context);
  const extendScreen = (screen: Screen): Screen => ({
    ...screen,
    navigators: screen.navigators.map(extendNavigator),
    buttons: overlayButtons(screen.buttons, added.get(screen) ?? []),
  });
  const extendNavigator = (navigator: Navigator): Navigator => withScreens(navigator, extendScreen);
  return base.map(extendNavigator);
}

/** A name stands for every screen of that name at any depth, and nesting narrows it. */
function collectButtons(
  navigators: readonly Navigator[],
  owner: Pick<WrittenScreen, 'screens'>,
  added: Map<Screen, Button[]>,
  context: Context,
): void {
  const { source } = context;
  if (Array.isArray(owner.screens)) {
    const message = 'With "extends", "screens" is a map from a screen to its buttons.';
    return source.report(valueOffset(owner, 'screens'), message, 'Declare screens in the base.');
  }
  if (!owner.screens) return;
  const candidates = groupBy(allScreens({ navigators }), ({ name }) => name);
  for (const [name, node, offset] of namedIn(owner.screens)) {
    const screens = candidates.get(name);
    if (!screens) {
      const message = `The extended app has no screen "${name}" here.`;
      source.report(offset, message, suggestAmong(name, [...candidates.keys()]));
    }
    const written = node && decode(SCREEN, node, name, context);
    if (!written || !screens) continue;
    refuseKeys(written, keysIn(written), context);
    const buttons = readButtons(written.buttons, { ...context, inScreen: true });
    for (const screen of screens) added.set(screen, [...(added.get(screen) ?? []), ...buttons]);
    const nested = screens.flatMap((screen) => screen.navigators);
    collectButtons(nested, written, added, context);
  }
}

export function refuseKeys(written: object, keys: string[], { source, isExpo }: Context): void {
  const suggestion = isExpo
    ? 'Routes come from the base. This file can give one "buttons".'
    : 'Navigators and screens come from the base. This file can give a screen "buttons".';
  for (const key of keys) {
    if (key === 'buttons' || (key === 'screens' && !isExpo)) continue;
    source.report(
      keyOffset(written, key),
      `A file with "extends" cannot set "${key}".`,
      suggestion,
    );
  }
}

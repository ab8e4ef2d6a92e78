/* Reads the `routes` of an Expo Router app. */
import type { Button, ButtonStep } from '../../model/app.js';
import { sdkOf } from '../../model/expo-release.js';
import { withoutUndefined } from '../../model/json.js';
import {
  expandGroups,
  isLayoutFile,
  LAYOUT_TYPES,
  NOT_FOUND,
  ROOT_LAYOUT,
} from '../../model/routes.js';
import type { DeclaredScreen, Layout, RouteFile } from '../../model/routes.js';
import { wholeList } from '../../model/words.js';
import {
  LAYOUT_KEYS,
  NAVIGATOR_KEYS,
  type WrittenApp,
  type WrittenRouteFile,
} from '../definition.js';
import type { Context } from './context.js';
import { readListeners } from './effects.js';
import { overlayButtons, refuseKeys } from './extension.js';
import { readCondition } from './flags.js';
import { suggestAmong } from './names.js';
import { checkBackBehavior, readComponent, screensIn } from './navigator.js';
import { readButtons } from './step.js';
import { hasKey, itemsOf, keyOffset, keysIn, namedIn, originOf, valueOffset } from './written.js';

const NAVIGATION_KEYS = [
  ...Object.keys(NAVIGATOR_KEYS),
  ...['either', 'linking', 'reducer', 'navigationInChildEnabled', 'reactNavigation'],
];
const EXPO_KEYS = ['routes', 'expoRouter', 'scheme'];

/** Each is a name that the router would refuse or pass over, and what to do about it. */
const WRONG_NAMES: readonly [pattern: RegExp, suggestion: string][] = [
  [/\.[jt]sx?$/, 'Leave out the extension.'],
  [/\.(ios|android|native|web)$/, 'Leave out the platform: navsim runs one file for each route.'],
  [/^$|^\/|\/$|\/\/|(^|\/)\.\.?(\/|$)|\\/, 'Write the path from the app folder, as in feed/[id].'],
  [/(^|\/)\([^/]*\)$/, 'A group is a folder. Name a file in it, such as its _layout or index.'],
  [
    /\+api$|(^|\/)\+(?!not-found$)[^/]*$/,
    `Leave it out: of the "+" files, only ${NOT_FOUND} is a screen.`,
  ],
];
/** Array groups multiply. */
const MOST_ARRAY_GROUPS = 4;

type Entry = [file: string, written: WrittenRouteFile | null | undefined, offset: number];

export function refuseOtherFamilysKeys(written: WrittenApp, { source, isExpo }: Context): void {
  for (const key of keysIn(written)) {
    if (isExpo && NAVIGATION_KEYS.includes(key)) {
      const suggestion = Object.hasOwn(LAYOUT_KEYS, key)
        ? 'Move it into a "_layout" under "routes".'
        : 'Remove it: Expo Router sets this up itself.';
      source.report(keyOffset(written, key), `An app of "routes" has no "${key}".`, suggestion);
    } else if (!isExpo && EXPO_KEYS.includes(key)) {
      const message = `"${key}" is Expo Router's, and this app is made of navigators.`;
      source.report(keyOffset(written, key), message, 'Remove it.');
    }
  }
  const { expoRouter, scheme } = written;
  if (expoRouter !== undefined && sdkOf(expoRouter) === undefined) {
    const message = `navsim runs no SDK that has expo-router ${expoRouter}.`;
    source.report(valueOffset(written, 'expoRouter'), message, 'Name a release, such as 6.0.24.');
  }
  if (scheme !== undefined && !/^[a-z][a-z\d+.-]*$/i.test(scheme)) {
    const message = `"${scheme}" is not the scheme of a URL.`;
    source.report(valueOffset(written, 'scheme'), message, 'Write it without "://", as in myapp.');
  }
}

/** With `base`, the file extends an app, and can only give its routes more buttons. */
export function readRoutes(
  app: WrittenApp,
  base: readonly RouteFile[] | undefined,
  context: Context,
): { routes?: RouteFile[]; rootButtons?: readonly Button[] } {
  const entries: Entry[] = Array.isArray(app.routes)
    ? itemsOf(app as { routes: string[] }, 'routes').map(([file, offset]) => [file, null, offset])
    : namedIn(app.routes);
  if (!base) checkFiles(app, entries, context);
  const routes = base
    ? extendRoutes(base, entries, context)
    : entries.map((entry) => readRouteFile(entry, context));
  const root = routes.find(({ file }) => file === ROOT_LAYOUT);
  return {
    routes: routes.map((route) => (route === root ? { ...route, buttons: [] } : route)),
    rootButtons: root?.buttons,
  };
}

function checkFiles(app: WrittenApp, entries: readonly Entry[], { source }: Context) {
  if (app.routes && entries.every(([file]) => isLayoutFile(file))) {
    source.report(keyOffset(app, 'routes'), 'The app has no page.', 'Add "index:" under "routes".');
  }
  const seen = new Map<string, string>();
  for (const [file, , at] of entries) {
    const [, suggestion] = WRONG_NAMES.find(([pattern]) => pattern.test(file)) ?? [];
    if (suggestion) source.report(at, `"${file}" is not the name of a route.`, suggestion);
    for (const path of isWithinLimit(file) ? expandGroups(file) : []) {
      const other = seen.get(path);
      if (other !== undefined) {
        source.report(at, `Duplicate route: "${other}" already gives "${path}".`, 'Keep one.');
      }
      seen.set(path, file);
    }
    if (!isWithinLimit(file)) {
      const message = `The name has more array groups than the limit of ${MOST_ARRAY_GROUPS}.`;
      source.report(at, message, 'Write some of its copies as files of their own.');
    }
  }
}

function isWithinLimit(file: string): boolean {
  return file.split('/').filter((part) => part.includes(',')).length <= MOST_ARRAY_GROUPS;
}

function extendRoutes(base: readonly RouteFile[], entries: readonly Entry[], context: Context) {
  const { source } = context;
  const files = base.map(({ file }) => file);
  const added = new Map<string, Button[]>();
  for (const [file, written, offset] of entries) {
    if (!files.includes(file)) {
      const message = `The extended app has no file "${file}".`;
      source.report(offset, message, suggestAmong(file, files));
    }
    if (!written) continue;
    refuseKeys(written, keysIn(written), context);
    added.set(file, readButtons(written.buttons, { ...context, inScreen: true }));
  }
  return base.map((route) => ({
    ...route,
    buttons: overlayButtons(route.buttons, added.get(route.file) ?? []),
  }));
}

function readRouteFile([name, written, offset]: Entry, outer: Context): RouteFile {
  const context = { ...outer, inScreen: true };
  const { source } = context;
  const file = isWithinLimit(name) ? name : name.replaceAll(',', '');
  const at = source.positionAt(offset);
  const isLayout = isLayoutFile(file);
  if (isLayout && !(written && (hasKey(written, 'type') || originOf(written).hasUnknownKey))) {
    const suggestion = `Add "type", which is ${wholeList(LAYOUT_TYPES, 'or')}.`;
    source.report(offset, 'This layout has no "type".', suggestion);
  }
  if (!written) return { file, buttons: [], at };
  for (const key of isLayout ? [] : keysIn(written)) {
    if (!Object.hasOwn(LAYOUT_KEYS, key)) continue;
    const suggestion =
      key === 'if'
        ? 'To protect a page, give it "if" under the "screens" of its layout.'
        : `Move it to "${file}/_layout", or to the layout that "${file}" is in.`;
    source.report(keyOffset(written, key), `Only a layout takes "${key}".`, suggestion);
  }
  return withoutUndefined({
    file,
    layout: isLayout ? readLayout(written, context) : undefined,
    redirects: readRedirects(written, context),
    ...readComponent(written, context),
    source: written.source,
    at,
  });
}

function readLayout(written: WrittenRouteFile, context: Context): Layout {
  const { type = 'stack', initialRouteName, backBehavior, defaultStatus } = written;
  checkBackBehavior(written, context);
  return withoutUndefined({
    type,
    if: readCondition(written, 'if', context),
    settings: written.settings ?? undefined,
    screens: readDeclaredScreens(written, context),
    ...{ initialRouteName, backBehavior, defaultStatus },
    screenOptions: written.screenOptions ?? undefined,
  });
}

function readDeclaredScreens(written: WrittenRouteFile, context: Context): DeclaredScreen[] {
  const { source } = context;
  return screensIn(written, context).map(([name, screen, offset]) => {
    const at = source.positionAt(offset);
    if (!screen) return { name, at };
    const { redirectTo, redirect, dangerouslySingular } = screen;
    if (redirectTo !== undefined && !hasKey(screen, 'if')) {
      const message = '"redirectTo" belongs to Protected, and this screen has no "if".';
      source.report(keyOffset(screen, 'redirectTo'), message, 'Add the condition that guards it.');
    }
    return withoutUndefined({
      ...{ name, if: readCondition(screen, 'if', context), redirectTo, redirect },
      dangerouslySingular,
      initialParams: screen.initialParams ?? undefined,
      options: screen.options ?? undefined,
      listeners: readListeners(screen.listeners, context),
      source: screen.source,
      at,
    });
  });
}

function readRedirects(written: WrittenRouteFile, context: Context): ButtonStep[] | undefined {
  if (written.redirect === undefined) return undefined;
  return itemsOf(written, 'redirect').map(([redirect]): ButtonStep => {
    if (typeof redirect === 'string') return { verb: 'replace', href: redirect };
    const { href, withAnchor, relativeToDirectory, guard, source } = redirect;
    return withoutUndefined({
      ...{ verb: 'replace', href, params: redirect.params ?? undefined },
      ...{
        withAnchor,
        relativeToDirectory,
        if: readCondition(redirect, 'if', context),
        guard,
        source,
      },
    });
  });
}

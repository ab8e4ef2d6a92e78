/* A call that fails in the imported app may work in the real one, if part of that was not read. */
import type { CallRecord } from '../model/action-result.js';
import {
  allNavigators,
  allScreens,
  type Navigator,
  type OptionSources,
  type Screen,
} from '../model/app.js';
import { supports } from '../model/capabilities.js';
import { locationOfScreen, screenLocationsOf } from '../model/screen-locations.js';
import { splitSource } from '../model/source.js';
import { allRoutes, type LiveTree } from '../model/tree.js';
import type { AppCall } from './input.js';
import type { RuleContext } from './rule.js';

/** The guard of a finding about a navigator that has more screens than were imported. */
export const NOT_COMPUTED = 'it is not among the screens whose names are computed';

/** The guard of a finding about a call that only its spelling makes a navigation call. */
export const IS_NAVIGATION_OBJECT = "this is React Navigation's object";

export function isGuessedAt(source: string, { callsAt }: RuleContext): boolean {
  return callsAt(source).some(({ guessed }) => guessed);
}

/** Whether a mounted navigator takes calls that are made outside it. */
export function childrenHandleCalls({ app, engine }: RuleContext): boolean {
  return supports(engine, 'actionsReachChildren') || app.navigationInChildEnabled === true;
}

/** Whether a screen that was not read may open a navigator that then takes another's calls. */
export function mayHideOtherPaths(context: RuleContext): boolean {
  return childrenHandleCalls(context) && allScreens(context.app).some(({ unread }) => unread);
}

/** Whether it holds a navigator, and a computed `lazy` may mount that before it is visited. */
export function mayBeEager(screen: Screen, { app }: RuleContext): boolean {
  if (screen.navigators.length === 0 || screen.options?.lazy !== undefined) return false;
  const { navigator } = locationOfScreen(screen, app) ?? {};
  const mayHaveIt = ({ lazy, unlisted }: OptionSources = {}) => Boolean(lazy ?? unlisted);
  const isShared =
    navigator?.screenOptions?.lazy === undefined && mayHaveIt(navigator?.optionSources);
  return navigator?.type !== 'stack' && (mayHaveIt(screen.optionSources) || isShared);
}

/** The navigators that a call from one of these screens can get to. With no screens, all. */
export function navigatorsInReach(
  screens: readonly string[],
  context: RuleContext,
): readonly Navigator[] {
  if (screens.length === 0 || childrenHandleCalls(context)) return allNavigators(context.app);
  const locations = screenLocationsOf(context.app);
  const around = new Set(
    locations.filter(({ screen }) => screens.includes(screen.name)).flatMap(({ path }) => path),
  );
  return locations
    .filter(({ screen }) => around.has(screen))
    .flatMap(({ navigator, screen }) => [navigator, ...screen.navigators]);
}

/** The navigators that were asked to handle a call. */
export function navigatorsAsked({ asked }: CallRecord, tree: LiveTree | undefined): Navigator[] {
  const routes = allRoutes(tree);
  return asked.flatMap(
    ({ host }) =>
      (host ? routes.find(({ key }) => key === host.key)?.state : tree)?.definition ?? [],
  );
}

/** Whether the call got to a navigator that has more screens, or does more, than was imported. */
export function reachedUnreadNavigator(record: CallRecord, tree: LiveTree | undefined): boolean {
  return navigatorsAsked(record, tree).some(({ incomplete }) => incomplete);
}

/** Whether a file that does not parse declares screens, and has this name in it. */
export function mayBeInSkippedFile(name: string, { skipped, linesOf }: RuleContext): boolean {
  return skipped.some(({ source = '' }) =>
    mayDeclare(linesOf(splitSource(source).file).join('\n'), [name]),
  );
}

/** The same for a file such as `Routes.android.tsx`, which may name the screen as the call does. */
export function mayBeOnOtherPlatform(name: string, call: AppCall, context: RuleContext): boolean {
  const spellings = [name, constantIn(call) ?? name];
  return Boolean(context.otherPlatformSources?.some((text) => mayDeclare(text, spellings)));
}

function mayDeclare(text: string, spellings: readonly string[]): boolean {
  return /\.Screen\b|Navigator\b/.test(text) && spellings.some((one) => text.includes(one));
}

/** Whether the source has a Screen of this name, which a constant such as the platform ruled out. */
export function isDeclaredInSource(name: string, call: AppCall, context: RuleContext): boolean {
  const constant = constantIn(call);
  const spellings = [`"${name}"`, `'${name}'`, `{'${name}'}`, `{"${name}"}`, `{${constant}}`];
  return [...(context.sources?.values() ?? [])].some((text) =>
    spellings.some((spelling) => text.includes(`name=${spelling}`)),
  );
}

/** The `Routes.PIN` in `navigate(Routes.PIN)`. */
function constantIn({ code }: AppCall): string | undefined {
  return /\(\s*([\w$.]+)\s*[,)]/.exec(code)?.[1];
}

/** The guard of a finding about a call in code that nothing refers to. */
export function guardIfUnused({ unusedFile, unusedFunction }: AppCall): string | undefined {
  return unusedFile ? 'this file is used' : unusedFunction && `${unusedFunction} is used`;
}

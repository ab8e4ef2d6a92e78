import { isTargetCall, nestedParams, type TargetCall } from '../model/action.js';
import {
  activeNavigator,
  allScreens,
  screensOf,
  type App,
  type Navigator,
  type Screen,
} from '../model/app.js';
import { supports, type Version } from '../model/capabilities.js';
import { describeValues, flagsIn, holds, type Condition, type Flags } from '../model/condition.js';
import type { CallRecord } from '../model/action-result.js';
import { didYouMean } from '../model/suggest.js';
import { listOf, navigatorName } from '../model/words.js';
import { printAction } from '../scenario/index.js';
import { requestOf } from './explain/request.js';

/** One level of the path from the root to a screen. */
interface Level {
  readonly screen: Screen;
  /** The conditions that keep it from being rendered now. */
  readonly hiddenBy: readonly Condition[];
}

type ScreenPath = readonly Level[];

/** What to do about a call that no navigator took, if it names a screen. */
export function nameAdvice(
  call: CallRecord,
  app: App,
  flags: Flags,
  version: Version,
): string | undefined {
  const { action, asked } = call;
  const request = asked[0] && requestOf(asked[0].action);
  const names = isTargetCall(action) ? [action.name] : [request?.name, request?.resetNames];
  const wanted = names.flat().filter((name) => name !== undefined);
  const declared = allScreens(app).map(({ name }) => name);
  const unknown = wanted.find((name) => !declared.includes(name));
  if (unknown !== undefined) {
    return didYouMean(unknown, declared) ?? `The app has no screen named "${unknown}".`;
  }
  const name = wanted.find((one) => !asked.some(({ routeNames }) => routeNames.includes(one)));
  if (name === undefined) return isTargetCall(action) ? verbAdvice(action, call) : undefined;
  const paths = pathsTo(name, app.navigators, flags);
  const shown = paths.filter((path) => path.every(({ hiddenBy }) => hiddenBy.length === 0));
  if (!shown[0]) return paths[0] && whyHidden(name, paths[0], flags);
  const isNew = shown[0].some(({ screen }, depth) => {
    const parent = shown[0]?.[depth - 1]?.screen.name;
    return asked.some(
      ({ host, routeNames }) => host?.name === parent && !routeNames.includes(screen.name),
    );
  });
  if (isNew) return `${name} is declared only after the next render. Go there in a later step.`;
  const hosts = new Set(shown.map((path) => navigatorName(path.at(-2)?.screen)));
  const home = `${name} is in ${listOf([...hosts])}`;
  const reaching = isTargetCall(action) && callThatReaches(shown[0], action, call, version);
  return reaching
    ? `${home}. Reach it with ${reaching}`
    : `${home}, which this call did not reach.`;
}

function pathsTo(name: string, navigators: readonly Navigator[], flags: Flags): ScreenPath[] {
  const active = activeNavigator(navigators, flags);
  return navigators.flatMap((navigator) =>
    screensOf(navigator).flatMap((screen) => {
      const group = navigator.groups.find(({ screens }) => screens.includes(screen));
      const hiddenBy = [navigator.if, group?.if, screen.if].filter((one) => !holds(one, flags));
      // An earlier alternative of an `either` wins even where this one's condition holds.
      if (navigator !== active && hiddenBy.length === 0) hiddenBy.push(active?.if ?? ALWAYS);
      const level = { screen, hiddenBy: hiddenBy.filter((one) => one !== undefined) };
      const below = pathsTo(name, screen.navigators, flags).map((path) => [level, ...path]);
      return screen.name === name ? [[level], ...below] : below;
    }),
  );
}

const ALWAYS: Condition = { kind: 'literal', value: true };

function whyHidden(name: string, path: ScreenPath, flags: Flags): string {
  const level = path.find(({ hiddenBy }) => hiddenBy.length > 0);
  const values = describeValues(flags, level?.hiddenBy.flatMap(flagsIn) ?? []);
  const subject = level === path.at(-1) ? name : `${name} is in ${level?.screen.name}, which`;
  return values.length > 0
    ? `${subject} is not rendered while ${listOf(values)}.`
    : `${subject} is never rendered.`;
}

/** From 5 on, the call starts at the innermost navigator above the screen that the call reached. */
function callThatReaches(
  path: ScreenPath,
  action: TargetCall,
  call: CallRecord,
  version: Version,
): string {
  if (!supports(version, 'nestedScreenParam')) {
    return action.verb === 'navigate' ? '' : printAction({ ...action, verb: 'navigate' });
  }
  const start = path.findLastIndex(({ screen }, depth) =>
    call.asked.some(
      ({ host, routeNames }) =>
        host?.name === path[depth - 1]?.screen.name && routeNames.includes(screen.name),
    ),
  );
  const [first, ...rest] = path.slice(Math.max(start, 0)).map(({ screen }) => screen.name);
  return printAction({ verb: 'navigate', name: first, params: nestedParams(rest, action.params) });
}

function verbAdvice({ verb, name }: TargetCall, { asked }: CallRecord): string | undefined {
  const owner = asked.find(({ routeNames }) => routeNames.includes(name ?? ''));
  if (!owner || verb === 'navigate' || verb === 'preload') return undefined;
  if ((owner.type === 'stack') !== (verb === 'jumpTo')) return undefined;
  const kind = owner.type === 'tabs' ? 'tab navigator' : owner.type;
  return `${name} is in ${navigatorName(owner.host)}, and a ${kind} has no ${verb}. Use navigate.`;
}

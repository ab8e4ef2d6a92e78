import { allNavigators, allScreens, screensOf, type App, type Navigator } from '../../model/app.js';
import { memoize } from '../../model/cached.js';
import { supports } from '../../model/capabilities.js';
import { listOf } from '../../model/words.js';
import { canRun, type AppCall } from '../input.js';
import type { Rule, RuleContext, RuleReport } from '../rule.js';
import { sourceOf } from '../source.js';
import { suggestScreen } from '../suggest-screen.js';
import { isComputed, printTarget, targetsOf, type Target } from '../targets.js';
import {
  childrenHandleCalls,
  guardIfUnused,
  IS_NAVIGATION_OBJECT,
  isDeclaredInSource,
  isGuessedAt,
  mayBeInSkippedFile,
  mayBeOnOtherPlatform,
  navigatorsInReach,
  NOT_COMPUTED,
  reachedUnreadNavigator,
} from '../unread-code.js';

/** Routes that the drawer of version 1 declares by itself. */
const DRAWER_ROUTE = /^Drawer(Open|Close|Toggle)$/;

/** Such a call fails whenever it runs, so neither its guard nor the steps to it matter. */
export const unknownScreen: Rule = {
  id: 'unknown-screen',
  description: 'A call names a screen that no navigator has.',
  severity: 'error',

  inspect: (context) => [
    ...callsWithTargets(context).flatMap(({ call, target }) => {
      if (!isUnknownScreen(target[0], context)) return [];
      const report = reportOn(call.source, target, context.app);
      return withGuard(report, call, context) ?? [];
    }),
    ...allNavigators(context.app).flatMap((navigator) => reportOnInitialRoute(navigator, context)),
  ],

  // Settles what `inspect` had to leave open: no screen that was not read is mounted here.
  watch: ({ calls, after, session }, context) =>
    calls.flatMap(({ source, step, record }) => {
      if (record.outcome !== 'unhandled' || step.guard) return [];
      const unknown = targetsOf(step).filter(([name]) => isUnknownScreen(name, context));
      const isSettled =
        unknown.length > 0 &&
        !reachedUnreadNavigator(record, after.tree) &&
        !session.mounted().some(({ screen }) => screen?.unread) &&
        !isGuessedAt(source, context);
      return isSettled ? unknown.map((target) => reportOn(source, target, context.app)) : [];
    }),
};

/** Each target of each call that can run. */
export function callsWithTargets({ calls }: RuleContext): { call: AppCall; target: Target }[] {
  return calls.filter(canRun).flatMap((call) => call.targets.map((target) => ({ call, target })));
}

export function isUndeclared(name: string, app: App): boolean {
  return !namesIn(app).has(name);
}

function isUnknownScreen(name: string | undefined, context: RuleContext): boolean {
  const { app, engine, detachedScreens } = context;
  if (!name || isComputed(name) || !isUndeclared(name, app)) return false;
  // Expo Router's screens are named by their files, and have rules of their own.
  if (engine.family === 'expo' || detachedScreens.includes(name)) return false;
  if (mayBeInSkippedFile(name, context)) return false;
  return supports(engine, 'drawerRouter') || !DRAWER_ROUTE.test(name);
}

const namesIn = memoize((app: App) => new Set(allScreens(app).map(({ name }) => name)));

function reportOn(source: string, target: Target, app: App): RuleReport {
  const [name = ''] = target;
  return {
    source,
    subject: printTarget(target),
    message: `No navigator has a screen named "${name}".`,
    fix: suggestScreen(name, namesIn(app)),
  };
}

/** Of several names, each may be meant for another copy of the navigator. */
function reportOnInitialRoute(navigator: Navigator, { engine }: RuleContext): RuleReport[] {
  const { initialRoutes: [name, ...others] = [], initialRouteGuessed, incomplete } = navigator;
  const names = screensOf(navigator).map((screen) => screen.name);
  if (!name || others.length > 0 || initialRouteGuessed || incomplete) return [];
  if (names.includes(name) || isComputed(name)) return [];
  if (engine.family === 'expo' || supports(engine, 'legacyApi')) return [];
  const throws = supports(engine, 'checksInitialRoute');
  return [
    {
      source: navigator.optionSources?.initialRouteName ?? sourceOf(navigator),
      subject: `initialRouteName ${name}`,
      message: `This navigator has no screen named "${name}", so it ${throws ? 'throws as it mounts' : 'starts on its first screen'}.`,
      fix:
        suggestScreen(name, names) ?? `Remove initialRouteName, or name ${listOf(names, 'or', 6)}.`,
      severity: throws ? undefined : 'warning',
    },
  ];
}

/** Code that was not read may declare the screen. A name that is nearly another's is still a typo. */
function withGuard(report: RuleReport, call: AppCall, context: RuleContext) {
  const isTypo = report.fix !== undefined;
  const screens = call.screens ?? [];
  const inReach = navigatorsInReach(screens, context);
  if (call.guessed || inReach.some(({ incomplete }) => incomplete)) {
    const guard = call.guessed ? IS_NAVIGATION_OBJECT : NOT_COMPUTED;
    return isTypo ? { ...report, guard } : undefined;
  }
  const unused = guardIfUnused(call);
  if (unused) return { ...report, guard: unused };
  if (!isTypo && picksAmongValues(call, context)) return { ...report, guard: call.guard };
  const [name = ''] = report.subject.split(' > ');
  // Its guard may be the screen's own condition in other words.
  if (call.guard && isDeclaredInSource(name, call, context))
    return { ...report, guard: call.guard };
  if (!isTypo && mayBeOnOtherPlatform(name, call, context))
    return { ...report, guard: 'it runs on this platform, as the other seems to have that screen' };
  const unread = inReach.flatMap(screensOf).find((screen) => screen.unread);
  const mayBeInside = unread && (screens.length === 0 || childrenHandleCalls(context));
  if (isTypo || !mayBeInside) return report;
  return {
    ...report,
    guard: `it is not inside a screen that was not read, such as ${unread.name}`,
  };
}

/** Where many of a call's values are not screens, its guard is likely there to sort them out. */
function picksAmongValues({ targets, guard }: AppCall, { app }: RuleContext): boolean {
  const unknown = targets.flatMap(([name = '']) => (isUndeclared(name, app) ? name : []));
  const isMixed = unknown.length > 2 || unknown.some((name) => name.includes('/'));
  return guard !== undefined && targets.length > 1 && isMixed;
}

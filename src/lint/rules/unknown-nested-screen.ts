import { allScreens, screensOf, type App, type Screen } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import { locationsNamed } from '../../model/screen-locations.js';
import { focusPath } from '../../model/tree.js';
import { listOf } from '../../model/words.js';
import { printNavigate } from '../print-call.js';
import type { Rule, RuleContext, RuleReport } from '../rule.js';
import { suggestScreen } from '../suggest-screen.js';
import { isComputed, printTarget, targetsOf, type Target } from '../targets.js';
import { guardIfUnused, NOT_COMPUTED } from '../unread-code.js';
import { callsWithTargets, isUndeclared } from './unknown-screen.js';

export const unknownNestedScreen: Rule = {
  id: 'unknown-nested-screen',
  description: 'A call\'s "screen" param names a screen that the navigator does not have.',
  severity: 'error',

  // Wrong for every screen of that name, so wrong whenever it runs.
  inspect: (context) =>
    callsWithTargets(context).flatMap(({ call, target }) => {
      if (target.length < 2 || context.detachedScreens.includes(target[0] ?? '')) return [];
      const hosts = allScreens(context.app).filter(({ name }) => name === target[0]);
      const report = reportOn(call.source, target, hosts, context);
      if (!report) return [];
      // The guard may be what pairs each screen with its own navigator.
      const isPicked = call.targets.length > 1 && !isUndeclared(target.at(-1) ?? '', context.app);
      const guard = guardIfUnused(call) ?? (isPicked ? call.guard : undefined);
      return { ...report, guard: guard ?? report.guard };
    }),

  // Wrong for the one that this call opens.
  watch: ({ calls, after }, context) =>
    calls.flatMap(({ source, step, record }) =>
      targetsOf(step).flatMap((target) => {
        if (target.length < 2 || record.outcome !== 'handled') return [];
        const hosts = focusPath(after.tree).flatMap(({ name, screen }) =>
          name === target[0] && screen ? [screen] : [],
        );
        return reportOn(source, target, hosts, context) ?? [];
      }),
    ),
};

function reportOn(
  source: string,
  target: Target,
  outermost: readonly Screen[],
  { app, engine }: RuleContext,
): RuleReport | undefined {
  if (!supports(engine, 'nestedScreenParam') || engine.family === 'expo') return undefined;
  let hosts = outermost;
  for (const [depth, name] of target.slice(1).entries()) {
    const navigators = hosts.flatMap((host) => host.navigators);
    // On a plain screen, `screen` is a param like any other.
    if (navigators.length === 0 || isComputed(name)) return undefined;
    if (hosts.some(({ unread }) => unread)) return undefined;
    const inside = navigators.flatMap(screensOf);
    const named = inside.filter((screen) => screen.name === name);
    if (named.length === 0) {
      const host = target[depth] ?? '';
      const isIncomplete = navigators.some(({ incomplete }) => incomplete);
      const names = inside.map((screen) => screen.name);
      if (isIncomplete && isUndeclared(name, app) && !suggestScreen(name, names)) return undefined;
      return {
        source,
        subject: printTarget(target),
        message: `${host} has no screen named "${name}", so the call opens ${host} and goes no further.`,
        fix: fixFor(name, hosts, names, app),
        guard: isIncomplete ? NOT_COMPUTED : undefined,
        severity: hosts.every((one) => opensWith(one, name)) ? 'warning' : undefined,
      };
    }
    hosts = named;
  }
  return undefined;
}

/** Whether the screen is shown anyway when its navigators start, so that only its params are lost. */
function opensWith(host: Screen, name: string): boolean {
  return (
    host.name === name ||
    host.navigators.some((navigator) => {
      const screens = screensOf(navigator);
      const first = screens.find((one) => one.name === navigator.initialRouteName) ?? screens[0];
      return first !== undefined && opensWith(first, name);
    })
  );
}

function fixFor(name: string, hosts: readonly Screen[], inside: readonly string[], app: App) {
  const paths = locationsNamed(name, app).map(({ path }) => path);
  const path = paths.find((one) => one.some((screen) => hosts.includes(screen))) ?? paths[0];
  const names = [...new Set(inside)];
  if (path) return `Reach it with ${printNavigate(path.map((screen) => screen.name))}.`;
  return suggestScreen(name, names) ?? `Its screens are ${listOf(names, 'and', 6)}.`;
}

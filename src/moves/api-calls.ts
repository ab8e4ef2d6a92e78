import { methodsOf, TARGET_VERBS, type Action } from '../model/action.js';
import { activeScreens, type App, type Screen } from '../model/app.js';
import type { Version } from '../model/capabilities.js';
import type { Flags } from '../model/condition.js';
import { isExpoApp } from '../model/routes.js';
import { screenLocationsOf, type ScreenLocation } from '../model/screen-locations.js';
import type { Session } from '../model/session.js';
import { focusedLevels } from '../model/tree.js';
import { definitionOfVerb, verbsTaking } from '../model/verbs.js';
import { flagValues, satisfy } from './flag-values.js';
import { pagesOf } from './hrefs.js';
import { callMove, flagsMove, type Move } from './move.js';

/** A preload multiplies the states, and shows no screen. */
const WITH_NAME = TARGET_VERBS.filter((verb) => verb !== 'preload');
/** A person's swipes move a drawer already. */
const WITHOUT_ARGUMENT = verbsTaking('none', 'key', 'count').filter(
  (verb) => definitionOfVerb(verb).needs !== 'drawerRouter',
);

/** The focused screen's plain calls: no params, and each name that a navigator around it has. */
export function plainCalls(session: Session, version: Version, app?: App): Move[] {
  if (app && isExpoApp(app)) return plainRouterCalls(app);
  const calls = new Map<string, Action>();
  for (const { type, definition } of focusedLevels(session.tree()).reverse()) {
    if (!definition) continue;
    const methods: readonly string[] = methodsOf(type, version);
    for (const { screen } of activeScreens(definition, session.flags)) {
      for (const verb of WITH_NAME) {
        if (methods.includes(verb))
          calls.set(`${verb} ${screen.name}`, { verb, name: screen.name });
      }
    }
    for (const verb of WITHOUT_ARGUMENT) if (methods.includes(verb)) calls.set(verb, { verb });
  }
  return [...calls.values()].map(callMove);
}

/** The same for Expo Router's `router`, which can be given any file's href from anywhere. */
function plainRouterCalls(app: App): Move[] {
  const withHref = (['navigate', 'push', 'replace', 'dismissTo'] as const).flatMap((verb) =>
    pagesOf(app).map(({ href }) => ({ verb, href })),
  );
  const others = (['back', 'dismiss', 'dismissAll'] as const).map((verb) => ({ verb }));
  return [...withHref, ...others].map(callMove);
}

/** For each screen: set the flags that it needs, and navigate to each of its parents and to it. */
export function directPaths(app: App, flags: Flags): { screen: Screen; moves: Move[] }[] {
  const values = flagValues(app);
  const places: readonly (ScreenLocation & { href?: string })[] = isExpoApp(app)
    ? pagesOf(app)
    : screenLocationsOf(app);
  return places.map(({ screen, conditions, path, href }) => {
    const set = flagsMove(flags, satisfy(conditions, values));
    const targets = href === undefined ? path.map(({ name }) => ({ name })) : [{ href }];
    const calls = targets.map((target) => callMove({ verb: 'navigate', ...target }));
    return { screen, moves: set ? [set, ...calls] : calls };
  });
}

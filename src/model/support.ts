import { leafActions, type Action } from './action.js';
import { allButtons, allNavigators, allScreens, type App } from './app.js';
import { InputError } from './problem.js';
import type { Scenario } from './scenario.js';
import type { EngineInfo } from './session.js';

interface Feature {
  readonly name: string;
  readonly majors: readonly [first: number, last: number];
  usedBy(app: App, opensLinks: boolean): boolean;
}

const NEWEST = 8;

const FEATURES: readonly Feature[] = [
  {
    name: 'a switch navigator',
    majors: [1, 4],
    usedBy: (app) => allNavigators(app).some(({ type }) => type === 'switch'),
  },
  { name: '`reducer`', majors: [1, 4], usedBy: (app) => app.reducer !== undefined },
  {
    name: '`groups`',
    majors: [6, NEWEST],
    usedBy: (app) => allNavigators(app).some(({ groups }) => groups.length > 0),
  },
  {
    name: '`either`',
    majors: [5, NEWEST],
    usedBy: (app) =>
      [app, ...allScreens(app)].some(
        ({ navigators }) => navigators.length > 1 || navigators[0]?.if !== undefined,
      ),
  },
  screenKey('if', 5),
  screenKey('getId', 5),
  screenKey('preventRemove', 5),
  screenKey('navigationKey', 6),
  {
    name: '`linking.config`',
    majors: [5, NEWEST],
    usedBy: (app, opensLinks) =>
      opensLinks &&
      app.linking?.config !== undefined &&
      allScreens(app).every(({ path }) => path === undefined),
  },
];

function screenKey(
  key: 'if' | 'getId' | 'preventRemove' | 'navigationKey',
  first: number,
): Feature {
  return {
    name: `\`${key}\` on a screen`,
    majors: [first, NEWEST],
    usedBy: (app) => allScreens(app).some((screen) => screen[key] !== undefined),
  };
}

/** Why this major cannot run the app, if it cannot. A missing method is an outcome instead. */
export function whyUnsupported(
  { app, start, steps = [] }: Pick<Scenario, 'app'> & Partial<Scenario>,
  major: number,
): string | undefined {
  const actions: Action[] = [
    ...steps.flatMap(({ action }) => action ?? []),
    ...allButtons(app).flatMap((button) => button.steps),
  ];
  const opensLinks =
    start?.url !== undefined || actions.flatMap(leafActions).some(({ verb }) => verb === 'openUrl');
  const lacking = FEATURES.find(
    ({ majors: [first, last], usedBy }) =>
      (major < first || major > last) && usedBy(app, opensLinks),
  );
  if (!lacking) return undefined;
  const [first, last] = lacking.majors;
  return `${lacking.name} needs React Navigation ${first} to ${last}`;
}

export function refuseUnsupported(app: App, { id, major }: EngineInfo): void {
  const reason = whyUnsupported({ app }, major);
  if (reason === undefined) return;
  const message = `This app cannot run on engine ${id}: ${reason}.`;
  throw new InputError({ message, suggestion: 'Choose another engine.' });
}

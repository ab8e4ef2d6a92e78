import { leafActions, type Action } from './action.js';
import { allButtons, allNavigators, allScreens, type App, type Screen } from './app.js';
import { supports, versionsWith, type Capability, type Version } from './capabilities.js';
import { paramsIn } from './condition.js';
import { InputError } from './problem.js';
import { isExpoApp } from './routes.js';
import type { Scenario } from './scenario.js';
import type { EngineInfo } from './session.js';

/** A part of the format that only some versions can run. */
interface Feature {
  readonly name: string;
  readonly needs: Capability;
  usedBy(app: App, opensLinks: boolean): boolean;
}

const FEATURES: readonly Feature[] = [
  {
    name: 'a switch navigator',
    needs: 'switchNavigator',
    usedBy: (app) => allNavigators(app).some(({ type }) => type === 'switch'),
  },
  {
    name: 'a layout of native tabs',
    needs: 'nativeTabs',
    usedBy: ({ routes = [] }) => routes.some(({ layout }) => layout?.type === 'nativeTabs'),
  },
  {
    name: '`if` on a screen, which is Protected,',
    needs: 'conditionalScreens',
    usedBy: ({ routes = [] }) => routes.some(({ layout }) => layout?.screens.some((one) => one.if)),
  },
  { name: '`reducer`', needs: 'reducer', usedBy: (app) => app.reducer !== undefined },
  {
    name: '`groups`',
    needs: 'groups',
    usedBy: (app) => allNavigators(app).some(({ groups }) => groups.length > 0),
  },
  {
    name: '`either`',
    needs: 'conditionalScreens',
    usedBy: (app) =>
      [app, ...allScreens(app)].some(
        ({ navigators }) => navigators.length > 1 || navigators[0]?.if !== undefined,
      ),
  },
  screenKey('if', 'conditionalScreens'),
  screenKey('getId', 'getId'),
  screenKey('preventRemove', 'preventRemove'),
  screenKey('effects', 'effects'),
  screenKey('listeners', 'effects'),
  {
    name: '`params` in a condition',
    needs: 'effects',
    usedBy: (app) => buttonStepsOf(app).some((step) => paramsIn(step.if).length > 0),
  },
  {
    name: '`reuseParams`',
    needs: 'effects',
    usedBy: (app) => buttonStepsOf(app).some(({ reuseParams }) => reuseParams),
  },
  screenKey('navigationKey', 'navigationKey'),
  {
    name: '`linking.config`',
    needs: 'linkingConfig',
    usedBy: (app, opensLinks) =>
      opensLinks &&
      app.linking?.config !== undefined &&
      allScreens(app).every(({ path }) => path === undefined),
  },
];

function buttonStepsOf(app: App) {
  return allButtons(app).flatMap(({ steps }) => steps);
}

function screenKey(key: keyof Screen, needs: Capability): Feature {
  return {
    name: `\`${key}\` on a screen`,
    needs,
    usedBy: (app) => allScreens(app).some((screen) => screen[key] !== undefined),
  };
}

/** Why this version cannot run the app, if it cannot. A missing method is an outcome instead. */
export function whyUnsupported(
  { app, start, steps = [] }: Pick<Scenario, 'app'> & Partial<Scenario>,
  version: Version,
): string | undefined {
  if (isExpoApp(app) !== supports(version, 'hrefs')) {
    return isExpoApp(app)
      ? `an Expo Router app needs ${versionsWith('hrefs', version)}`
      : 'it is written for React Navigation, not Expo Router';
  }
  const actions: Action[] = [...steps.flatMap(({ action }) => action ?? []), ...buttonStepsOf(app)];
  const opensLinks =
    start?.url !== undefined || actions.flatMap(leafActions).some(({ verb }) => verb === 'openUrl');
  const lacking = FEATURES.find(
    ({ needs, usedBy }) => !supports(version, needs) && usedBy(app, opensLinks),
  );
  return lacking && `${lacking.name} needs ${versionsWith(lacking.needs, version)}`;
}

export function refuseUnsupported(app: App, engine: EngineInfo): void {
  const reason = whyUnsupported({ app }, engine);
  if (reason === undefined) return;
  const message = `This app cannot run on engine ${engine.id}: ${reason}.`;
  const suggestion = isExpoApp(app)
    ? 'Choose another engine, from expo-52 to expo-59.'
    : 'Choose another engine.';
  throw new InputError({ message, suggestion });
}

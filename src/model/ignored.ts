/*
 * The options and arguments that a version accepts and does nothing with. The library is silent
 * about them, so `run`, the searches and `check` all warn from these tables.
 */
import { isTargetCall, type Action } from './action.js';
import { allNavigators, allScreens, screensOf } from './app.js';
import type { App, Navigator, NavigatorType, Screen } from './app.js';
import { supports, versionsWith, type Capability } from './capabilities.js';
import { firstReleaseWith, predates } from './core-releases.js';
import type { CoreChange, VersionOrRelease } from './core-releases.js';
import { triggeredStepsOf } from './effects.js';
import { getOwn, type JsonObject } from './json.js';
import type { Verb } from './verbs.js';
import { wholeList } from './words.js';

export interface Ignored {
  /** The option or the argument. */
  readonly name: string;
  /** Says what is ignored, and where it works. */
  readonly message: string;
  /** What this version has in its place. */
  readonly instead?: string;
  /** Absent for an argument, and for a prop of the container. */
  readonly owner?: Screen | Navigator;
  /** It is for another kind of navigator, so the version does not matter. */
  readonly isMisplaced?: boolean;
}

interface Requirement {
  /** Absent if every version has it. */
  readonly needs?: Capability;
  readonly since?: CoreChange;
  /** The first of these that the version has is suggested. */
  readonly instead?: readonly (readonly [Capability, advice: string])[];
}

interface OptionRow extends Requirement {
  /** The navigators that read it. Absent for all. */
  readonly types?: readonly NavigatorType[];
}

const TABS = ['tabs'] as const;
const TABS_AND_DRAWER = ['tabs', 'drawer'] as const;
const ALL_BUT_STACK = ['tabs', 'drawer', 'switch'] as const;

const SCREEN_OPTIONS: Readonly<Record<string, OptionRow>> = {
  unmountOnBlur: {
    needs: 'unmountOnBlur',
    types: TABS_AND_DRAWER,
    instead: [['popToTopOnBlur', 'Use popToTopOnBlur.']],
  },
  popToTopOnBlur: {
    needs: 'popToTopOnBlur',
    types: TABS_AND_DRAWER,
    instead: [['unmountOnBlur', 'Use unmountOnBlur.']],
  },
  lazy: { types: TABS_AND_DRAWER },
  inactiveBehavior: { needs: 'inactiveBehavior' },
  'inactiveBehavior: unmount': { needs: 'inactiveBehavior', types: ['stack'] },
  presentation: {
    needs: 'presentation',
    types: ['stack'],
    instead: [['stackMode', "Use the stack's mode."]],
  },
  tabBarVisible: {
    needs: 'tabBarVisible',
    types: TABS,
    instead: [['itemStyles', "Use tabBarStyle: { display: 'none' }."]],
  },
  tabBarButton: { needs: 'tabBarButton', types: TABS },
  tabBarStyle: {
    needs: 'itemStyles',
    types: TABS,
    instead: [['tabBarVisible', 'To hide the bar, use tabBarVisible.']],
  },
  tabBarItemStyle: { needs: 'itemStyles', types: TABS },
  tabBarRepeatedPressBehavior: {
    needs: 'repeatedPressBehavior',
    since: 'repeatedPressBehavior',
    types: TABS,
  },
  tabBarSelectionEnabled: { needs: 'tabSelectionEnabled', types: TABS },
  drawerItemStyle: { needs: 'itemStyles', types: ['drawer'] },
  drawerType: { types: ['drawer'] },
};

/** Earlier, it is a prop of the navigator, for which its `screenOptions` stands in. */
const LAZY_ON_A_SCREEN: OptionRow = {
  needs: 'lazyPerScreen',
  types: TABS_AND_DRAWER,
  instead: [['savedState', 'Set it on the navigator.']],
};

const NAVIGATOR_PROPS: Partial<Record<keyof Navigator, OptionRow>> = {
  id: { needs: 'navigatorId' },
  backBehavior: { types: ALL_BUT_STACK },
  defaultStatus: { needs: 'drawerDefaultStatus', types: ['drawer'] },
  resetOnBlur: { needs: 'legacyApi', types: ALL_BUT_STACK },
  mode: {
    needs: 'stackMode',
    types: ['stack'],
    instead: [['presentation', 'Use the presentation option.']],
  },
  routeNamesChangeBehavior: { needs: 'lastUnhandled', since: 'lastUnhandled' },
};

const BACK_BEHAVIORS: Readonly<Record<string, Requirement>> = {
  order: { needs: 'backByHistory' },
  history: { needs: 'backByHistory' },
  firstRoute: { needs: 'backToFirstRoute' },
  fullHistory: { needs: 'backByFullHistory', since: 'fullHistory' },
};

const LISTENERS: Readonly<Record<string, OptionRow>> = {
  tabPress: { types: TABS },
  drawerItemPress: { needs: 'drawerItemPressEvent', types: ['drawer'] },
};

/** For each argument, the verbs that take it. */
const ARGUMENTS: Readonly<Record<string, Partial<Record<Verb, Requirement>>>> = {
  key: {
    navigate: { needs: 'navigateByKey', instead: [['getId', 'Give the screen a getId.']] },
    replace: { needs: 'legacyApi' },
    goBack: { needs: 'legacyApi' },
  },
  merge: { navigate: { needs: 'mergeArgument' }, popTo: {} },
  pop: { navigate: { needs: 'navigateOptions', since: 'navigatePop' } },
  action: Object.fromEntries(
    ['navigate', 'push', 'replace'].map((verb) => [
      verb,
      { needs: 'legacyApi', instead: [['nestedScreenParam', 'Use params: { screen }.']] },
    ]),
  ),
};

const NAVIGATOR_NAMES = { stack: 'a stack', tabs: 'tabs', drawer: 'a drawer', switch: 'a switch' };

/** The options, props and listeners of the app that this version does not act on. */
export function ignoredOptions(app: App, version: VersionOrRelease): Ignored[] {
  const found = allNavigators(app).flatMap((navigator) => ignoredIn(navigator, version));
  const isDefault = supports(version, 'actionsReachChildren');
  if (!app.navigationInChildEnabled || isDefault) return found;
  const name = 'navigationInChildEnabled';
  return [...found, ...unmet(name, name, { needs: 'navigationInChild' }, version)];
}

function ignoredIn(navigator: Navigator, version: VersionOrRelease): Ignored[] {
  const { type, router, backBehavior, groups } = navigator;
  const check = (owner: Screen | Navigator, name: string, subject: string, row?: OptionRow) => {
    if (!row) return [];
    // A custom router may stand for any kind of navigator.
    const fits = !row.types || row.types.includes(type) || router !== undefined;
    if (fits) return unmet(name, subject, row, version).map((one) => ({ ...one, owner }));
    const places = (row.types ?? []).map((one) => NAVIGATOR_NAMES[one]);
    const message = `${subject} is ignored in ${NAVIGATOR_NAMES[type]}. It works only in ${wholeList(places, 'or')}.`;
    return [{ name, message, isMisplaced: true, owner }];
  };
  const inOptions = (owner: Screen | Navigator, options: JsonObject = {}) =>
    Object.keys(options).flatMap((name) => {
      const isScreen = 'name' in owner;
      const value = options[name];
      const withValue = typeof value === 'string' ? `${name}: ${value}` : name;
      const option = getOwn(SCREEN_OPTIONS, withValue) ? withValue : name;
      const row = isScreen && name === 'lazy' ? LAZY_ON_A_SCREEN : getOwn(SCREEN_OPTIONS, option);
      const where = isScreen ? `on ${owner.name}` : 'in screenOptions';
      return check(owner, name, `${option} ${where}`, row);
    });
  const behavior =
    type === 'stack' || router ? undefined : getOwn(BACK_BEHAVIORS, backBehavior ?? '');
  return [
    ...Object.entries(NAVIGATOR_PROPS).flatMap(([name, row]) =>
      navigator[name as keyof Navigator] === undefined
        ? []
        : check(navigator, name, `The navigator's ${name}`, row),
    ),
    ...check(navigator, 'backBehavior', `backBehavior: ${backBehavior}`, behavior),
    ...[navigator, ...groups].flatMap(({ screenOptions }) => inOptions(navigator, screenOptions)),
    ...screensOf(navigator).flatMap((screen) => [
      ...inOptions(screen, screen.options),
      ...check(
        screen,
        'initialParams',
        `initialParams on ${screen.name}`,
        initialParamsRow(screen, navigator),
      ),
      ...[...new Set(triggeredStepsOf(screen).flatMap(({ event }) => event ?? []))].flatMap(
        (event) =>
          check(screen, event, `The ${event} listener of ${screen.name}`, LISTENERS[event]),
      ),
    ]),
  ];
}

/** In 1 and 2 only the first screen has any, as the navigator's `initialRouteParams`. */
function initialParamsRow(
  screen: Screen,
  { initialRouteName, screens }: Navigator,
): OptionRow | undefined {
  const isFirst = screen.name === (initialRouteName ?? screens[0]?.name);
  return screen.initialParams && !isFirst ? { needs: 'initialParams' } : undefined;
}

/** The arguments of one call that this version does not act on. */
export function ignoredArguments(call: Action, version: VersionOrRelease, app: App): Ignored[] {
  if (call.verb !== 'goBack' && !isTargetCall(call)) return [];
  const given = Object.entries(ARGUMENTS).filter(
    ([name]) => (call as unknown as JsonObject)[name] !== undefined,
  );
  const found = given.flatMap(([name, verbs]) => {
    const subject = `The argument "${name}" of ${call.verb}`;
    const row = verbs[call.verb];
    if (row) return unmet(name, subject, row, version);
    const others = Object.entries(verbs).map(([verb, { needs }]) =>
      needs ? `${verb} in ${versionsWith(needs, version)}` : verb,
    );
    return { name, message: `${subject} is ignored. It works only with ${wholeList(others)}.` };
  });
  if (!isTargetCall(call)) return found;
  if (call.dangerouslySingular) {
    const name = 'dangerouslySingular';
    found.push(...unmet(name, `The option "${name}"`, { needs: name }, version));
  }
  if (supports(version, 'legacyApi') && typeof call.params?.screen === 'string') {
    const isHost = allScreens(app).some(
      ({ name, navigators }) => name === call.name && navigators[0],
    );
    const row: Requirement = {
      needs: 'nestedScreenParam',
      instead: [['legacyApi', 'Name the inner screen itself.']],
    };
    if (isHost) found.push(...unmet('screen', `The param "screen" for ${call.name}`, row, version));
  }
  return found;
}

function unmet(
  name: string,
  subject: string,
  { needs, since, instead }: Requirement,
  version: VersionOrRelease,
): Ignored[] {
  if (needs && !supports(version, needs)) {
    const message = `${subject} is ignored. It works in ${versionsWith(needs, version)}.`;
    const advice = instead?.find(([capability]) => supports(version, capability))?.[1];
    return [{ name, message, ...(advice && { instead: advice }) }];
  }
  if (!since || !predates(version, since)) return [];
  const first = `@react-navigation/core ${firstReleaseWith(since)}`;
  return [{ name, message: `${subject} is ignored. It works from ${first} on.` }];
}

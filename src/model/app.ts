import type { Action } from './action.js';
import { memoize } from './cached.js';
import { holds, type Condition, type Flags } from './condition.js';
import type { Effect, Listeners } from './effects.js';
import { INVARIANT_IDS, SEARCH_CHECK_IDS, type Expectation } from './expectation.js';
import type { JsonObject } from './json.js';
import type { Position } from './problem.js';
import type { RouteFile } from './routes.js';

export const NAVIGATOR_TYPES = ['stack', 'tabs', 'drawer', 'switch'] as const;
export type NavigatorType = (typeof NAVIGATOR_TYPES)[number];

export const BACK_BEHAVIORS = [
  'firstRoute',
  'initialRoute',
  'order',
  'history',
  'fullHistory',
  'none',
];

/** An app is plain data, so that it can be sent to a worker thread. */
export interface App {
  /** The root navigator, or the alternatives of an `either`. */
  readonly navigators: readonly Navigator[];
  /** The files of an Expo Router app. Its `navigators` follow from them: see `withRoutes`. */
  readonly routes?: readonly RouteFile[];
  /** The scheme of an Expo Router app's links. */
  readonly scheme?: string;
  /** The release of expo-router that an imported app depends on, or a range. */
  readonly expoRouter?: string;
  readonly flags: Flags;
  /** The flags that keep a value once they have it, with that value. */
  readonly oneWayFlags?: Flags;
  readonly rules: readonly Rule[];
  readonly buttons: readonly Button[];
  readonly linking?: Linking;
  readonly debounce?: number;
  readonly navigationInChildEnabled?: boolean;
  readonly reducer?: UserModule;
  readonly fuzz?: FuzzSettings;
  /** The React Navigation release that an imported app depends on. */
  readonly reactNavigation?: string;
  /** What `navsim import` saw and could not resolve. */
  readonly review?: readonly ReviewItem[];
}

/**
 * Imported: where each option is written, as `file:line`. Under `unlisted` are options whose names
 * could not be read. An app file does not keep these.
 */
export type OptionSources = Readonly<Record<string, string | undefined>>;

export interface Navigator {
  readonly type: NavigatorType;
  /** Set on the alternatives of an `either`. */
  readonly if?: Condition;
  /** The screens outside any group. */
  readonly screens: readonly Screen[];
  readonly groups: readonly Group[];
  readonly id?: string;
  readonly initialRouteName?: string;
  readonly backBehavior?: string;
  readonly defaultStatus?: 'open' | 'closed';
  readonly routeNamesChangeBehavior?: 'firstMatch' | 'lastUnhandled';
  readonly resetOnBlur?: boolean;
  readonly mode?: string;
  readonly screenOptions?: JsonObject;
  readonly optionSources?: OptionSources;
  readonly router?: UserModule;
  /** Imported: it may have more screens than are listed. */
  readonly incomplete?: boolean;
  /** Imported: the app's own navigator or router, taken for the library's. */
  readonly custom?: boolean;
  /** Imported: each name that its `initialRouteName` can be, whether or not it has that screen. */
  readonly initialRoutes?: readonly string[];
  /** Imported: its initial route can be one that is not among those. */
  readonly initialRouteGuessed?: boolean;
  /** Where it is in the app's own code, as `file:line`. */
  readonly source?: string;
  readonly at?: Position;
}

export interface Group {
  readonly name: string;
  readonly if?: Condition;
  readonly screenOptions?: JsonObject;
  readonly optionSources?: OptionSources;
  readonly screens: readonly Screen[];
}

export interface Screen {
  /** In an Expo Router app, the path of its file, or of its layout's folder. */
  readonly name: string;
  /** In an Expo Router app, the name that its own navigator knows it by. */
  readonly localName?: string;
  /** In an Expo Router app, its key in `routes`. */
  readonly file?: string;
  /** None for a plain screen, one for a nested navigator, several for an `either`. */
  readonly navigators: readonly Navigator[];
  readonly buttons: readonly Button[];
  readonly if?: Condition;
  readonly initialParams?: JsonObject;
  readonly path?: string;
  readonly getId?: string;
  readonly navigationKey?: string;
  readonly preventRemove?: Condition;
  /** In the order of the component. */
  readonly effects?: readonly Effect[];
  /** The Screen's prop, which works before the screen mounts. */
  readonly listeners?: Listeners;
  readonly options?: JsonObject;
  readonly optionSources?: OptionSources;
  /** Imported: its component was not followed, and may hold a navigator or make calls. */
  readonly unread?: boolean;
  /** Where it is declared in the app's own code, as `file:line`. */
  readonly source?: string;
  readonly at?: Position;
}

export interface Button {
  readonly label: string;
  readonly steps: readonly ButtonStep[];
  /** Set if it stands for an effect with a guard, which may or may not fire. */
  readonly effect?: string;
  readonly at?: Position;
}

export type ButtonStep = Action & {
  readonly if?: Condition;
  /** Every call passes the same params object, as a constant outside the component would. */
  readonly reuseParams?: boolean;
  /** Where the call is in the app's own code, as `file:line`. */
  readonly source?: string;
  /** The source of the conditions on the way to the call that cannot be decided. Absent if none. */
  readonly guard?: string;
  /** On a button's first step, another label that `tap` takes for it. */
  readonly alias?: string;
};

export interface Rule {
  readonly name: string;
  readonly when?: Condition;
  readonly expect: readonly Expectation[];
  readonly at?: Position;
}

export interface Linking {
  readonly prefixes: readonly string[];
  /** The library's config, with `parse` entries still naming built-ins. */
  readonly config?: JsonObject;
}

export interface UserModule {
  /** Absolute. */
  readonly path: string;
  readonly at?: Position;
}

export interface FuzzSettings {
  /** Tried along with the built-in actions. */
  readonly actions: readonly Action[];
  /** Invariant ids and rule names not to report. */
  readonly ignore: readonly string[];
}

export interface ReviewItem {
  readonly reason: string;
  readonly source?: string;
  /** The code, shortened. */
  readonly call?: string;
  /** The method called, where it is known. */
  readonly verb?: string;
  /** The screens that can reach it. */
  readonly screens?: readonly string[];
}

/** The alternative that is rendered under these flags. */
export function activeNavigator(
  navigators: readonly Navigator[],
  flags: Flags,
): Navigator | undefined {
  for (const navigator of navigators) if (holds(navigator.if, flags)) return navigator;
  return undefined;
}

export interface ActiveScreen {
  readonly screen: Screen;
  readonly group?: Group;
}

/** The screens that are rendered under these flags, in order. */
export function activeScreens(navigator: Navigator, flags: Flags): ActiveScreen[] {
  const grouped = navigator.groups
    .filter((group) => holds(group.if, flags))
    .flatMap((group) => group.screens.map((screen) => ({ screen, group })));
  return [...navigator.screens.map((screen) => ({ screen })), ...grouped].filter(({ screen }) =>
    holds(screen.if, flags),
  );
}

/** A navigator's own screens, whatever the flags. */
export function screensOf(navigator: Navigator): Screen[] {
  return [...navigator.screens, ...navigator.groups.flatMap((group) => group.screens)];
}

const navigatorsUnder = memoize((navigators: App['navigators']): readonly Navigator[] =>
  navigators.flatMap((navigator) => [navigator, ...screensOf(navigator).flatMap(allNavigators)]),
);
const screensUnder = memoize((navigators: App['navigators']): readonly Screen[] =>
  navigatorsUnder(navigators).flatMap(screensOf),
);

export function allNavigators(owner: Pick<App, 'navigators'>): readonly Navigator[] {
  return navigatorsUnder(owner.navigators);
}

export function allScreens(owner: Pick<App, 'navigators'>): readonly Screen[] {
  return screensUnder(owner.navigators);
}

export function allButtons(app: App): Button[] {
  return [...allScreens(app).flatMap((screen) => screen.buttons), ...app.buttons];
}

/** Whether the app has a router or a reducer of its own. */
export function runsUserCode(app: App): boolean {
  return app.reducer !== undefined || allNavigators(app).some(({ router }) => router);
}

/** A label wins over another button's alias. */
export function findButton(buttons: readonly Button[], label: string): Button | undefined {
  return (
    buttons.find((button) => button.label === label) ??
    buttons.find(({ steps }) => steps[0]?.alias === label) ??
    findByFile(buttons, label)
  );
}

/** An import tells like calls apart as `goBack (Cart.tsx) 2`. Gives the call and the file. */
export function splitImportedLabel(label: string): [call: string, file?: string] {
  const [, call = label, file] = /^(.+) \(([^()]+\.[jt]sx?)\)(?: \d+)?$/.exec(label) ?? [];
  return [call, file];
}

/** A later import may find fewer like calls, and so number them differently. */
function findByFile(buttons: readonly Button[], label: string): Button | undefined {
  const [call, file] = splitImportedLabel(label);
  if (file === undefined) return undefined;
  return buttons.findLast(
    ({ label: own, steps: [first] }) =>
      first?.source?.includes(`${file}:`) && splitImportedLabel(first.alias ?? own)[0] === call,
  );
}

/** The call as it would be written alone. */
export function bareCall(step: ButtonStep): Action {
  const { if: condition, reuseParams, source, guard, alias, ...call } = step;
  return call;
}

/** A copy with each navigator changed, at any depth. */
export function withNavigators<Owner extends App | Screen>(
  owner: Owner,
  change: (navigator: Navigator) => Navigator,
): Owner {
  const navigators = owner.navigators.map((navigator) =>
    withScreens(change(navigator), (screen) => withNavigators(screen, change)),
  );
  return { ...owner, navigators };
}

/** A copy with each of the navigator's own screens changed. */
export function withScreens(navigator: Navigator, change: (screen: Screen) => Screen): Navigator {
  return {
    ...navigator,
    screens: navigator.screens.map(change),
    groups: navigator.groups.map((group) => ({ ...group, screens: group.screens.map(change) })),
  };
}

/** What `violates`, `fuzz.ignore` and `--ignore` can name. */
export function checkIdsOf({ rules }: App): string[] {
  return [...INVARIANT_IDS, ...SEARCH_CHECK_IDS, ...rules.map(({ name }) => name)];
}

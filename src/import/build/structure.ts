import { screensOf, type Group, type Navigator, type Screen } from '../../model/app.js';
import type { Condition } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import { objectUnlessEmpty } from '../../model/json.js';
import { unlessEmpty } from '../../model/lists.js';
import {
  all,
  ALWAYS,
  any,
  conjunctsOf,
  flag,
  identityOf,
  isImpossible,
  not,
  unlessAlways,
} from '../evaluate/logic.js';
import { isLegacy, sourceOf } from '../evaluate/scope.js';
import {
  candidatesOf,
  fieldOf,
  optionsOf,
  possibleValues,
  textOf,
  UNDEFINED,
  valueIn,
  type Guards,
  type Value,
} from '../evaluate/value.js';
import { textIn } from '../trace/json-values.js';
import type {
  FoundGroup,
  FoundNavigator,
  FoundScreen,
  ScreenTrace,
} from '../trace/screen-trace.js';
import { actingOptions, navigatorSettings, optionSources, screenSettings } from './options.js';
import { uniqueName } from './unique-name.js';

/** Turns what was found into navigators without buttons, and remembers each screen's traces. */
export class Structure {
  readonly traces = new Map<Screen, readonly ScreenTrace[]>();

  /** What a screen renders. Conditions that do not choose between navigators are dropped. */
  navigatorsOf(traces: readonly { trace: ScreenTrace; when: Guards }[]): Navigator[] {
    const found = traces.flatMap(({ trace, when }) =>
      trace.navigators.map((navigator) => ({
        navigator,
        trace,
        when: [...when, ...navigator.when],
      })),
    );
    const alike = onlyOneIfLegacy([
      ...groupBy(found, ({ navigator }) => signatureOf(navigator)).values(),
    ]);
    const conditions = withoutCommon(
      alike.map((copies) => any(copies.map(({ when }) => all(when)))),
    );
    return alike.flatMap(([first], index) => {
      if (!first) return [];
      const built = this.navigator(first.navigator, first.trace);
      if (index === alike.length - 1) return built;
      const condition = conditions[index] ?? ALWAYS;
      if (condition !== ALWAYS) return { ...built, if: condition };
      const name = `shows${first.navigator.screens[0]?.name.replace(/\W/g, '')}`;
      const reason = `This navigator is rendered beside another. The flag ${name} chooses between them.`;
      first.trace.notes.push({ reason, code: first.navigator.code });
      return { ...built, if: flag(name) };
    });
  }

  private navigator(found: FoundNavigator, trace: ScreenTrace): Navigator {
    const start = startOf(found, trace);
    const listed = distinctScreens(ordered(found, start.first));
    const firstGrouped = listed.findIndex(([screen]) => screen?.groups.length);
    const plain = firstGrouped < 0 ? listed : listed.slice(0, firstGrouped);
    const screens = plain.map((copies) => this.screen(copies, [], found));
    const groups = this.groups(listed.slice(plain.length), found);
    return {
      type: found.type,
      ...navigatorSettings(found),
      ...initialRoutesOf(found),
      initialRouteName: start.name,
      custom: found.isCustom || undefined,
      incomplete: hidesScreens(trace) || undefined,
      source: sourceOf(found.code),
      screens,
      groups,
    };
  }

  /** Screens that follow a group get a group too, since the order decides which comes first. */
  private groups(listed: readonly FoundScreen[][], navigator: FoundNavigator): Group[] {
    const runs: { group: FoundGroup | undefined; members: FoundScreen[][] }[] = [];
    for (const copies of listed) {
      const group = copies.length === 1 ? copies[0]?.groups.at(-1) : undefined;
      if (runs.length === 0 || runs.at(-1)?.group !== group) runs.push({ group, members: [] });
      runs.at(-1)?.members.push(copies);
    }
    const names = new Set<string>();
    return runs.map(({ group, members }) => {
      const { groups = [], code = navigator.code } = (group && members[0]?.[0]) ?? {};
      const options = groups.flatMap(({ config }) =>
        Object.entries(actingOptions(config, 'screenOptions', code) ?? {}),
      );
      const screenOptions = objectUnlessEmpty(options);
      const name =
        group &&
        (group.name ?? textIn(group.config, 'navigationKey') ?? screenOptions?.presentation);
      return {
        name: uniqueName([typeof name === 'string' && name ? name : 'group'], names),
        if: unlessAlways(all(group?.when ?? [])),
        screenOptions,
        optionSources: Object.fromEntries(
          groups.flatMap(({ config }) =>
            Object.entries(optionSources(config, 'screenOptions', code) ?? {}),
          ),
        ),
        screens: members.map((copies) => this.screen(copies, group?.when ?? [], navigator)),
      };
    });
  }

  private screen(copies: readonly FoundScreen[], given: Guards, navigator: FoundNavigator): Screen {
    const [first] = copies;
    const own = ({ when }: FoundScreen) =>
      all(when.filter((condition) => !given.includes(condition)));
    const screen: Screen = {
      name: first?.name ?? '',
      // The route maps of 1 to 4 are fixed.
      if: isLegacy(navigator.code) ? undefined : unlessAlways(any(copies.map(own))),
      ...(first && screenSettings(first)),
      navigators: this.navigatorsOf(copies),
      buttons: [],
      unread: copies.some(({ trace }) => isUnread(trace)) || undefined,
      source: first && sourceOf(first.code),
    };
    this.traces.set(screen, [
      ...copies.map(({ trace }) => trace),
      ...(navigator.shared ? [navigator.shared] : []),
    ]);
    return screen;
  }
}

function hidesScreens({ notes }: ScreenTrace): boolean {
  return notes.some((note) => note.hidesScreens);
}

/** Its component could not be read, or renders a navigator that is not in the app. */
function isUnread(trace: ScreenTrace): boolean {
  return trace.leftOut.length > 0 || (trace.navigators.length === 0 && hidesScreens(trace));
}

function initialRoutesOf({ config }: FoundNavigator): Partial<Navigator> {
  const given = valueIn(config, 'initialRouteName');
  const isGuessed = possibleValues(given).some(({ kind }) => kind !== 'constant');
  return {
    initialRoutes: unlessEmpty(possibleNames(given)),
    initialRouteGuessed: isGuessed || undefined,
  };
}

/** With those that a state variable is set to. */
function possibleNames(given: Value): string[] {
  return [...new Set(optionsOf(candidatesOf(given)).flatMap(({ value }) => textOf(value) || []))];
}

/** The engines for 1 to 4 cannot swap one navigator for another, so the largest stands alone. */
function onlyOneIfLegacy<T extends { navigator: FoundNavigator; trace: ScreenTrace }>(
  alike: T[][],
): T[][] {
  const size = ([first]: T[]) =>
    first?.navigator.screens.flatMap(({ trace }) => trace.descendants()).length;
  const [largest, ...others] = alike.toSorted((a, b) => (size(b) ?? 0) - (size(a) ?? 0));
  if (!largest?.[0] || !isLegacy(largest[0].navigator.code)) return alike;
  for (const { trace, navigator } of others.flat()) trace.leaveOut(navigator);
  return [largest];
}

function signatureOf({ type, screens }: FoundNavigator): string {
  return JSON.stringify([
    type,
    screens.map(({ name, trace }) => [name, trace.navigators.map(signatureOf)]),
  ]);
}

/** Also drops what the earlier alternatives have ruled out, since the first that holds is rendered. */
function withoutCommon(conditions: readonly Condition[]): Condition[] {
  const lists = conditions.map(conjunctsOf);
  const isCommon = (part: Condition) =>
    lists.every((list) => list.some((each) => identityOf(each) === identityOf(part)));
  const settled = new Set<number>();
  return lists.map((list) => {
    const condition = all(list.filter((part) => !isCommon(part) && !settled.has(identityOf(part))));
    for (const part of conjunctsOf(not(condition))) settled.add(identityOf(part));
    return condition;
  });
}

/** A name that several branches declare becomes one screen, unless they are in exclusive groups. */
function distinctScreens(screens: readonly FoundScreen[]): FoundScreen[][] {
  const excludes = (a: FoundScreen, b: FoundScreen) => isImpossible([...a.when, ...b.when]);
  const sets = [...groupBy(screens, ({ name }) => name).values()].flatMap((copies) => {
    const isApart = copies.every((a) =>
      copies.every(
        (b) =>
          a === b || (a.groups.length > 0 && a.groups.at(-1) !== b.groups.at(-1) && excludes(a, b)),
      ),
    );
    return isApart ? copies.map((copy) => [copy]) : [copies];
  });
  // It goes where it was last declared, so that it starts no branch that it did not start before.
  const positionOf = (copies: readonly FoundScreen[]) => {
    const positions = copies.map((copy) => screens.indexOf(copy));
    const leads = copies.findIndex((copy, index) =>
      screens.slice(0, positions[index]).every((other) => excludes(copy, other)),
    );
    return positions.at(leads) ?? 0;
  };
  return sets
    .map((copies) => ({ copies, at: positionOf(copies) }))
    .sort((a, b) => a.at - b.at)
    .map(({ copies }) => copies);
}

function ordered({ screens, config }: FoundNavigator, first: readonly string[]): FoundScreen[] {
  const order = fieldOf(config, 'order')?.get();
  const names =
    order?.kind === 'array' ? order.items.map(({ value }) => textOf(value.get())) : first;
  const rank = ({ name }: FoundScreen) =>
    names.includes(name) ? names.indexOf(name) : names.length;
  return screens.toSorted((a, b) => rank(a) - rank(b));
}

/**
 * The library refuses an initial route that is not rendered. So in a stack whose initial screens
 * have conditions, they are put first instead.
 */
function startOf(
  { config, screens, type, code }: FoundNavigator,
  trace: ScreenTrace,
): { name?: string; first: string[] } {
  const given = fieldOf(config, 'initialRouteName');
  const values = possibleValues(given?.get() ?? UNDEFINED);
  const candidates = possibleNames(given?.get() ?? UNDEFINED).flatMap((name) =>
    screens.filter((screen) => screen.name === name),
  );
  const isFixed = (name: string) =>
    any(screens.filter((each) => each.name === name).map(({ when }) => all(when))) === ALWAYS;
  const fixed = candidates.filter(({ name }) => isFixed(name));
  const conditional = candidates.filter(({ name }) => !isFixed(name));
  const weight = (screen: FoundScreen) => screen.trace.descendants().length;
  const [best] = fixed.toSorted((a, b) => weight(b) - weight(a));
  const isSure = values.length === 1 && values[0]?.kind === 'constant';
  if (conditional.length > 0 && type === 'stack')
    return { first: [...conditional, ...(best ? [best] : [])].map(({ name }) => name) };
  const unknown = values.length === 1 && candidates.length === 0 && values.map(textOf)[0];
  if (unknown) {
    const reason = `The initial route ${unknown} is not one of this navigator's screens. From version 7 the library throws on that.`;
    trace.notes.push({ reason, code: given?.code ?? code });
  } else if (!isSure || conditional.length > 0) {
    const reason = `The initial route is chosen at run time. Here it is ${best?.name ?? 'the first screen'}.`;
    trace.notes.push({ reason, code: given?.code ?? code });
  }
  return { name: best?.name, first: [] };
}

/** Every condition that decides which screens there are. */
export function structuralConditions(navigators: readonly Navigator[]): Condition[] {
  return navigators.flatMap((navigator) => {
    const screens = screensOf(navigator);
    const own = [navigator, ...navigator.groups, ...screens].flatMap((part) => part.if ?? []);
    const keys = screens.flatMap(({ navigationKey }) =>
      navigationKey === undefined ? [] : flag(navigationKey),
    );
    return [
      ...own,
      ...keys,
      ...screens.flatMap((screen) => structuralConditions(screen.navigators)),
    ];
  });
}

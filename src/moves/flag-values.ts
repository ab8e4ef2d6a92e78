import { leafActions } from '../model/action.js';
import {
  allButtons,
  allNavigators,
  allScreens,
  screensOf,
  type App,
  type Screen,
} from '../model/app.js';
import {
  flagsIn,
  holds,
  leavesOf,
  operandsIn,
  paramsIn,
  type Condition,
  type Flags,
  type FlagValue,
} from '../model/condition.js';
import {
  effectStepsOf,
  screensThatAct,
  triggeredStepsOf,
  type TriggeredSteps,
} from '../model/effects.js';
import type { JsonObject } from '../model/json.js';
import { distinctBy } from '../model/lists.js';
import { conditionsOf, negate, screenLocationsOf } from '../model/screen-locations.js';

export type FlagValues = ReadonlyMap<string, readonly FlagValue[]>;

/** A condition over many flags is given up on after this many guesses. */
const MAX_GUESSES = 2000;

/** For each flag that the app reads, enough values to make each of its conditions true and false. */
export function flagValues(app: App): FlagValues {
  const conditions = conditionsIn(app);
  const keys = allScreens(app).flatMap(({ navigationKey }) => navigationKey ?? []);
  const read = new Set([...conditions.flatMap(flagsIn), ...keys]);
  const leaves = conditions.flatMap(leavesOf);
  const written = settingsOfApp(app).flatMap((flags) => Object.entries(flags));
  const valuesOf = (name: string, initial: FlagValue): FlagValue[] => {
    if (typeof initial === 'boolean') return [initial, !initial];
    const tests = leaves.filter((leaf) => flagsIn(leaf).includes(name));
    const compared = tests.flatMap((leaf) => comparedValues(leaf, app.flags));
    const set = written.flatMap(([flag, value]) => (flag === name ? value : []));
    const values = new Set([initial, ...compared, ...set]);
    const isText = typeof initial === 'string';
    const isTruthTested = tests.some(({ kind }) => kind === 'flag');
    if (isTruthTested) values.add(isText ? '' : 0);
    // A lone value could never change, nor could a flag that is always empty come true.
    if (values.size === 1) values.add(isText ? `${initial}2` : initial + 1);
    return [...values];
  };
  const flags = Object.entries(app.flags).filter(([name]) => read.has(name));
  return new Map(flags.map(([name, initial]) => [name, valuesOf(name, initial)]));
}

/** The flags that no button or effect sets. The server, the clock or the device changes them, at any time. */
export function environmentFlags(app: App): Set<string> {
  const owned = new Set(settingsOfApp(app).flatMap((flags) => Object.keys(flags)));
  return new Set(Object.keys(app.flags).filter((name) => !owned.has(name)));
}

/**
 * The changes to `free` flags that are worth trying: each value on its own, then each combination
 * that shows a screen or a button, sets off an effect, or leaves a screen first in its navigator.
 */
export function flagSettings(app: App, free: ReadonlySet<string>): Flags[] {
  const values = flagValues(app);
  const singles = [...values].flatMap(([name, all]) => all.map((value) => ({ [name]: value })));
  const goals = screenLocationsOf(app).flatMap(({ screen, navigator, conditions }) => {
    const siblings = screensOf(navigator);
    const earlier = siblings.slice(0, siblings.indexOf(screen));
    const rivals = earlier.map((rival) => conditionsOf(rival, navigator));
    const canLead = rivals.every((operands) => operands.length > 0);
    const alone = canLead ? rivals.map((operands) => negate({ kind: 'and', operands })) : [];
    const shown = actionConditionsOf(screen);
    return [conditions, [...conditions, ...alone], ...shown.map((one) => [...conditions, one])];
  });
  const onApp = stepConditionsOf(app.buttons);
  const distinct = distinctJson([...goals, ...onApp.map((one) => [one])]);
  const combinations = distinct.map((goal) => satisfy(goal, values) ?? {});
  const settings = [...singles, ...combinations].map((flags) =>
    Object.entries(flags).filter(([name]) => free.has(name)),
  );
  return distinctJson(settings.filter((entries) => entries.length > 0)).map(Object.fromEntries);
}

/** Values for the flags that the conditions read, under which all that read only flags hold. */
export function satisfy(conditions: readonly Condition[], values: FlagValues): Flags | undefined {
  const needs = conditions
    .filter(readsOnlyFlags)
    .map((condition) => ({ condition, names: flagsIn(condition) }));
  const names = [...new Set(needs.flatMap((need) => need.names))];
  let guesses = 0;
  const extend = (flags: Flags, count: number): Flags | undefined => {
    const isRefuted = needs.some(
      (need) =>
        need.names.every((one) => Object.hasOwn(flags, one)) && !holds(need.condition, flags),
    );
    if (isRefuted || ++guesses > MAX_GUESSES) return undefined;
    const name = names[count];
    if (name === undefined) return flags;
    for (const value of values.get(name) ?? []) {
      const found = extend({ ...flags, [name]: value }, count + 1);
      if (found) return found;
    }
    return undefined;
  };
  return extend({}, 0);
}

export function readsOnlyFlags(condition: Condition | undefined): boolean {
  return operandsIn(condition).every(({ kind }) => kind === 'flag' || kind === 'literal');
}

/** Params that make the screen's own conditions come true, or false. */
export function paramsReadBy(screen: Screen): JsonObject[] {
  const conditions = actionConditionsOf(screen).concat(screen.preventRemove ?? []);
  return distinctJson(
    conditions.flatMap(leavesOf).flatMap((leaf) => {
      const values = 'left' in leaf ? comparedValues(leaf, {}) : [true, false];
      return paramsIn(leaf).flatMap((name) => values.map((value) => ({ [name]: value })));
    }),
  );
}

/** Those of the screen's buttons and effects. */
function actionConditionsOf(screen: Screen): Condition[] {
  return stepConditionsOf([...screen.buttons, ...triggeredStepsOf(screen)]);
}

function stepConditionsOf(lists: readonly Pick<TriggeredSteps, 'steps'>[]): Condition[] {
  return lists.flatMap(({ steps }) => steps.flatMap((step) => step.if ?? []));
}

function conditionsIn(app: App): Condition[] {
  return [
    ...allNavigators(app).flatMap((one) => [one.if, ...one.groups.map((group) => group.if)]),
    ...allScreens(app).flatMap((screen) => [screen.if, screen.preventRemove]),
    ...stepConditionsOf([...allButtons(app), ...screensThatAct(app).flatMap(triggeredStepsOf)]),
    ...(app.routes ?? []).flatMap(({ layout }) =>
      [layout, ...(layout?.screens ?? [])].map((one) => one?.if),
    ),
    ...app.rules.map(({ when }) => when),
  ].filter((condition) => condition !== undefined);
}

function settingsOfApp(app: App): Flags[] {
  const ofButtons = allButtons(app).flatMap(({ steps }) => steps);
  return [...ofButtons, ...screensThatAct(app).flatMap(effectStepsOf)]
    .flatMap(leafActions)
    .flatMap((step) => (step.verb === 'set' ? [step.flags] : []));
}

function comparedValues(leaf: Condition, flags: Flags): FlagValue[] {
  if (!('left' in leaf)) return [];
  return [leaf.left, leaf.right].flatMap((side) =>
    side.kind === 'literal' ? side.value : side.kind === 'flag' ? (flags[side.name] ?? []) : [],
  );
}

function distinctJson<Item>(items: readonly Item[]): Item[] {
  return distinctBy(items, (item) => JSON.stringify(item));
}

// Gathers the paths of one screen of the app. It may be declared in several branches, each with a
// component of its own, and its header may come from its navigator's options.
import type { Condition } from '../../model/condition.js';
import { all, ALWAYS, any, identityOf, NEVER } from '../evaluate/logic.js';
import { fieldOf, optionsOf, type Guards } from '../evaluate/value.js';
import { headerOptionOf } from '../trace/assumptions.js';
import { RULED_OUT } from '../trace/scan-calls.js';
import type { FoundScreen, ScreenTrace } from '../trace/screen-trace.js';
import { isSet } from '../trace/visibility.js';
import type { GuardReader } from './guards.js';
import { optionsIn } from './options.js';
import { isEffect, keyOfPath, mergePaths, type Path } from './paths.js';

export function pathsOfScreen(
  traces: readonly ScreenTrace[],
  paths: ReadonlyMap<ScreenTrace, readonly Path[]>,
  guards: GuardReader,
): Path[] {
  const copies = traces.flatMap(
    (trace) => trace.inside?.screens.find((one) => one.trace === trace) ?? [],
  );
  const keys = copies.map(
    ({ trace }) => new Set(copies.length > 1 ? paths.get(trace)?.map(keyOfPath) : []),
  );
  const found = traces.flatMap((trace) => {
    const copy = copies.find((one) => one.trace === trace);
    return (paths.get(trace) ?? []).flatMap((path) => {
      const option = headerOptionOf(path.calls[0]?.visits[0]?.handler.when ?? []);
      const screen = copy ?? copies[0];
      const header = option && screen ? showsOption(screen, option, !copy) : ALWAYS;
      const isInAll = !copy || copies.length === 1 || keys.every((own) => own.has(keyOfPath(path)));
      const added = guards.resolve([header, ...(isInAll ? [] : branchOf(copy, copies))], trace);
      if (added.includes(NEVER)) return ruleOut(path);
      if (isInAll && added.length === 0) return path;
      const calls = path.calls.map((call) => ({ ...call, when: [...added, ...call.when] }));
      // The engine would run an effect again whenever the branch changes.
      return { ...path, calls, canRunItself: path.canRunItself && !isEffect(path) };
    });
  });
  return mergePaths(found, guards);
}

/** The conditions that choose this declaration of a screen over the others. */
function branchOf(copy: FoundScreen, copies: readonly FoundScreen[]): Guards {
  const conditionsOf = ({ trace, groups, when }: FoundScreen) => [
    ...(trace.inside?.when ?? []),
    ...groups.flatMap((group) => group.when),
    ...when,
  ];
  const isCommon = (part: Condition) =>
    copies.every((other) => conditionsOf(other).map(identityOf).includes(identityOf(part)));
  return conditionsOf(copy).filter((part) => !isCommon(part));
}

/** A screen's options win over its groups', and those over its navigator's. */
function showsOption(screen: FoundScreen, option: string, isShared: boolean): Condition {
  const { trace, groups, config, code } = screen;
  const own = [
    ...groups.map((group) => optionsIn(group.config, 'screenOptions', code)),
    optionsIn(config, 'options', code),
  ];
  if (isShared && own.some((options) => fieldOf(options, option))) return NEVER;
  const layers = trace.inside
    ? [optionsIn(trace.inside.config, 'screenOptions', code), ...own]
    : own;
  return layers.reduce<Condition>((outer, layer) => {
    const options = optionsOf(layer);
    const shown = options.map(({ value }) => isSet(fieldOf(value, 'headerShown')));
    if (shown.every((one) => one === undefined)) return outer;
    return any(options.map(({ when }, index) => all([...when, shown[index] ?? outer])));
  }, ALWAYS);
}

function ruleOut({ calls }: Path): [] {
  for (const visit of calls.flatMap(({ visits }) => visits))
    if (visit.status === 'unresolved' && !visit.reason)
      Object.assign(visit, { status: 'ruled-out', reason: RULED_OUT });
  return [];
}

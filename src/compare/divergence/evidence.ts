/* What two engines were seen to do with one call, and the tests that the known causes make on it. */
import { isTargetCall, type Action } from '../../model/action.js';
import type { Group, Navigator, Screen } from '../../model/app.js';
import type { Capability } from '../../model/capabilities.js';
import { optionsOf } from '../../model/navigator-items.js';
import { allRoutes, focusedLevels, focusedRoute, isHost, type LiveTree } from '../../model/tree.js';
import type { StepResult } from '../lockstep.js';
import { ownParams } from '../state/ignored-differences.js';

/** `level` is the navigator in which the two results differ. */
type Observed = StepResult & { readonly level: LiveTree | undefined };

export interface Evidence {
  readonly call: Action;
  /** The screens around the navigator in which the two results differ. */
  readonly hosts: readonly string[];
  readonly older: Observed;
  readonly newer: Observed;
}

export interface Change {
  readonly id: string;
  readonly message: string;
  /** It applies if the versions differ in one of these. Absent for what any release can bring. */
  readonly capabilities?: readonly Capability[];
  isShownBy(evidence: Evidence): boolean;
}

export function navigates(call: Action): boolean {
  if (call.verb === 'dispatch') return /NAVIGATE$/.test(String(call.action.type));
  return call.verb === 'navigate' || call.verb === 'openUrl';
}

/** From 4 to 7 both causes match, and the later one is listed first. */
export function isLostInChild({ call, older, newer }: Evidence): boolean {
  return (
    (navigates(call) || isTargetCall(call)) &&
    older.result.outcome === 'handled' &&
    newer.result.outcome === 'unhandled'
  );
}

/** Whether the root was asked before the navigator that took the last call. */
export function wasTakenAside({ result }: StepResult): boolean {
  const asked = result.calls.at(-1)?.asked ?? [];
  const root = asked.findIndex(({ host }) => host === undefined);
  return root >= 0 && asked.findIndex(({ after }) => after) > root;
}

/** A step is `unavailable` for other reasons too, such as a caller that is not mounted. */
export function lacksMethod({ result }: StepResult): boolean {
  return result.calls.some(
    ({ action, outcome, detail = '' }) =>
      outcome === 'unavailable' &&
      (detail.includes(` has no ${action.verb} `) || detail.startsWith(`${action.verb} needs `)),
  );
}

export function topOf({ level }: Observed) {
  return level?.routes[level.index];
}

export function endsOnEarlierRoute(observed: Observed): boolean {
  const key = topOf(observed)?.key;
  return allRoutes(observed.before).some((route) => route.key === key);
}

export function isShorter(one: Observed, other: Observed): boolean {
  return (
    one.level?.type === 'stack' &&
    one.level.routes.length < (other.level?.routes.length ?? 0) &&
    topOf(one)?.name === topOf(other)?.name
  );
}

export function isGrown(one: Observed, other: Observed): boolean {
  return (other.level?.routes.length ?? 0) > (one.level?.routes.length ?? Infinity);
}

export function wentBack(one: Observed, other: Observed): boolean {
  return isShorter(one, other) && endsOnEarlierRoute(one);
}

export function lostParams(older: Observed, newer: Observed): boolean {
  if (focusedRoute(older.after)?.name !== focusedRoute(newer.after)?.name) return false;
  return (older.level?.routes ?? []).some((route, position) => {
    const other = newer.level?.routes[position];
    if (other?.name !== route.name) return false;
    const kept = ownParams(other, isHost(route));
    return Object.keys(ownParams(route)).some((name) => !Object.hasOwn(kept, name));
  });
}

export function goesBack({ verb }: Action): boolean {
  return verb === 'hardwareBack' || verb === 'goBack' || verb === 'back';
}

/** Whether tabs or a drawer around the focus, as it was before the call, pass the test. */
export function wasInTabs(
  { before }: StepResult,
  test: (definition: Navigator) => boolean,
): boolean {
  return focusedLevels(before).some(
    ({ type, definition }) => type !== 'stack' && definition && test(definition),
  );
}

/** The screen that holds `level`, or its group or navigator, if that switches this option on. */
export function ownerOfOption(
  name: string,
  tree: LiveTree | undefined,
  level: LiveTree,
): Screen | Group | Navigator | undefined {
  const { routes = [], definition } = tree ?? {};
  for (const { state, screen } of routes) {
    if (state !== level) {
      const owner = ownerOfOption(name, state, level);
      if (owner) return owner;
    } else if (optionsOf(definition, screen)[name]) {
      if (screen?.options?.[name]) return screen;
      const group = screen && definition?.groups.find(({ screens }) => screens.includes(screen));
      return group?.screenOptions?.[name] ? group : definition;
    }
  }
  return undefined;
}

import { hrefGivenTo, isTargetCall, nestedNames, routesOf, type Action } from '../model/action.js';
import { isObject } from '../model/json.js';

/** A screen's name, followed by the screens inside it that `screen` params name. */
export type Target = readonly string[];

/** The screens that a call asks for. A reset has one target for each route. */
export function targetsOf(action: Action): Target[] {
  if (isTargetCall(action)) return targetsIn(action);
  if ('state' in action) return targetsInState(action.state);
  if (action.verb !== 'dispatch') return [];
  const { payload = action.action } = action.action;
  return [...targetsIn(payload), ...targetsInState(payload)];
}

export function printTarget(target: Target): string {
  return target.join(' > ');
}

/** What names a call in a baseline, and tells it from another call on its line. */
export function subjectOf(action: Action): string {
  return hrefGivenTo(action) ?? (targetsOf(action).map(printTarget).join(', ') || action.verb);
}

/** The importer writes a value that is known only at run time as `<code>`. */
export function isComputed(value: unknown): boolean {
  return typeof value === 'string' && /<.*>/s.test(value);
}

function targetsInState(state: unknown): Target[] {
  return routesOf(state).flatMap(targetsIn);
}

function targetsIn(route: unknown): Target[] {
  if (!isObject(route)) return [];
  const name = route.name ?? route.routeName;
  if (typeof name !== 'string') return [];
  const inState = targetsInState(route.state).map((inner) => [name, ...inner]);
  return inState.length > 0 ? inState : [[name, ...nestedNames(route.params)]];
}

import { getOwn, type Params } from './json.js';

export type FlagValue = boolean | string | number;
export type Flags = Readonly<Record<string, FlagValue>>;

export type Operand =
  | { readonly kind: 'flag'; readonly name: string }
  | { readonly kind: 'param'; readonly name: string }
  /** `pathname` or `segments.N`, in an Expo Router app. */
  | { readonly kind: 'location'; readonly name: string }
  /** `canGoBack`, `index` or `routes.NAME`, in a screen's button. */
  | { readonly kind: 'navigation'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: FlagValue };

/** What a condition inside a screen can read besides flags. A route is one. */
export interface RouteValues {
  readonly params?: Params;
  /** The state of the screen's own navigator. Only buttons are given it. */
  readonly navigation?: {
    readonly index: number;
    readonly routes: readonly { readonly name: string }[];
    canGoBack(): boolean;
  };
}

export type Condition =
  | Operand
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: '==' | '!='; readonly left: Operand; readonly right: Operand };

/** An absent condition holds. A value on its own holds unless it is false, 0, empty or missing. */
export function holds(
  condition: Condition | undefined,
  flags: Flags,
  route?: RouteValues,
): boolean {
  if (condition === undefined) return true;
  switch (condition.kind) {
    case 'flag':
    case 'param':
    case 'location':
    case 'navigation':
    case 'literal':
      return Boolean(valueOf(condition, flags, route));
    case 'not':
      return !holds(condition.operand, flags, route);
    case 'and':
      return condition.operands.every((operand) => holds(operand, flags, route));
    case 'or':
      return condition.operands.some((operand) => holds(operand, flags, route));
    case '==':
      return valueOf(condition.left, flags, route) === valueOf(condition.right, flags, route);
    case '!=':
      return valueOf(condition.left, flags, route) !== valueOf(condition.right, flags, route);
  }
}

export function valueOf(operand: Operand, flags: Flags, route?: RouteValues): unknown {
  switch (operand.kind) {
    case 'flag':
      return flags[operand.name];
    case 'param':
      return route?.params && getOwn(route.params, operand.name);
    case 'location': {
      const location = locations.get(flags)?.();
      const [, position] = operand.name.split('.');
      return position === undefined ? location?.pathname : location?.segments[Number(position)];
    }
    case 'navigation': {
      const state = route?.navigation;
      if (operand.name === 'canGoBack') return state?.canGoBack();
      if (operand.name === 'index') return state?.index;
      return state?.routes.some(({ name }) => `routes.${name}` === operand.name);
    }
    case 'literal':
      return operand.value;
  }
}

/** What `usePathname` and `useSegments` return. */
interface Location {
  readonly pathname: string;
  readonly segments: readonly string[];
}

const locations = new WeakMap<Flags, () => Location | undefined>();

/**
 * A copy of the flags with which conditions can also read an Expo Router app's location. A session's
 * flags are such a copy, so code that tests a condition needs no case for it.
 */
export function withLocation(flags: Flags, read: () => Location | undefined): Flags {
  const copy = { ...flags };
  locations.set(copy, read);
  return copy;
}

export function operandsIn(condition: Condition | undefined): Operand[] {
  if (condition === undefined) return [];
  if (condition.kind === 'not') return operandsIn(condition.operand);
  if ('operands' in condition) return condition.operands.flatMap(operandsIn);
  return 'left' in condition ? [condition.left, condition.right] : [condition];
}

export function flagsIn(condition: Condition | undefined): string[] {
  return operandsIn(condition).flatMap((operand) => (operand.kind === 'flag' ? operand.name : []));
}

export function paramsIn(condition: Condition | undefined): string[] {
  return operandsIn(condition).flatMap((operand) => (operand.kind === 'param' ? operand.name : []));
}

export function readsNavigation(condition: Condition | undefined): boolean {
  return operandsIn(condition).some(({ kind }) => kind === 'navigation');
}

/** The tests that `and`, `or` and `not` join, each once. */
export function leavesOf(condition: Condition): Condition[] {
  if (condition.kind === 'not') return leavesOf(condition.operand);
  return 'operands' in condition ? [...new Set(condition.operands.flatMap(leavesOf))] : [condition];
}

/** Such as `signedIn is false`, once for each name. */
export function describeValues(
  flags: Flags,
  names: Iterable<string> = Object.keys(flags),
): string[] {
  return [...new Set(names)].map((name) => `${name} is ${JSON.stringify(flags[name])}`);
}

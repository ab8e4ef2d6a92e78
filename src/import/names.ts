import type { NavigatorType } from '../model/app.js';
import { TARGET_VERBS } from '../model/action.js';
import { argument, builtin, navigationOf, type Value } from './evaluate/value.js';

export const WRAPPER_KINDS = ['component', 'hook', 'ref', ...TARGET_VERBS, 'goBack'] as const;
export type WrapperKind = (typeof WRAPPER_KINDS)[number];

/** What the user says that some of the app's functions are, by the names that its code calls them. */
export interface Names {
  readonly wrappers?: ReadonlyMap<string, WrapperKind>;
  readonly navigators?: ReadonlyMap<string, NavigatorType>;
}

export function valuesOfNames({
  wrappers = new Map(),
  navigators = new Map(),
}: Names): Map<string, Value> {
  return new Map([
    ...[...wrappers].map(([name, kind]) => [name, wrapperOf(kind)] as const),
    ...[...navigators].map(
      ([name, type]) =>
        [name, builtin((args, at) => ({ kind: 'navigator', type, args, ...at }))] as const,
    ),
  ]);
}

function wrapperOf(kind: WrapperKind): Value {
  if (kind === 'hook') return builtin((_, at) => navigationOf(at.scope.frame?.owner ?? 'nearest'));
  if (kind === 'ref') return navigationOf('ref');
  if (kind !== 'component')
    return { kind: 'method', name: kind, navigation: navigationOf('nearest') };
  // Its settings may come before the component, in the same call or in one of their own.
  const wrapper: Value = builtin((args) => {
    const values = args.map((_, index) => argument(args, index));
    return values.find(isComponent) ?? wrapper;
  });
  return wrapper;
}

function isComponent(value: Value): boolean {
  if (value.kind === 'function') return /^[A-Z]/.test(value.name ?? '');
  return (
    value.kind === 'class' ||
    value.kind === 'navigator' ||
    (value.kind === 'unknown' && value.wraps !== undefined)
  );
}

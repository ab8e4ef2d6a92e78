import type { Json, JsonObject } from '../../model/json.js';
import { memberOf } from '../evaluate/members.js';
import { isLegacy } from '../evaluate/scope.js';
import {
  argument,
  fieldOf,
  flatMapOptions,
  isNullish,
  objectOf,
  optionsOf,
  textOf,
  type Code,
  type Guarded,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import { constantIn, firstParams } from './json-values.js';
import { mistakeInReset } from './malformed.js';
import type { ParsedCall } from './screen-trace.js';

const MAX_ALTERNATIVES = 12;
const MAX_DEPTH = 12;
const RUN_TIME_STATE =
  'The new state is known only at run time. List its routes in the call, or try it in a scenario.';

/** Undefined stands for an alternative that cannot be read. */
type Alternatives<T> = Guarded<T | undefined>[];
const UNREADABLE = [{ when: [], value: undefined }];

export function readReset(
  verb: 'reset' | 'resetRoot',
  args: readonly Lazy[],
  at: Code,
): ParsedCall[] {
  const [first, second] = args;
  // In 2 to 4 the method takes the actions and the index one after the other.
  const isList = first && argument(args, 0).kind === 'array';
  const given = isList
    ? objectOf([['actions', first], ...(second ? [['index', second] as const] : [])])
    : argument(args, 0);
  const mistake = mistakeInReset(given, at);
  if (mistake) return [{ when: [], verb, ...mistake }];
  const key = isLegacy(at) ? constantIn(given, 'key') : undefined;
  const hasUnlistedParams = hasPartialParams(given, 0);
  return statesIn(given, 0).map(({ when, value }) => {
    if (!value) return { when, verb, reason: RUN_TIME_STATE };
    const state = { ...value, ...(key !== undefined && { key }) };
    return { when, verb, call: { verb, state }, hasUnlistedParams };
  });
}

function hasPartialParams(state: Value, depth: number): boolean {
  const routes = depth > MAX_DEPTH ? [] : optionsOf(memberOf(state, 'routes'));
  return routes.some(({ value }) =>
    (value.kind === 'array' ? value.items : []).some((item) => {
      const route = item.value.get();
      if (route.kind !== 'object' || firstParams(fieldOf(route, 'params')).isPartial) return true;
      return hasPartialParams(memberOf(route, 'state'), depth + 1);
    }),
  );
}

function statesIn(state: Value, depth: number): Alternatives<JsonObject> {
  return flatMapOptions(state, (value) => {
    const list = (fieldOf(value, 'routes') ?? fieldOf(value, 'actions'))?.get();
    if (!list || depth > MAX_DEPTH) return UNREADABLE;
    const index = constantIn(value, 'index');
    return flatMapOptions(list, (routes) => routesIn(routes, depth)).map(
      ({ when, value: routes }) => ({
        when,
        value: routes && { ...(typeof index === 'number' && { index }), routes },
      }),
    );
  });
}

function routesIn(list: Value, depth: number): Alternatives<Json[]> {
  if (list.kind !== 'array' || list.open || list.items.length === 0) return UNREADABLE;
  if (list.items.some(({ when }) => when.length > 0)) return UNREADABLE;
  let lists: Alternatives<Json[]> = [{ when: [], value: [] }];
  for (const item of list.items) {
    const routes = flatMapOptions(item.value.get(), (route) => routeIn(route, depth));
    lists = lists.flatMap((before) =>
      routes.map(({ when, value }) => ({
        when: [...before.when, ...when],
        value: before.value && value && [...before.value, value],
      })),
    );
    if (lists.length > MAX_ALTERNATIVES) return UNREADABLE;
  }
  return lists;
}

function routeIn(given: Value, depth: number): Alternatives<JsonObject> {
  const route = given.kind === 'action' ? argument(given.args, 0) : given;
  const names = (fieldOf(route, 'name') ?? fieldOf(route, 'routeName'))?.get();
  if (!names) return UNREADABLE;
  const state = fieldOf(route, 'state')?.get();
  const states = state && !isNullish(state) ? statesIn(state, depth + 1) : undefined;
  const { params, unknownScreen } = firstParams(fieldOf(route, 'params'));
  return flatMapOptions(names, (value): Alternatives<JsonObject> => {
    const name = textOf(value);
    if (!name || unknownScreen) return UNREADABLE;
    const plain = { name, ...(params && { params }) };
    if (!states) return [{ when: [], value: plain }];
    return states.map(({ when, value: inner }) => ({
      when,
      value: inner && { ...plain, state: inner },
    }));
  });
}

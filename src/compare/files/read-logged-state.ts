/* States as apps log or persist them, read without the app's definition. */
import { DRAWER_CLOSE, DRAWER_OPEN } from '../../engines/legacy/drawer-state.js';
import type { RawState } from '../../engines/modern/types.js';
import { isDrawerOpen } from '../../engines/modern/views.js';
import type { NavigatorType } from '../../model/app.js';
import { attempt } from '../../model/attempt.js';
import { isObject } from '../../model/json.js';
import { InputError } from '../../model/problem.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';
import { LIMITS } from '../../scenario/limits.js';

type Fields = Readonly<Record<string, unknown>>;

/** Each state in a value, by the keys that lead to it. A state by itself has an empty path. */
export function statesIn(value: unknown, file: string): Map<string, StateTree> {
  const found = new Map<string, StateTree>();
  const visit = (inner: unknown, path: readonly string[]): void => {
    if (path.length > LIMITS.nesting) return;
    if (typeof inner === 'string') return visit(unquoted(inner), path);
    if (typeof inner !== 'object' || inner === null) return;
    if (isObject(inner) && (path.length === 0 ? Array.isArray(inner.routes) : isState(inner))) {
      found.set(path.join('.'), readState(inner, { file, path }));
    } else if (isObject(inner) && Array.isArray(inner.computedStates)) {
      // Redux DevTools exports every state that the store has had.
      visit(inner.computedStates.at(-1), path);
    } else {
      for (const [key, field] of Object.entries(inner)) visit(field, [...path, key]);
    }
  };
  visit(value, []);
  return found;
}

/** redux-persist and AsyncStorage keep JSON inside a string. */
function unquoted(text: string): unknown {
  const mayHoldState = /^\s*["{]/.test(text) && text.includes('routes');
  return mayHoldState ? attempt(() => JSON.parse(text)) : undefined;
}

/**
 * An app's own data may have routes with names too, such as those of buses. One sound route is
 * enough, so that a damaged state is reported and a navigator inside it is not taken for the whole.
 */
function isState({ routes, index, stale }: Fields): boolean {
  return Array.isArray(routes) && (index ?? stale) !== undefined && routes.some(isRoute);
}

function isRoute(route: unknown): route is Fields {
  return isObject(route) && typeof (route.routeName ?? route.name) === 'string';
}

interface JsonPath {
  readonly file: string;
  readonly path: readonly string[];
}

function inside({ file, path }: JsonPath, ...keys: string[]): JsonPath {
  return { file, path: [...path, ...keys] };
}

function readState(state: Fields, where: JsonPath): StateTree {
  if (where.path.length > 3 * LIMITS.nesting) {
    throw new InputError({ message: `The state in ${where.file} is nested too deeply.` });
  }
  if (!Array.isArray(state.routes)) throw damaged(inside(where, 'routes'), state.routes, 'a list');
  const given = state.routes.map((route: unknown, position) => {
    if (isRoute(route)) return route;
    throw damaged(inside(where, 'routes', String(position)), route, 'a route with a name');
  });
  const isLegacy = given.some((route) => 'routeName' in route);
  const frame = given.find(({ routeName }) => routeName === DRAWER_CLOSE);
  const type = isLegacy ? legacyType(state, given) : modernType(state);
  const index = state.index ?? (type === 'stack' ? given.length - 1 : 0);
  if (typeof index !== 'number') throw damaged(inside(where, 'index'), index, 'a number');
  if (frame?.routes) {
    const content = readState(frame, inside(where, 'routes', String(given.indexOf(frame))));
    return { ...content, type: 'drawer', open: given[index]?.routeName === DRAWER_OPEN };
  }
  const isOpen = isLegacy
    ? state.isDrawerOpen === true
    : isDrawerOpen(state as unknown as RawState);
  return {
    type,
    index,
    routes: given.map((route, at) => readRoute(route, inside(where, 'routes', String(at)))),
    ...(type === 'drawer' && { open: isOpen }),
    ...(!isLegacy && state.stale !== false && { partial: true }),
  };
}

function readRoute(route: Fields, where: JsonPath): TreeRoute {
  const [params, state] = (['params', 'state'] as const).map((field) => {
    const value = route[field];
    if (isObject(value)) return value;
    // A console prints undefined as a word.
    if (value == null || value === 'undefined') return undefined;
    throw damaged(inside(where, field), value, 'an object');
  });
  const nested = route.routes === undefined ? state : route;
  return {
    key: String(route.key ?? ''),
    name: String(route.routeName ?? route.name),
    ...(params && { params }),
    ...(nested && { state: readState(nested, nested === route ? where : inside(where, 'state')) }),
  };
}

function modernType({ type, history }: Fields): NavigatorType {
  if (type === 'drawer' || type === 'stack') return type;
  return type === 'tab' || Array.isArray(history) ? 'tabs' : 'stack';
}

/** Only a stack makes up keys. The other routers use each route's name. */
function legacyType(state: Fields, routes: readonly Fields[]): NavigatorType {
  if ('isDrawerOpen' in state) return 'drawer';
  return routes.every(({ key, routeName }) => key === routeName) ? 'tabs' : 'stack';
}

function damaged({ file, path }: JsonPath, value: unknown, wanted: string): InputError {
  const isCut = Array.isArray(value) && /^(Object|Array)$/.test(String(value[0]));
  return new InputError({
    message: `In ${file}, ${path.join('.')} ${isCut ? 'was cut short by the console' : `is not ${wanted}`}.`,
    suggestion: 'Log the whole state, with JSON.stringify(navigationRef.getRootState()).',
  });
}

import { byArgument, type ByArgument, type Call, type CallArgument } from '../../model/action.js';
import type { RawAction } from '../../model/action-result.js';
import { copyJson, isObject, type JsonObject } from '../../model/json.js';
import { DRAWER_CLOSE, DRAWER_OPEN, DRAWER_TOGGLE } from './drawer-state.js';
import { createAction, type Library } from './library.js';
import type { LegacySetup } from './navigators.js';

const DRAWER_ROUTES: Partial<Record<Call['verb'], string>> = {
  openDrawer: DRAWER_OPEN,
  closeDrawer: DRAWER_CLOSE,
  toggleDrawer: DRAWER_TOGGLE,
};

const ARGUMENTS: ByArgument<unknown[], void, CallArgument> = {
  target(call) {
    const { verb, name: routeName, key } = call;
    const [params, action] = [copyJson(call.params), copyJson(call.action)];
    const needsObject = verb === 'navigate' && (key !== undefined || routeName === undefined);
    return needsObject ? [{ routeName, params, action, key }] : [routeName, params, action, key];
  },
  none: () => [],
  key: ({ key }) => [key],
  count: ({ count }) => [count],
  params: ({ params }) => [copyJson(params)],
  // These two are always dispatched.
  state: () => [],
  action: () => [],
};

/** The arguments for the navigation object's method of the call's name. */
export function argumentsOf(call: Call): unknown[] {
  return byArgument(ARGUMENTS, call, undefined);
}

/** Whether the call is a `dispatch` in 1 to 4, whoever makes it. */
export function isDispatch({ verb }: Call): boolean {
  return verb === 'dispatch' || verb === 'reset' || verb === 'resetRoot';
}

const ACTIONS: ByArgument<RawAction | undefined, Library, CallArgument> = {
  target(call, library) {
    const { verb, name: routeName, key } = call;
    const [params, action] = [copyJson(call.params), copyJson(call.action)];
    const keyField = verb === 'replace' ? 'newKey' : 'key';
    return createAction(library, verb, { routeName, params, action, [keyField]: key });
  },
  none: ({ verb }, library) => createAction(library, verb, {}),
  key: ({ key }, library) => createAction(library, 'back', { key }),
  count: ({ verb, count }, library) => createAction(library, verb, { n: count }),
  // It needs a route's key, which the container does not have.
  params: () => undefined,
  state: ({ verb, state }, library) =>
    resetAction({ ...(verb === 'resetRoot' && { key: null }), ...copyJson(state) }, library),
  action: ({ action }) => copyJson(action) as unknown as RawAction,
};

/**
 * The action for a call that is dispatched. The container ref has only `dispatch`, so apps give it
 * actions from the creator of the verb's name, and so does this.
 */
export function actionOf(call: Call, library: Library): RawAction | undefined {
  return byArgument(ACTIONS, call, library);
}

function resetAction({ index, key, routes }: JsonObject, library: Library) {
  const actions = [routes].flat().map((route) => navigateTo(route, library));
  return createAction(library, 'reset', { index: index ?? actions.length - 1, key, actions });
}

/** A reset holds navigate actions, so of a nested state only the focused route can be kept. */
function navigateTo(route: unknown, library: Library): RawAction | undefined {
  if (!isObject(route)) return undefined;
  const { name, routeName = name, params, key, state } = route;
  const nested = isObject(state) && Array.isArray(state.routes) ? state.routes : [];
  const focused: unknown = nested.at(isObject(state) ? Number(state.index ?? -1) : -1);
  const action = route.action ?? navigateTo(focused, library);
  return createAction(library, 'navigate', { routeName, params, key, action });
}

/** `screen` is absent for the container ref. */
export function whyUnavailable({ verb }: Call, screen: string | undefined, setup: LegacySetup) {
  const { version } = setup.library.release;
  const fact =
    screen === undefined
      ? `React Navigation ${version} has no ${verb} action for the container ref to dispatch.`
      : `The navigation object of ${screen} has no ${verb} in React Navigation ${version}.`;
  const route = setup.traits.drawerRoutes ? DRAWER_ROUTES[verb] : undefined;
  return route ? `${fact} There, a drawer is moved with navigate: ${route}.` : fact;
}

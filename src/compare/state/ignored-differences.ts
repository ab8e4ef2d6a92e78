/* Differences between two states that neither a user nor a screen's code can observe. */
import { activeScreens } from '../../model/app.js';
import { supports, type Version } from '../../model/capabilities.js';
import type { Flags } from '../../model/condition.js';
import { isObject, type JsonObject } from '../../model/json.js';
import { isHost, type LiveTree, type StateTree, type TreeRoute } from '../../model/tree.js';
import { canonicalJson, toPlain } from '../../model/params.js';

/** Whether a navigator is as it would be if it were mounted now. */
export type IsUntouched = (tree: StateTree) => boolean;

/** A route's params as JSON, less those that only told the navigator inside it where to go. */
export function ownParams(route: TreeRoute, holdsNavigator = isHost(route)): JsonObject {
  const plain = toPlain(route.params);
  if (!isObject(plain)) return {};
  if (!holdsNavigator) return plain;
  const { screen, params, initial, state, ...rest } = plain;
  const { path, merge, pop, ...own } = rest;
  const kept = screen === undefined ? rest : own;
  return state === undefined || isObject(state) ? kept : { ...kept, state };
}

export function sameParams(a: TreeRoute, b: TreeRoute): boolean {
  if (a.params === b.params) return true;
  const holdsNavigator = isHost(a) || isHost(b);
  return (
    canonicalJson(ownParams(a, holdsNavigator)) === canonicalJson(ownParams(b, holdsNavigator))
  );
}

/** For a running app, whose trees know their definitions. */
export function untouchedUnder(flags: Flags): IsUntouched {
  const isUntouched = (tree: StateTree): boolean => {
    const { definition, routes, index, type, open = false } = tree as LiveTree;
    if (!definition) return looksUntouched(tree);
    const first = definition.initialRouteName ?? activeScreens(definition, flags)[0]?.screen.name;
    return (
      routes[index]?.name === first &&
      (type !== 'stack' || routes.length === 1) &&
      open === (definition.defaultStatus === 'open') &&
      routes.every(
        (route) =>
          sameParams(route, { ...route, params: route.screen?.initialParams }) &&
          (!route.state || isUntouched(route.state)),
      )
    );
  };
  return isUntouched;
}

/** For a stored state, where nothing says which screen a navigator starts on. */
export function looksUntouched({ type, routes, index, history, open }: StateTree): boolean {
  const isAtStart = type === 'stack' ? routes.length === 1 : (history?.length ?? index + 1) === 1;
  return (
    isAtStart &&
    !open &&
    routes.every(
      (route) =>
        Object.keys(ownParams(route)).length === 0 && (!route.state || looksUntouched(route.state)),
    )
  );
}

/** 1 to 4 call an action unhandled whenever it changes nothing. */
export function cannotTellUnhandled(versions: readonly Version[]): boolean {
  return versions.some((version) => supports(version, 'legacyApi'));
}

import { supports } from '../../model/capabilities.js';
import type { JsonObject } from '../../model/json.js';
import type { Start } from '../../model/scenario.js';
import { activeScreens } from '../../model/app.js';
import { focusedLevels, type LiveTree } from '../../model/tree.js';
import type { Transitions } from './transition.js';

/**
 * An imported navigator has one initial route, though the app may choose among several. A launch on
 * another is a launch from a state that holds that route alone.
 */
export function otherInitialRoutes(starts: readonly Start[], transitions: Transitions): Start[] {
  if (supports(transitions.loaded.engine, 'legacyApi')) return [];
  const found = new Map<string, Start>();
  const pending = starts.filter(({ state, url }) => !state && !url);
  // A new start is looked at in its turn, since its route may hold a navigator with a choice too.
  for (const start of pending) {
    const paths = transitions.at({ start }, (session) => {
      const levels = focusedLevels(session.tree());
      const names = levels.map(({ routes, index }) => routes[index]?.name ?? '');
      const others = ({ definition }: LiveTree, depth: number) =>
        (definition ? activeScreens(definition, session.flags) : [])
          .map(({ screen }) => screen.name)
          .filter((name) => name !== names[depth] && definition?.initialRoutes?.includes(name))
          .map((name) => [...names.slice(0, depth), name]);
      // Where an effect has moved on, the screens in view are no longer the initial ones.
      const moved = levels.findIndex((level) => !isOnInitialRoute(level));
      return levels.slice(0, moved < 0 ? undefined : moved + 1).flatMap(others);
    });
    for (const path of paths) {
      const key = JSON.stringify(path);
      if (found.has(key)) continue;
      const other = { ...start, state: stateOf(path) };
      found.set(key, other);
      pending.push(other);
    }
  }
  return [...found.values()];
}

function isOnInitialRoute({ type, index }: LiveTree): boolean {
  return type !== 'stack' || index === 0;
}

function stateOf([name = '', ...inside]: readonly string[]): JsonObject {
  return { routes: [{ name, ...(inside.length > 0 && { state: stateOf(inside) }) }] };
}

import { findMismatch } from '../../checks/contains.js';
import type { Matchers } from '../../model/expectation.js';
import { isObject, type JsonObject } from '../../model/json.js';
import type { AppView } from '../../model/session.js';
import { printShape } from '../../model/shape.js';
import { focusedRoute, type LiveTree } from '../../model/tree.js';
import { searchFault, type Fault } from './fault.js';

/** The state as an app would save it. */
export interface Saved {
  readonly tree: LiveTree | undefined;
  readonly json: string | undefined;
}

export function save(view: AppView): Saved {
  try {
    return { tree: view.tree(), json: JSON.stringify(view.rawState()) };
  } catch {
    return { tree: view.tree(), json: undefined };
  }
}

/** New keys are no fault, nor is state that a navigator adds when it mounts. */
export function restartFault(before: Saved, view: AppView): Fault | undefined {
  const after = save(view);
  if (before.json === undefined || after.json === undefined || before.json === after.json) {
    return undefined;
  }
  const fault = (message: string, expect: Matchers) =>
    searchFault('restart-restores', message, {
      isPassing: true,
      ending: { action: { verb: 'restart' }, expect },
    });
  const state = JSON.parse(before.json, withoutKeys) as JsonObject;
  const mismatch = findMismatch(state, JSON.parse(after.json));
  if (!mismatch) return undefined;
  const [shape, restored] = [printShape(before.tree), printShape(after.tree)];
  if (shape !== restored) return fault(`A restart turns ${shape} into ${restored}.`, { shape });
  const route = focusedRoute(before.tree);
  const params = JSON.stringify(route?.params ?? {});
  if (findMismatch(JSON.parse(params), focusedRoute(after.tree)?.params ?? {})) {
    const expect = { params: JSON.parse(params) as JsonObject };
    return fault(`A restart changes the params of ${route?.name}.`, expect);
  }
  return fault(`A restart changes state${mismatch.path}.`, { state });
}

const UNPROMISED = ['key', 'stale', 'routeNames', 'preloadedRouteKeys', 'routeKeyHistory'];

function withoutKeys(_field: string, value: unknown): unknown {
  if (!isObject(value) || !('key' in value || 'routes' in value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([key]) => !UNPROMISED.includes(key)));
}

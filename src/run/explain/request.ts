import type { RawAction } from '../../model/action-result.js';
import { isObject, recordOf } from '../../model/json.js';

/** A library action, in the same terms for every version. */
export interface Request {
  /** The type as 5 and later spell it, such as `GO_BACK`. */
  readonly type: string;
  /** The screen that it names. */
  readonly name?: string;
  /** The route that it picks by key. */
  readonly key?: string;
  /** The screens that a reset lists. */
  readonly resetNames: readonly string[];
}

export function requestOf(action: RawAction): Request {
  const payload = recordOf(action.payload);
  const type = String(action.type).replace(/^Navigation\//, '');
  const listed = payload.routes ?? action.actions;
  return {
    type: type === 'BACK' ? 'GO_BACK' : type,
    name: textOf(payload.name ?? action.routeName),
    key: textOf(payload.key ?? action.key),
    resetNames: (Array.isArray(listed) ? listed : [])
      .filter(isObject)
      .flatMap((route) => textOf(route.name ?? route.routeName) ?? []),
  };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

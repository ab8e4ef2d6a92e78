import { isObject, type Params } from '../../model/json.js';
import type { Router, RouterFactory } from './types.js';

/** No override has all of these. */
const IN_WHOLE_ROUTER = ['getInitialState', 'getStateForRouteFocus', 'shouldActionChangeFocus'];

/**
 * Takes a custom router in either form: a factory, `(options) => router`, or what the
 * `UNSTABLE_router` prop takes, `(original) => some methods`.
 */
export function asRouterFactory(custom: RouterFactory, stock: RouterFactory): RouterFactory {
  return (options) => {
    let made: unknown;
    try {
      made = custom(options);
      if (!isObject(made)) return made as Router;
      const names = Object.keys(made);
      if (made.type || IN_WHOLE_ROUTER.every((name) => names.includes(name)))
        return made as unknown as Router;
    } catch (error) {
      // An override may have looked for a method among the options. A factory throws again below.
      if (!(error instanceof TypeError)) throw error;
    }
    const original = stock(options);
    const overrides = custom({ ...original }) as unknown as Params;
    const isOverride = Object.keys(original).some((name) => name in Object(overrides));
    return isOverride ? { ...original, ...overrides } : ((made ?? overrides) as Router);
  };
}

import { byArgument, type Action, type ByArgument } from '../../model/action.js';
import { printFlow } from './yaml.js';

/** One line of YAML, which can follow a dash in `steps`. */
export function printAction(action: Action): string {
  const written = writeAction(action);
  if (typeof written === 'string') return written;
  const line = printFlow(written);
  if (action.from === undefined && action.times === undefined) return line.slice(2, -2);
  return line;
}

/**
 * A bare word where that is enough. `extra` holds the keys that follow the action's own. In an Expo
 * Router app a bare target is an href, so a screen's name is written in full.
 */
export function writeAction(
  action: Action,
  extra: Readonly<Record<string, unknown>> = {},
  isExpo = false,
): string | Record<string, unknown> {
  const argument = byArgument(WRITERS, action, isExpo);
  const rest = { from: action.from, times: action.times, ...extra };
  if (argument === undefined && Object.values(rest).every((value) => value === undefined)) {
    return action.verb;
  }
  return { [action.verb]: argument ?? null, ...rest };
}

const WRITERS: ByArgument<unknown, boolean> = {
  none: () => undefined,
  target({ name, href, params, merge, pop, key, action, ...call }, isExpo) {
    const { withAnchor, relativeToDirectory, dangerouslySingular } = call;
    const options = {
      ...{ params, merge, pop, key, action },
      ...{ withAnchor, relativeToDirectory, dangerouslySingular },
    };
    const hasOptions = Object.values(options).some((value) => value !== undefined);
    return hasOptions || (isExpo && href === undefined)
      ? { name, href, ...options }
      : (href ?? name);
  },
  key: ({ key }) => (key === undefined ? undefined : { key }),
  count: ({ count }) => count,
  params: ({ params }) => params,
  state: ({ state }) => state,
  action: ({ action }) => action,
  steps: ({ actions }, isExpo) => actions.map((inner) => writeAction(inner, {}, isExpo)),
  label: ({ label }) => label,
  screen: ({ name }) => name,
  url: ({ url }) => url,
  flags: ({ flags }) => flags,
  milliseconds: ({ milliseconds }) => milliseconds,
};

import { isTargetCall, type Action } from '../../model/action.js';
import { printFlow } from './yaml.js';

/** One line of YAML, which can follow a dash in `steps`. */
export function printAction(action: Action): string {
  const written = writeAction(action);
  if (typeof written === 'string') return written;
  const line = printFlow(written);
  if (action.from === undefined && action.times === undefined) return line.slice(2, -2);
  return line;
}

/** A bare word where that is enough. `extra` holds the keys that follow the action's own. */
export function writeAction(
  action: Action,
  extra: Readonly<Record<string, unknown>> = {},
): string | Record<string, unknown> {
  const argument = argumentOf(action);
  const rest = { from: action.from, times: action.times, ...extra };
  if (argument === undefined && Object.values(rest).every((value) => value === undefined)) {
    return action.verb;
  }
  return { [action.verb]: argument ?? null, ...rest };
}

function argumentOf(action: Action): unknown {
  if (isTargetCall(action)) {
    const { name, params, merge, pop, key } = action;
    const options = { params, merge, pop, key, action: action.action };
    return Object.values(options).some((value) => value !== undefined)
      ? { name, ...options }
      : name;
  }
  switch (action.verb) {
    case 'goBack':
      return action.key === undefined ? undefined : { key: action.key };
    case 'pop':
      return action.count;
    case 'setParams':
    case 'replaceParams':
    case 'pushParams':
      return action.params;
    case 'reset':
    case 'resetRoot':
      return action.state;
    case 'dispatch':
      return action.action;
    case 'batch':
      return action.actions.map((inner) => writeAction(inner));
    case 'tap':
      return action.label;
    case 'tabPress':
      return action.name;
    case 'openUrl':
      return action.url;
    case 'set':
      return action.flags;
    case 'wait':
      return action.milliseconds;
    default:
      return undefined;
  }
}

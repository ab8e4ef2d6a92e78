import type { Call, TargetCall } from '../../model/action.js';
import { copyJson } from '../../model/json.js';
import type { ViewTraits } from './traits.js';

/** The arguments with which an app on this version would make the call, freshly copied. */
export function argumentsOf(call: Call, traits: ViewTraits): unknown[] {
  switch (call.verb) {
    case 'navigate':
      return navigateArguments(call, traits);
    case 'popTo':
      // Early releases of 7 take any truthy third argument for `merge`.
      return [call.name, copyJson(call.params), call.merge ? { merge: true } : undefined];
    case 'push':
    case 'replace':
    case 'jumpTo':
    case 'preload':
      return [call.name, copyJson(call.params)];
    case 'pop':
      return [call.count];
    case 'setParams':
    case 'replaceParams':
    case 'pushParams':
      return [copyJson(call.params)];
    case 'reset':
    case 'resetRoot':
      return [copyJson(call.state)];
    case 'dispatch':
      return [copyJson(call.action)];
    default:
      return [];
  }
}

function navigateArguments(call: TargetCall, traits: ViewTraits): unknown[] {
  const { name, key, merge, pop } = call;
  const params = copyJson(call.params);
  if (key === undefined && merge === undefined && pop === undefined) return [name, params];
  if (!traits.navigateTakesObject) return [name, params, { merge, pop }];
  const fields = Object.entries({ name, key, params, merge, pop });
  return [Object.fromEntries(fields.filter(([, value]) => value !== undefined))];
}

import { byArgument, type ByArgument, type Call } from '../../model/action.js';
import type { CallArgument, TargetCall } from '../../model/action.js';
import { copyJson, withoutUndefined, type JsonObject } from '../../model/json.js';
import type { ViewTraits } from './traits.js';

type Traits = Pick<ViewTraits, 'navigateTakesObject'>;

const ARGUMENTS: ByArgument<unknown[], Traits, CallArgument> = {
  target(call, traits) {
    if (call.verb === 'navigate') return navigateArguments(call, traits);
    const given = [call.name, paramsOf(call)];
    // Early releases of 7 take any truthy third argument for `merge`.
    return call.verb === 'popTo' && call.merge ? [...given, { merge: true }] : given;
  },
  none: () => [],
  key: () => [],
  count: ({ count }) => [count],
  params: (call) => [paramsOf(call)],
  state: ({ state }) => [copyJson(state)],
  action: ({ action }) => [copyJson(action)],
};

/** The arguments with which an app on this version would make the call, freshly copied. */
export function argumentsOf(call: Call, traits: Traits): unknown[] {
  return byArgument(ARGUMENTS, call, traits);
}

const reused = new WeakMap<object, unknown>();

function paramsOf(call: { readonly params?: JsonObject; readonly reuseParams?: boolean }): unknown {
  if (!call.reuseParams) return copyJson(call.params);
  if (!reused.has(call)) reused.set(call, copyJson(call.params));
  return reused.get(call);
}

function navigateArguments(call: TargetCall, traits: Traits): unknown[] {
  const { name, key, merge, pop } = call;
  const params = paramsOf(call);
  if (key === undefined && merge === undefined && pop === undefined) return [name, params];
  if (!traits.navigateTakesObject) return [name, params, { merge, pop }];
  return [withoutUndefined({ name, key, params, merge, pop })];
}

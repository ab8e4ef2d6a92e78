import { isTargetCall, routesOf } from '../../model/action.js';
import { cached } from '../../model/cached.js';
import { isObject, type Json } from '../../model/json.js';
import { fieldOf } from '../evaluate/value.js';
import { firstParams } from '../trace/json-values.js';
import type { FoundCall, ScreenTrace } from '../trace/screen-trace.js';

/** The params that the app's calls give to each screen, by the screen's name. */
export class GivenParams {
  private readonly given = new Map<string, Map<string, Json[]>>();
  /** The screens that are also given params that could not be listed. */
  private readonly unlisted = new Set<string>();

  constructor(traces: readonly ScreenTrace[]) {
    for (const trace of traces) {
      for (const { name, config } of trace.navigators.flatMap(({ screens }) => screens)) {
        const { params, isPartial } = firstParams(fieldOf(config, 'initialParams'));
        this.addRoute({ name, params }, isPartial);
      }
      for (const calls of new Set(trace.handlers.map((handler) => handler.calls)))
        for (const call of calls) this.addCall(call, trace.name);
    }
  }

  /** The names of a screen's params, unless some could not be listed. */
  namesOf(screen: string): string[] | undefined {
    return this.unlisted.has(screen) ? undefined : [...(this.given.get(screen)?.keys() ?? [])];
  }

  /** Every value that a param can have, unless a caller computes it. */
  valuesOf(screen: string, name: string): (Json | undefined)[] | undefined {
    const values = this.given.get(screen)?.get(name) ?? [];
    const isComputed = values.some((value) => typeof value === 'string' && /<.*>/.test(value));
    return isComputed || this.unlisted.has(screen) ? undefined : [undefined, ...values];
  }

  private addCall({ call, hasUnlistedParams }: FoundCall, caller: string | undefined): void {
    if (!call) return;
    if (isTargetCall(call)) this.addRoute(call, hasUnlistedParams);
    else if ('params' in call) this.addRoute({ ...call, name: caller }, hasUnlistedParams);
    else if ('state' in call) this.addRoute({ state: call.state }, hasUnlistedParams);
    else if (call.verb === 'dispatch') this.addRoute(call.action.payload, hasUnlistedParams);
  }

  private addRoute(route: unknown, isPartial = false): void {
    if (!isObject(route)) return;
    const { name, params, state } = route;
    for (const inner of routesOf(state)) this.addRoute(inner, isPartial);
    if (typeof name !== 'string') return;
    if (isPartial) this.unlisted.add(name);
    if (!isObject(params)) return;
    const values = cached(this.given, name, () => new Map());
    for (const [key, value] of Object.entries(params))
      values.set(key, [...new Set([...(values.get(key) ?? []), value as Json])]);
    this.addRoute({ name: params.screen, params: params.params, state: params.state }, isPartial);
  }
}

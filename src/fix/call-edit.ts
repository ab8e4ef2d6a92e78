/*
 * A rewrite of a call, apart from the call's own names and params. One line of source can make many
 * calls, with other targets or on other screens, and one edit must serve them all.
 */
import { nestedIn } from '../compare/divergence/call-rewrites.js';
import type { TargetCall } from '../model/action.js';
import { isObject, type JsonObject } from '../model/json.js';
import { canonicalJson } from '../model/params.js';

const SWITCHES = ['pop', 'merge', 'dangerouslySingular'] as const;
export type Switch = (typeof SWITCHES)[number];

export interface CallEdit {
  /** Absent if the method stays. */
  readonly verb?: TargetCall['verb'];
  /** The navigators to name before the call's own target, outermost first. */
  readonly outer: readonly string[];
  /** What to switch on for the target of the edited call, and then for each nested `screen`. */
  readonly switches: readonly (readonly Switch[])[];
}

/** The call, and then each `{ screen, params }` inside it. */
function levelsOf({ name, ...call }: TargetCall): JsonObject[] {
  const nested = (params: unknown): JsonObject[] =>
    isObject(params) && typeof params.screen === 'string'
      ? [params as JsonObject, ...nested(params.params)]
      : [];
  const own = { ...call, screen: call.href ?? name } as JsonObject;
  return call.href === undefined ? [own, ...nested(call.params)] : [own];
}

export function targetsOf(call: TargetCall): unknown[] {
  return levelsOf(call).map(({ screen }) => screen);
}

/** Undefined if the rewrite does more than an edit can. */
export function editBetween(call: TargetCall, rewritten: TargetCall): CallEdit | undefined {
  const [before, after] = [levelsOf(call), levelsOf(rewritten)];
  const added = after.length - before.length;
  const edit = {
    verb: rewritten.verb === call.verb ? undefined : rewritten.verb,
    outer: after.slice(0, Math.max(0, added)).map(({ screen }) => String(screen)),
    switches: after.map((level, depth) =>
      SWITCHES.filter((key) => level[key] === true && before[depth - added]?.[key] !== true),
    ),
  };
  const textOf = (one: TargetCall) => canonicalJson({ ...one, from: undefined });
  return textOf(applyEdit(edit, call)) === textOf(rewritten) ? edit : undefined;
}

export function applyEdit({ verb, outer, switches }: CallEdit, call: TargetCall): TargetCall {
  const nested = outer.reduceRight((inner, name) => nestedIn(name, inner), call);
  const switchOn = (level: JsonObject, depth: number): JsonObject => {
    const { params } = level;
    const goesOn = isObject(params) && typeof params.screen === 'string';
    return {
      ...level,
      ...Object.fromEntries((switches[depth] ?? []).map((key) => [key, true])),
      ...(goesOn && { params: switchOn(params as JsonObject, depth + 1) }),
    };
  };
  return { ...switchOn(nested as JsonObject, 0), verb: verb ?? call.verb };
}

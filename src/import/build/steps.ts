import { CONTAINER_REF, isTargetCall, type Action, type Call } from '../../model/action.js';
import { allScreens, type Navigator, type Screen } from '../../model/app.js';
import { groupBy } from '../../model/group-by.js';
import type { JsonObject } from '../../model/json.js';
import { definitionOfVerb } from '../../model/verbs.js';
import { isLegacy } from '../evaluate/scope.js';
import type { NavigationValue } from '../evaluate/value.js';
import { UNREACHED } from '../trace/scan-calls.js';
import { isGuessed, type FoundCall, type ScreenTrace } from '../trace/screen-trace.js';

/** A call as a step, a reason for a person to look at it, or both. */
export interface BuiltStep {
  readonly action?: Action;
  readonly reason?: string;
  /** Set if the call is malformed. */
  readonly fix?: string;
}

const NO_PARENT =
  'getParent() finds no navigator from here. Check the nesting, and the id that it is given.';
const PASSED = "Its navigation object comes in the params, so it may be any screen's.";
const NO_SCREEN =
  'No screen was found that renders this code, so getParent() cannot be followed. Name the wrapper around it with --wrapper.';

/** Decides on which navigation object each call is made, and whether it can be trusted. */
export class StepBuilder {
  private readonly screens: ReadonlyMap<string, Screen[]>;

  constructor(
    navigators: readonly Navigator[],
    /** Whether the app has screens that were not found. */
    private readonly isIncomplete: boolean,
  ) {
    this.screens = groupBy(allScreens({ navigators }), ({ name }) => name);
  }

  build(found: FoundCall, trace: ScreenTrace): BuiltStep {
    const { call } = found;
    if (!call) return { reason: found.reason };
    if (found.navigation.guess === 'params') return { reason: PASSED };
    const caller = callerOf(found.navigation, trace);
    if (!caller) return { reason: trace.parent ? NO_PARENT : NO_SCREEN };
    // A store's method is given its screen's object, which is not the container's.
    if (found.navigation.guess && !trace.parent) return { reason: UNREACHED };
    const key = isTargetCall(call) && call.name === undefined ? call.key : undefined;
    // Keys are made at random, so one that is a screen's name was meant as its name.
    if (key !== undefined && this.screens.has(key) && !isLegacy(found.site) && !found.fix) {
      const reason = 'navigate is given "key" in place of "name".';
      // The fix names no screen, since a computed key stands for several.
      return { action: call, reason, fix: 'Change "key" to "name".' };
    }
    const targets =
      isTargetCall(call) && call.name !== undefined ? this.screens.get(call.name) : [];
    if (!targets && (this.isIncomplete || isGuessed(found)))
      return {
        reason:
          'Its target is not among the screens that were found. Check its spelling, or start with the screens that could not be read.',
      };
    const nests = targets?.some(({ navigators }) => navigators.length > 0);
    // On a plain screen, `screen` is a param like any other.
    if (found.reason && nests) return { reason: found.reason };
    const from =
      caller.parent === undefined ? CONTAINER_REF : caller === trace ? undefined : caller.name;
    const types = definitionOfVerb(call.verb).navigators;
    const lacksMethod =
      types && !caller.ancestors().some(({ inside }) => inside && types.includes(inside.type));
    const filled = withId(call, targets?.[0]?.getId, found.openParams);
    const isRaw = lacksMethod && (found.dispatched || found.navigation.owner === 'ref');
    const action = isRaw ? rawAction(filled, isLegacy(found.site)) : filled;
    const reason =
      nests && found.openParams
        ? 'Its params are known only at run time, and may name a nested screen.'
        : undefined;
    return { action: { ...action, from }, reason };
  }
}

/** The screen whose navigation object takes the call. A root stands for the container ref. */
export function callerOf(
  { owner, parents }: NavigationValue,
  trace: ScreenTrace,
): ScreenTrace | undefined {
  const outwards = trace.ancestors();
  const caller =
    owner === 'ref' ? outwards.at(-1) : (outwards.find((one) => one === owner) ?? trace);
  return caller?.outwards(parents);
}

/** Params that could not be listed are taken to hold the id that the target needs. */
function withId(call: Call, id: string | undefined, open: string | undefined): Call {
  if (!isTargetCall(call) || id === undefined || open === undefined) return call;
  return { ...call, params: { [id]: `${open.slice(0, -1)}.${id}>`, ...call.params } };
}

function rawAction(call: Call, legacy: boolean): Call {
  const type = call.verb.replace(/[A-Z]/g, '_$&').toUpperCase();
  let payload: JsonObject | undefined;
  if (isTargetCall(call)) {
    const { name = '', params, merge } = call;
    payload = {
      [legacy ? 'routeName' : 'name']: name,
      ...(params && { params }),
      ...(merge && { merge }),
    };
  } else if (call.verb === 'pop') payload = { [legacy ? 'n' : 'count']: call.count ?? 1 };
  const action = legacy
    ? { type: `Navigation/${type}`, ...payload }
    : { type, ...(payload && { payload }) };
  return { verb: 'dispatch', action };
}

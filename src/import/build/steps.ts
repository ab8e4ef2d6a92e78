import { CONTAINER_REF, isTargetCall, type Action, type Call } from '../../model/action.js';
import { allScreens, type Navigator, type Screen } from '../../model/app.js';
import type { JsonObject } from '../../model/json.js';
import { textIn } from '../trace/data.js';
import { Host, type FoundCall } from '../trace/findings.js';
import { isLegacy } from '../trace/read-call.js';

/** A call as a step, a reason for a person to look at it, or both. */
interface Placed {
  readonly action?: Action;
  readonly doubt?: string;
}

const NO_PARENT = 'getParent() finds no navigator from here.';
const NO_SCREEN = 'No screen was found that renders this code, so getParent() cannot be followed.';

/** The kind of navigator that gives a method to the screens in it, and the action that it sends. */
const NAVIGATOR_METHODS = new Map([
  ...['push', 'replace', 'pop', 'popTo', 'popToTop'].map((verb) => [verb, /stack/] as const),
  ...['openDrawer', 'closeDrawer', 'toggleDrawer'].map((verb) => [verb, /drawer/] as const),
  ['jumpTo', /tabs|drawer/],
]);

/** Decides on which navigation object each call is made, and whether it can be trusted. */
export class Placer {
  private readonly screens = new Map<string, Screen[]>();

  constructor(
    navigators: readonly Navigator[],
    /** Whether the app has screens that were not found. */
    private readonly isIncomplete: boolean,
  ) {
    for (const screen of allScreens({ navigators })) {
      this.screens.set(screen.name, [...(this.screens.get(screen.name) ?? []), screen]);
    }
  }

  place(found: FoundCall, host: Host): Placed {
    const { call } = found;
    if (!call) return { doubt: found.doubt };
    const caller = callerOf(found, host);
    if (!caller) return { doubt: host.parent ? NO_PARENT : NO_SCREEN };
    const targets =
      isTargetCall(call) && call.name !== undefined ? this.screens.get(call.name) : [];
    if (!targets && (this.isIncomplete || found.guessed))
      return { doubt: 'Its target is not among the screens that were found.' };
    const nests = targets?.some(({ navigators }) => navigators.length > 0);
    // On a plain screen, `screen` is a param like any other.
    if (found.doubt && nests) return { doubt: found.doubt };
    const from =
      caller.parent === undefined ? CONTAINER_REF : caller === host ? undefined : caller.name;
    const kind = NAVIGATOR_METHODS.get(call.verb);
    const lacksMethod = kind && !caller.line().some(({ inside }) => kind.test(inside?.type ?? ''));
    const filled = withId(call, targets?.[0]?.getId, found.openParams);
    const isRaw = lacksMethod && (found.dispatched || found.navigation.owner === 'ref');
    const action = isRaw ? rawAction(filled, isLegacy(found.site)) : filled;
    const doubt =
      nests && found.openParams
        ? 'Its params are known only at run time, and may name a nested screen.'
        : undefined;
    return { action: { ...action, from }, doubt };
  }
}

/** The host whose navigation object takes the call. A root stands for the container ref. */
function callerOf({ navigation: { owner, parents } }: FoundCall, host: Host): Host | undefined {
  const line = host.line();
  let caller =
    owner === 'ref' ? line.at(-1) : owner instanceof Host && line.includes(owner) ? owner : host;
  for (const id of parents) {
    const named = caller?.line().find(({ inside }) => inside && textIn(inside.config, 'id') === id);
    caller = id === null ? caller?.parent : named;
    if (!caller?.parent) return undefined;
  }
  return caller;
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

import type { NavigatorType } from './app.js';
import { supports, type Version } from './capabilities.js';
import { isObject, type JsonObject } from './json.js';
import { ALL_VERBS, definitionOfVerb, VERBS, verbsTaking } from './verbs.js';
import type { ArgumentFields, ArgumentKind, Verb, VerbWith } from './verbs.js';

export type { Verb };

export const TARGET_VERBS = verbsTaking('target');
export const BARE_VERBS = verbsTaking('none').filter(isCallVerb);
export const PARAMS_VERBS = verbsTaking('params');

/** Names the container ref in `from`. */
export const CONTAINER_REF = '$ref';

/** One member for each kind of argument, so that `verb` narrows the fields. */
type ActionsWith<Match> = {
  [Kind in ArgumentKind]: {
    readonly verb: VerbWith<Match & { argument: Kind }>;
  } & ArgumentFields[Kind];
}[(typeof VERBS)[VerbWith<Match>]['argument']];

/** A method call on a navigation object. */
export type Call = ActionsWith<{ kind: 'call' }>;
export type TargetCall = ActionsWith<{ argument: 'target' }>;

/** Something that the user, the device or the app's own state does. */
export type AppEvent = ActionsWith<{ kind: 'event' }>;

export type Action = (Call | AppEvent) & {
  /** A screen name, or CONTAINER_REF. */
  readonly from?: string;
  readonly times?: number;
};

export type ActionTaking<Kind extends ArgumentKind> = Extract<
  Action,
  { verb: VerbWith<{ argument: Kind }> }
>;

export const OUTCOMES = [
  'handled',
  'unhandled',
  'prevented',
  'debounced',
  'exited',
  'unavailable',
  'threw',
] as const;

export type Outcome = (typeof OUTCOMES)[number];

/** These fail a step unless it expects them. */
export function isFailingOutcome(outcome: Outcome): boolean {
  return outcome === 'unhandled' || outcome === 'unavailable' || outcome === 'threw';
}

export function isCallVerb<Given extends Verb>(verb: Given): verb is Given & Call['verb'] {
  return VERBS[verb].kind === 'call';
}

export function isCall<Given extends Action>(action: Given): action is Given & Call {
  return isCallVerb(action.verb);
}

export function takes<Kind extends ArgumentKind>(
  action: Action,
  kind: Kind,
): action is ActionTaking<Kind> {
  return VERBS[action.verb].argument === kind;
}

export function isTargetCall(action: Call | AppEvent): action is TargetCall {
  return VERBS[action.verb].argument === 'target';
}

/** A function for each kind of argument. A kind that is left out does not compile. */
export type ByArgument<Result, Context = void, Kinds extends ArgumentKind = ArgumentKind> = {
  readonly [Kind in Kinds]: (action: ActionTaking<Kind>, context: Context) => Result;
};

export type CallArgument = (typeof VERBS)[Call['verb']]['argument'];

/** Calls the function for the kind of argument that the action has. */
export function byArgument<Result, Context, Given extends Action>(
  functions: ByArgument<Result, Context, (typeof VERBS)[Given['verb']]['argument']>,
  action: Given,
  context: Context,
): Result {
  const all = functions as Record<ArgumentKind, (action: Action, context: Context) => Result>;
  return all[definitionOfVerb(action.verb).argument](action, context);
}

export function hasVerb(version: Version, verb: Verb): boolean {
  const { needs } = definitionOfVerb(verb);
  return needs === undefined || supports(version, needs);
}

/** The methods that a navigator of this type gives its screens in this version. */
export function methodsOf(type: NavigatorType, version: Version): Call['verb'][] {
  return ALL_VERBS.filter(isCallVerb).filter(
    (verb) => hasVerb(version, verb) && (definitionOfVerb(verb).navigators?.includes(type) ?? true),
  );
}

/** In the `key` of a `navigate`, it stands for the key of the route that makes the call. */
export const OWN_KEY = '<route.key>';

export function withOwnKey<Target extends TargetCall>(call: Target, ownKey = ''): Target {
  return call.key?.includes(OWN_KEY) ? { ...call, key: call.key.replace(OWN_KEY, ownKey) } : call;
}

/** The action itself, or the actions inside a batch, at any depth. */
export function leafActions(action: Action): Action[] {
  return action.verb === 'batch' ? action.actions.flatMap(leafActions) : [action];
}

/** Every name that a call gives, in nested params and states too. */
export function namesIn(action: Action): string[] {
  const names: string[] = [];
  JSON.stringify(action, (key, value: unknown) => {
    if ((key === 'name' || key === 'screen') && typeof value === 'string') names.push(value);
    return value;
  });
  return names;
}

/** The params with which 5 and later go on through these screens, and give the last `params`. */
export function nestedParams(
  screens: readonly string[],
  params?: JsonObject,
): JsonObject | undefined {
  return screens.reduceRight<JsonObject | undefined>(
    (inner, screen) => ({ screen, ...(inner && { params: inner }) }),
    params,
  );
}

/** The screens that nested params name, outermost first. */
export function nestedNames(params: unknown): string[] {
  if (!isObject(params) || typeof params.screen !== 'string') return [];
  return [params.screen, ...nestedNames(params.params)];
}

/** The routes of a state as someone wrote it, which may be malformed. */
export function routesOf(state: unknown): JsonObject[] {
  const routes: unknown[] = isObject(state) && Array.isArray(state.routes) ? state.routes : [];
  return routes.filter(isObject) as JsonObject[];
}

/** The href that a call of Expo Router's is given. */
export function hrefGivenTo(action: Action | Call): string | undefined {
  return 'href' in action ? action.href : undefined;
}

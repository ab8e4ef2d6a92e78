import type { Flags } from './condition.js';
import type { JsonObject } from './json.js';

export const TARGET_VERBS = ['navigate', 'push', 'replace', 'popTo', 'jumpTo', 'preload'] as const;
export const BARE_VERBS = [
  'popToTop',
  'dismiss',
  'openDrawer',
  'closeDrawer',
  'toggleDrawer',
] as const;
export const PARAMS_VERBS = ['setParams', 'replaceParams', 'pushParams'] as const;

/** Names the container ref in `from`. */
export const CONTAINER_REF = '$ref';

export interface TargetCall {
  readonly verb: (typeof TARGET_VERBS)[number];
  /** Absent only where `key` alone picks the route. */
  readonly name?: string;
  readonly params?: JsonObject;
  readonly merge?: boolean;
  readonly pop?: boolean;
  readonly key?: string;
  /** In 1 to 4, the raw action for the child navigator. */
  readonly action?: JsonObject;
}

/** A method call on a navigation object. */
export type Call =
  | TargetCall
  | { readonly verb: 'goBack'; readonly key?: string | null }
  | { readonly verb: 'pop'; readonly count?: number }
  | { readonly verb: (typeof BARE_VERBS)[number] }
  | { readonly verb: (typeof PARAMS_VERBS)[number]; readonly params: JsonObject }
  /** `state` is as the user wrote it: `index`, `routes` and, in 1 to 4, `key`. */
  | { readonly verb: 'reset' | 'resetRoot'; readonly state: JsonObject }
  | { readonly verb: 'dispatch'; readonly action: JsonObject };

/** Something that the person, the platform or the app's own state does. */
export type AppEvent =
  | { readonly verb: 'batch'; readonly actions: readonly Action[] }
  | { readonly verb: 'tap'; readonly label: string }
  | { readonly verb: 'hardwareBack' | 'restart' }
  | { readonly verb: 'tabPress'; readonly name: string }
  | { readonly verb: 'openUrl'; readonly url: string }
  | { readonly verb: 'set'; readonly flags: Flags }
  | { readonly verb: 'wait'; readonly milliseconds: number };

export type Action = (Call | AppEvent) & {
  /** A screen name, or CONTAINER_REF. */
  readonly from?: string;
  readonly times?: number;
};

export type Verb = Action['verb'];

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

export function isTargetCall(action: Call | AppEvent): action is TargetCall {
  return (TARGET_VERBS as readonly string[]).includes(action.verb);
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

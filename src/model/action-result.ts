import type { Action, Outcome } from './action.js';
import type { NavigatorType } from './app.js';
import type { Trigger } from './effects.js';
import type { Params } from './json.js';
import type { StateTree } from './tree.js';

/** What an engine saw while it performed one action. */
export interface ActionResult {
  /** The last call's. */
  readonly outcome: Outcome;
  readonly calls: readonly CallRecord[];
  readonly events: readonly ScreenEvent[];
  /** The calls that effects and listeners made, in order. Absent if there were none. */
  readonly effectCalls?: readonly EffectCall[];
  /** Set if effects never settled: those of `effectCalls` that keep being repeated. */
  readonly cycle?: readonly EffectCall[];
}

/** Its `action` is the effect's own step, with that step's `source` and `guard`. */
export interface EffectCall extends CallRecord {
  readonly trigger: Trigger & { readonly screen: string; readonly key: string };
}

/** One call, or one event such as `hardwareBack`. `times`, `batch` and `tap` make several. */
export interface CallRecord {
  readonly action: Action;
  readonly outcome: Outcome;
  /** The screen whose navigation object was called, or CONTAINER_REF. */
  readonly caller?: string;
  /** A sentence on why it was unavailable, what was thrown, or who prevented it. */
  readonly detail?: string;
  /** In order. What the following render dispatched is at the end, marked `followUp`. */
  readonly asked: readonly RouterCall[];
  /** In an Expo Router app, where `asked` stays empty: the state in which the call was made. */
  readonly before?: StateTree;
}

/** One call of a navigator's `getStateForAction`. */
export interface RouterCall {
  /** The screen that holds the navigator. Absent for the root. */
  readonly host?: { readonly name: string; readonly key: string };
  readonly type: NavigatorType;
  readonly action: RawAction;
  /** The names that the navigator declared at the time. */
  readonly routeNames: readonly string[];
  readonly before: RouterState;
  /** Absent if the router declined. */
  readonly after?: RouterState;
  /** Dispatched by a render (nested params) or a view, rather than by the call. */
  readonly followUp?: boolean;
}

/** An action as the library made it: `payload.name` from 5 on, `routeName` before. */
export interface RawAction {
  readonly type: string;
  readonly [field: string]: unknown;
}

/** One level of state, without what is nested. A reset's result may lack an index and keys. */
export interface RouterState {
  readonly index?: number;
  readonly routes: readonly {
    readonly key?: string;
    readonly name: string;
    readonly params?: Params;
  }[];
}

export const EVENT_TYPES = ['focus', 'blur', 'mount', 'unmount', 'beforeRemove'] as const;

export interface ScreenEvent {
  readonly type: (typeof EVENT_TYPES)[number];
  readonly screen: string;
  readonly key: string;
}

/** The message of what the library threw during the action, if it threw. */
export function thrownIn({ calls, effectCalls = [] }: ActionResult): string | undefined {
  return [...calls, ...effectCalls].find(({ outcome }) => outcome === 'threw')?.detail;
}

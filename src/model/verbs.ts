/*
 * Every verb of the format. The `Action` type, validation, reading, printing, the JSON Schema and
 * completion all follow from this table, by the kind of argument that a verb takes.
 */
import type { Action } from './action.js';
import type { NavigatorType } from './app.js';
import type { Capability } from './capabilities.js';
import type { Flags } from './condition.js';
import type { JsonObject } from './json.js';

/** The fields that each kind of argument gives an action. */
export interface ArgumentFields {
  none: unknown;
  target: {
    /** Absent where `key` alone picks the route, or the call is Expo Router's. */
    readonly name?: string;
    /** Makes it a call of Expo Router's `router`. With `params`, it is the object's `pathname`. */
    readonly href?: string;
    readonly withAnchor?: boolean;
    readonly relativeToDirectory?: boolean;
    readonly dangerouslySingular?: boolean;
    readonly params?: JsonObject;
    readonly merge?: boolean;
    readonly pop?: boolean;
    readonly key?: string;
    /** In 1 to 4, the raw action for the child navigator. */
    readonly action?: JsonObject;
  };
  key: { readonly key?: string | null };
  count: { readonly count?: number };
  params: { readonly params: JsonObject };
  /** As the user wrote it: `index`, `routes` and, in 1 to 4, `key`. */
  state: { readonly state: JsonObject };
  action: { readonly action: JsonObject };
  steps: { readonly actions: readonly Action[] };
  label: { readonly label: string };
  screen: { readonly name: string };
  url: { readonly url: string };
  flags: { readonly flags: Flags };
  milliseconds: { readonly milliseconds: number };
}

export type ArgumentKind = keyof ArgumentFields;

export interface VerbDefinition {
  /** A call is a navigation object's method. An event comes from the user, the device or the app. */
  readonly kind: 'call' | 'event';
  readonly argument: ArgumentKind;
  /** What an editor shows. A call needs none. */
  readonly hint?: string;
  /** The navigators that have the method. Absent for all. */
  readonly navigators?: readonly NavigatorType[];
  /** Absent if every version has it. */
  readonly needs?: Capability;
}

const STACK = ['stack'] as const;
const DRAWER = ['drawer'] as const;

export const VERBS = {
  navigate: { kind: 'call', argument: 'target' },
  push: { kind: 'call', argument: 'target', navigators: STACK },
  replace: { kind: 'call', argument: 'target', navigators: STACK },
  popTo: { kind: 'call', argument: 'target', navigators: STACK, needs: 'popTo' },
  jumpTo: { kind: 'call', argument: 'target', navigators: ['tabs', 'drawer'], needs: 'jumpTo' },
  preload: { kind: 'call', argument: 'target', needs: 'preload' },
  goBack: { kind: 'call', argument: 'key' },
  pop: { kind: 'call', argument: 'count', navigators: STACK },
  popToTop: { kind: 'call', argument: 'none', navigators: STACK },
  dismiss: { kind: 'call', argument: 'count', navigators: STACK, needs: 'dismiss' },
  openDrawer: { kind: 'call', argument: 'none', navigators: DRAWER, needs: 'drawerRouter' },
  closeDrawer: { kind: 'call', argument: 'none', navigators: DRAWER, needs: 'drawerRouter' },
  toggleDrawer: { kind: 'call', argument: 'none', navigators: DRAWER, needs: 'drawerRouter' },
  setParams: { kind: 'call', argument: 'params' },
  replaceParams: { kind: 'call', argument: 'params', needs: 'replaceParams' },
  pushParams: { kind: 'call', argument: 'params', needs: 'pushParams' },
  reset: { kind: 'call', argument: 'state', hint: 'Calls reset with { index, routes }.' },
  resetRoot: { kind: 'call', argument: 'state', needs: 'resetRoot' },
  dispatch: { kind: 'call', argument: 'action', hint: 'Dispatches a raw action.' },
  dismissTo: { kind: 'call', argument: 'target', needs: 'hrefs' },
  prefetch: { kind: 'call', argument: 'target', needs: 'prefetch' },
  back: { kind: 'call', argument: 'none', needs: 'hrefs' },
  dismissAll: { kind: 'call', argument: 'none', needs: 'hrefs' },

  batch: { kind: 'event', argument: 'steps', hint: 'Steps with no render between them.' },
  tap: { kind: 'event', argument: 'label', hint: "A button's label." },
  tabPress: { kind: 'event', argument: 'screen', hint: 'A press on this tab.' },
  drawerItemPress: {
    kind: 'event',
    argument: 'screen',
    hint: 'A press on this item of an open drawer.',
    needs: 'drawerItemPress',
  },
  resend: {
    kind: 'event',
    argument: 'none',
    hint: 'The screen that last blocked an action dispatches it again, as a discard dialog does.',
    needs: 'preventRemove',
  },
  hardwareBack: { kind: 'event', argument: 'none', hint: "Android's back button." },
  openUrl: { kind: 'event', argument: 'url', hint: 'A URL that arrives while the app runs.' },
  set: { kind: 'event', argument: 'flags', hint: 'New values for flags.' },
  restart: {
    kind: 'event',
    argument: 'none',
    hint: 'Saves the state, and starts again from it.',
    needs: 'savedState',
  },
  wait: { kind: 'event', argument: 'milliseconds', hint: 'Milliseconds of virtual time.' },
} as const satisfies Record<string, VerbDefinition>;

export type Verb = keyof typeof VERBS;

/** The verbs whose rows match, as in `VerbWith<{ kind: 'call' }>`. */
export type VerbWith<Match> = { [V in Verb]: (typeof VERBS)[V] extends Match ? V : never }[Verb];

export const ALL_VERBS = Object.keys(VERBS) as Verb[];

export function isVerb(word: string): word is Verb {
  return Object.hasOwn(VERBS, word);
}

/** The methods of Expo Router's `router` that take an href. */
export const HREF_VERBS = ['navigate', 'push', 'replace', 'dismissTo', 'prefetch'] as const;
/** Those that no navigation object has. */
export const EXPO_VERBS: readonly Verb[] = ['dismissTo', 'prefetch', 'back', 'dismissAll'];

/** Every step of a search looks its verb up, which is quicker in a Map. */
const DEFINITIONS = new Map<string, VerbDefinition>(Object.entries(VERBS));

export function definitionOfVerb(verb: Verb): VerbDefinition {
  return DEFINITIONS.get(verb) as VerbDefinition;
}

export function verbsTaking<Kind extends ArgumentKind>(...kinds: Kind[]) {
  const verbs = ALL_VERBS.filter((verb) => kinds.some((kind) => kind === VERBS[verb].argument));
  return verbs as VerbWith<{ argument: Kind }>[];
}

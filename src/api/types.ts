// The public types. This file imports nothing, so that no internal type becomes public.

export type Flags = Readonly<Record<string, boolean | string | number>>;
export type Params = Readonly<Record<string, unknown>>;
export type Outcome =
  'handled' | 'unhandled' | 'prevented' | 'debounced' | 'exited' | 'unavailable' | 'threw';

export interface LoadOptions {
  /** A major from 1 to 8, an SDK such as `expo-54`, an exact release, or `project`. */
  readonly engine?: number | string;
}

export interface App {
  /** The version of `@react-navigation/core`, of `react-navigation` in 1 to 4, or of `expo-router`. */
  readonly release: string;
  /** Starts a copy of the app on the real engine. Copies do not affect one another. */
  start(start?: Start): Session;
  /** Searches as `navsim fuzz` does, and writes no files. */
  fuzz(options?: FuzzOptions): Promise<FuzzResult>;
}

/** As `start` in a scenario, which it replaces. */
export interface Start {
  readonly flags?: Flags;
  readonly url?: string;
  /** Saved or partial state, or the path of a JSON file that holds it. */
  readonly state?: object | string;
}

export interface Session {
  /** Performs one step, and throws a NavsimError wherever a scenario would fail. */
  step(step: Step): StepResult;
  /** Such as `Main(FeedTab*(Feed > Post) | Account)`. */
  readonly shape: string;
  /** The innermost focused screen. Undefined while no navigator is rendered. */
  readonly focused: string | undefined;
  /** In an Expo Router app, what `usePathname` returns. */
  readonly pathname: string | undefined;
  /** The focused screen's params, or `{}`. */
  readonly params: Params;
  /** The same form in every version, with the same keys on every run. */
  readonly state: State | null;
  readonly flags: Flags;
  /** The labels that `tap` can reach now. */
  readonly buttons: readonly string[];
}

export interface StepResult {
  readonly outcome: Outcome;
  /** What happened and why. It is for people, and its wording may change. */
  readonly explanation: string;
  /** Such as `blur Home`, in order. */
  readonly events: readonly string[];
  /** The calls that effects and listeners made because of the step. Absent if there were none. */
  readonly effects?: readonly EffectCall[];
  /** What this version ignored in the step. It is for people. Absent if it ignored nothing. */
  readonly warnings?: readonly string[];
}

export interface EffectCall {
  /** The screen whose effect or listener made the call. */
  readonly screen: string;
  /** Such as `replace: Home`. */
  readonly step: string;
  readonly outcome: Outcome;
}

export interface State {
  readonly type: 'stack' | 'tabs' | 'drawer' | 'switch';
  readonly index: number;
  readonly routes: readonly Route[];
  readonly preloaded?: readonly Route[];
  /** The keys of the routes that back will visit, oldest first, where the router keeps them. */
  readonly history?: readonly string[];
  /** Whether a drawer is open. */
  readonly open?: boolean;
  /** Given to a navigator that has not mounted yet. */
  readonly partial?: boolean;
}

export interface Route {
  readonly key: string;
  readonly name: string;
  /** In an Expo Router app, the end of `name` that its layout knows it by. */
  readonly localName?: string;
  readonly params?: Params;
  readonly state?: State;
}

/** A step as a scenario file writes it. */
export type Step = BareVerb | (ActionFields & { readonly expect?: OneOrMore<Expectation> });

type OneOrMore<Item> = Item | readonly Item[];
type Each<Key extends string, Value> = { readonly [_ in Key]?: Value };

type BareVerb =
  | 'goBack'
  | 'pop'
  | 'popToTop'
  | 'dismiss'
  | 'back'
  | 'dismissAll'
  | 'openDrawer'
  | 'closeDrawer'
  | 'toggleDrawer'
  | 'hardwareBack'
  | 'resend'
  | 'restart';

interface Target {
  readonly name?: string;
  readonly params?: object;
  readonly merge?: boolean;
  readonly pop?: boolean;
  readonly key?: string;
  readonly action?: object;
  /** In an Expo Router app, in place of `name`. */
  readonly href?: string;
  readonly withAnchor?: boolean;
  readonly relativeToDirectory?: boolean;
  readonly dangerouslySingular?: boolean;
}

interface ActionFields
  extends
    Each<'navigate' | 'push' | 'replace' | 'popTo' | 'jumpTo' | 'preload', string | Target>,
    Each<'dismissTo' | 'prefetch', string | Target>,
    Each<Exclude<BareVerb, 'goBack' | 'pop' | 'dismiss'>, null>,
    Each<'setParams' | 'replaceParams' | 'pushParams' | 'reset' | 'resetRoot' | 'dispatch', object>,
    Each<'tap' | 'tabPress' | 'drawerItemPress' | 'openUrl' | 'from', string>,
    Each<'wait' | 'times', number> {
  readonly goBack?: { readonly key: string | null } | null;
  readonly pop?: number | null;
  readonly dismiss?: number | null;
  readonly set?: Flags;
  readonly batch?: readonly (BareVerb | ActionFields)[];
}

export interface Expectation
  extends
    Each<'focused' | 'shape' | 'path' | 'pathname', string>,
    Each<'params' | 'options' | 'state', object>,
    Each<'present' | 'absent' | 'mounted' | 'events' | 'violates', OneOrMore<string>> {
  readonly engines?: OneOrMore<number | string>;
  readonly atMost?: Readonly<Record<string, number>>;
  readonly canGoBack?: boolean;
  readonly file?: string | null;
  readonly outcome?: Outcome | 'any';
}

/** As the flags of `navsim fuzz`. */
export interface FuzzOptions {
  readonly seed?: number;
  readonly runs?: number;
  readonly steps?: number;
  readonly api?: boolean;
}

export interface FuzzResult {
  readonly seed: number;
  readonly actions: number;
  readonly findings: readonly Finding[];
  /** The screens that never had the focus. */
  readonly unreached: readonly string[];
  /** What `navsim fuzz` would print. Its wording may change. */
  readonly report: string;
}

export interface Finding {
  /** An invariant's id or a rule's name. */
  readonly invariant: string;
  readonly message: string;
  /** The shortest steps found. Given to `Session.step` in turn, the last one throws. */
  readonly steps: readonly Step[];
}

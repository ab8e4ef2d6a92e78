/** How core's React layer differs between the bundled releases, read from their source. */
export interface CoreTraits {
  /**
   * How a navigator knows that its `screen` or `state` param is new: by comparing with the last
   * render (`state` alone, or the whole params), or by marking each params object as consumed.
   * `cleared` compares the whole params too, and takes these out when the navigator stores a state.
   */
  readonly nestedParams: 'state-changed' | 'params-changed' | 'cleared' | 'consumed';
  /** With `cleared`: such a param is reason enough to store the state. */
  readonly storesToClearParams: boolean;
  /** Nested params stay in `routeParamList` for every action, not only for the first state. */
  readonly keepsNestedParams: boolean;
  readonly navigationKeys: boolean;
  /** An `initialRouteName` that names no screen throws. */
  readonly checksInitialRoute: boolean;
  /** A state computed while rendering is stored at once, rather than in a layout effect. */
  readonly storesWhileRendering: boolean;
  /** A navigator that mounts or unmounts schedules a render just below its parent. */
  readonly rerendersParent: boolean;
  /** In that layout effect, navigators still fall back on the state of their previous render. */
  readonly fallbackLags: boolean;
  /** If the state that a render computed is overwritten, navigation objects still answer with it. */
  readonly keepsOverwrittenState: boolean;
  /** Storing the same child state again leaves the parent's state object alone. */
  readonly skipsEqualChildState: boolean;
  /** A navigator that mounts without a change of state stores its own. */
  readonly storesOnMount: boolean;
  /** A navigator's state is cleared in a zero-delay timer after it unmounts, not at once. */
  readonly cleansUpInTimer: boolean;
  /** What an unmounted navigator does with a new state. */
  readonly afterUnmount: 'stores' | 'drops-once-cleaned' | 'keeps-privately';
  /** A render with the same unready state starts from the state of the previous render. */
  readonly resumesLastRender: boolean;
  /** A navigator that is an action's target has handled it, even if its router declines. */
  readonly targetAlwaysHandles: boolean;
  /** Every action is offered to mounted children, not only a targeted one. */
  readonly searchesChildren: boolean;
  /** `navigationInChildEnabled` and `navigateDeprecated` bring that search back. */
  readonly optInChildSearch: boolean;
  /** A partial result is rehydrated in the dispatch, rather than in the next render. */
  readonly rehydratesOnDispatch: boolean;
  /** Guards are asked inside routes that stay, too. */
  readonly guardsKeptRoutes: boolean;
  /** A navigator tracks its focused route even while it is in the background. */
  readonly tracksFocusInBackground: boolean;
  /** Focus events and the current options follow the rendered state, not the stored one. */
  readonly focusFromRender: boolean;
  /** Navigators register with their parents before any screen's effect runs, not in their own. */
  readonly registersEarly: boolean;
  /** Until a navigator's own effects have run, its router gets the options of the last render. */
  readonly optionsLag: boolean;
  /** `routeNamesChangeBehavior`. */
  readonly lastUnhandled: boolean;
  /** Calls render as transitions, after any change of the app's own state. */
  readonly transitions: boolean;
  /** `resetRoot` is aimed at the key in the new state, if it has one. */
  readonly resetRootTrustsKey: boolean;
  /** The ref throws when no navigator is mounted. */
  readonly refThrowsUnready: boolean;
}

const V5: CoreTraits = {
  nestedParams: 'state-changed',
  storesToClearParams: false,
  keepsNestedParams: true,
  navigationKeys: false,
  checksInitialRoute: false,
  storesWhileRendering: true,
  rerendersParent: false,
  fallbackLags: false,
  keepsOverwrittenState: false,
  skipsEqualChildState: false,
  storesOnMount: false,
  cleansUpInTimer: true,
  afterUnmount: 'stores',
  resumesLastRender: false,
  targetAlwaysHandles: true,
  searchesChildren: true,
  optInChildSearch: false,
  rehydratesOnDispatch: false,
  guardsKeptRoutes: false,
  tracksFocusInBackground: true,
  focusFromRender: false,
  registersEarly: false,
  optionsLag: true,
  lastUnhandled: false,
  transitions: false,
  resetRootTrustsKey: true,
  refThrowsUnready: true,
};

const V6: CoreTraits = {
  ...V5,
  nestedParams: 'params-changed',
  keepsNestedParams: false,
  navigationKeys: true,
  rerendersParent: true,
  afterUnmount: 'drops-once-cleaned',
  refThrowsUnready: false,
};

const V7: CoreTraits = {
  ...V6,
  nestedParams: 'consumed',
  checksInitialRoute: true,
  storesWhileRendering: false,
  rerendersParent: false,
  fallbackLags: true,
  keepsOverwrittenState: true,
  skipsEqualChildState: true,
  storesOnMount: true,
  cleansUpInTimer: false,
  targetAlwaysHandles: false,
  searchesChildren: false,
  optInChildSearch: true,
  rehydratesOnDispatch: true,
  guardsKeptRoutes: true,
  tracksFocusInBackground: false,
  optionsLag: false,
  lastUnhandled: true,
  resetRootTrustsKey: false,
};

const V8: CoreTraits = {
  ...V7,
  fallbackLags: false,
  keepsOverwrittenState: false,
  afterUnmount: 'keeps-privately',
  resumesLastRender: true,
  optInChildSearch: false,
  focusFromRender: true,
  registersEarly: true,
  transitions: true,
};

/** What some releases of 7 up to 7.14 do, and no bundled release. */
export const EARLY_7: Partial<CoreTraits> = { nestedParams: 'cleared', storesToClearParams: true };

/** From 7 on, nested params make a navigator's first state, and carry `merge` and `pop`. */
export function startsFromParams({ nestedParams }: CoreTraits): boolean {
  return nestedParams === 'cleared' || nestedParams === 'consumed';
}

export function coreTraits(major: number): CoreTraits {
  return [V5, V6, V7][major - 5] ?? V8;
}

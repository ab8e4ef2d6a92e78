import type { Call, Outcome } from '../../model/action.js';
import type { App } from '../../model/app.js';
import { attempt } from '../../model/attempt.js';
import type { Version } from '../../model/capabilities.js';
import type { Flags } from '../../model/condition.js';
import type { RawAction } from '../../model/action-result.js';
import { copyJson, type Params } from '../../model/json.js';
import type { Start } from '../../model/scenario.js';
import { focusPath, type LiveRoute, type LiveTree } from '../../model/tree.js';
import { Clock } from '../clock.js';
import type { Adapter, Recorder } from '../adapter.js';
import type { UserFunction } from '../user-module.js';
import { actionOf, argumentsOf, isDispatch, whyUnavailable } from './calls.js';
import { BACK, INIT, stateOf, type Route } from './library.js';
import { actionForUrl } from './links.js';
import { navigationObject, screenPathOf, type ScreenPath } from './navigation-object.js';
import { buildNavigator, type LegacySetup, type NavigatorNode } from './navigators.js';
import { Renderer } from './renderer.js';
import { RouterWatcher } from './router-watcher.js';
import { restoreState } from './saved-state.js';
import { Store, type Reducer } from './store.js';
import { readTree } from './tree.js';
import { tabPressAction } from './views.js';

export interface LegacyApp extends LegacySetup {
  readonly app: App;
  /** The app's routers and reducer, by path. Each call runs the module afresh. */
  readonly modules: ReadonlyMap<string, () => UserFunction>;
}

interface Running {
  readonly root: NavigatorNode;
  readonly watcher: RouterWatcher;
  readonly store: Store;
}

const CONTAINER: ScreenPath = [];
const MAX_RENDERS = 100;

/** Runs an app on the routers of 1 to 4. A caller is the path to its screen. */
export class LegacyAdapter implements Adapter<ScreenPath> {
  flags: Flags;
  /** Absent where the app has its own modules, whose closures a copy would share. */
  readonly fork?: (recorder: Recorder) => LegacyAdapter;
  private clock = new Clock();
  private keyCount = 0;
  private running: Running | undefined;
  private lastTree: LiveTree | undefined;
  private readonly renderer: Renderer;

  constructor(
    private readonly loaded: LegacyApp,
    private readonly start: Start,
    private readonly recorder: Recorder,
  ) {
    this.flags = start.flags ? { ...loaded.app.flags, ...start.flags } : loaded.app.flags;
    this.renderer = new Renderer(loaded, (event) => recorder.events.push(event));
    if (loaded.modules.size === 0) this.fork = (to) => this.copy(to);
  }

  get version(): Version {
    return this.loaded.library.release;
  }

  launch(): void {
    const { loaded, start } = this;
    this.activated(() => {
      const { root, store } = this.createRouters();
      store.dispatch(INIT);
      if (start.state) store.state = restoreState(copyJson(start.state), root, loaded.library);
    });
    const linkComesFirst = start.url !== undefined && loaded.traits.linkBeforeFirstFocus;
    if (linkComesFirst) {
      // With no saved state to wait for, the first screen is rendered while the link is read.
      this.app().store.actionEvents = [];
      if (!start.state) this.activated(() => this.renderOnce());
      this.openUrl(start.url);
    }
    this.emitInit();
    if (start.url !== undefined && !linkComesFirst) {
      this.openUrl(start.url);
      this.settle();
    }
  }

  restart(): void {
    const saved = JSON.stringify(this.app().store.state);
    this.renderer.unmountAll();
    this.clock.clearAll();
    // A restart forgets what the app's own modules remembered.
    const { store } = this.fork ? this.app() : this.activated(() => this.createRouters());
    store.state = stateOf(JSON.parse(saved ?? 'null'));
    if (!store.state) this.activated(() => store.dispatch(INIT));
    this.emitInit();
  }

  navigationOf(path: readonly LiveRoute[]): ScreenPath | undefined {
    return screenPathOf(this.renderer.mounted, path);
  }

  containerRef(): ScreenPath {
    return CONTAINER;
  }

  call(caller: ScreenPath, call: Call): Outcome {
    const { library } = this.loaded;
    let outcome: Outcome = 'unavailable';
    if (caller === CONTAINER || isDispatch(call)) {
      const action = actionOf(call, library);
      if (action) return this.dispatch(action);
    } else {
      const dispatch = (action: RawAction) => (outcome = this.dispatch(action)) === 'handled';
      const method = navigationObject(library.exports, caller, dispatch)?.[call.verb];
      if (typeof method === 'function') {
        outcome = 'handled';
        method(...argumentsOf(call));
        return outcome;
      }
    }
    this.recorder.detail = whyUnavailable(call, caller.at(-1)?.route.routeName, this.loaded);
    return outcome;
  }

  hardwareBack(): Outcome {
    const result = this.activated(() => this.app().store.dispatch(BACK, this.recorder.asked));
    const stays =
      result === 'absorbed' ? this.loaded.traits.containerKnowsNull : result === 'changed';
    return stays ? 'handled' : 'exited';
  }

  tabPress(path: readonly LiveRoute[]): Outcome {
    const tabs = stateOf((path.at(-2)?.state ?? this.tree())?.source);
    const tab = path.at(-1)?.source as Route | undefined;
    const action = tabs && tab && tabPressAction(tabs, tab, this.loaded);
    const outcome = action ? this.dispatch(action) : 'handled';
    // The focused tab may hold tabs, which have nothing to pop. The press is still no mistake.
    return tab === tabs?.routes[tabs.index] ? 'handled' : outcome;
  }

  openUrl(url: string): Outcome {
    const { app, library } = this.loaded;
    const prefixes = app.linking?.prefixes ?? [];
    const action = actionForUrl(url, prefixes, this.app().root.router, library.exports);
    if (action) return this.dispatch(action);
    this.recorder.detail = `No screen's path matches ${url}.`;
    return 'unhandled';
  }

  setFlags(flags: Flags): void {
    this.flags = flags;
  }

  advance(milliseconds: number): void {
    this.activated(() => this.clock.advance(milliseconds, () => this.renderAll()));
  }

  settle(): void {
    this.activated(() => this.clock.settle(() => this.renderAll()));
  }

  tree(): LiveTree | undefined {
    const state = this.running?.store.state;
    this.lastTree = state ? readTree(this.running?.root, state, this.lastTree) : undefined;
    return this.lastTree;
  }

  rawState(): unknown {
    return this.running?.store.state;
  }

  /** These versions have no `canGoBack`, so this tries a back action and discards the result. */
  canGoBack(): boolean {
    const { root, store } = this.running ?? {};
    if (!root || !store?.state) return false;
    const { keyCount } = this;
    const next = this.activated(() =>
      attempt(() => root.router.getStateForAction(BACK, store.state)),
    );
    this.keyCount = keyCount;
    return Boolean(next) && next !== store.state;
  }

  path(): string | undefined {
    const state = this.running?.store.state;
    if (!state) return undefined;
    // A router may throw on a broken state.
    return attempt(() => this.app().root.router.getPathAndParamsForState(state).path);
  }

  options(): Params {
    const path = focusPath(this.tree());
    const navigator = (path.at(-2)?.state ?? this.tree())?.definition;
    return { ...navigator?.screenOptions, ...path.at(-1)?.screen?.options };
  }

  close(): void {
    this.clock.clearAll();
  }

  private createRouters(): Running {
    const { app, library, traits, modules } = this.loaded;
    const [definition] = app.navigators;
    if (!definition) throw new Error('The app has no navigator.');
    const own = new Map([...modules].map(([path, instantiate]) => [path, instantiate()]));
    const reducer = app.reducer && (own.get(app.reducer.path) as Reducer);
    const watcher = new RouterWatcher();
    const root = buildNavigator(definition, { library, traits, customRouters: own }, watcher);
    this.running = { root, watcher, store: new Store(root.router, watcher, { reducer, traits }) };
    return this.running;
  }

  private copy(recorder: Recorder): LegacyAdapter {
    const copy = new LegacyAdapter(this.loaded, this.start, recorder);
    copy.flags = this.flags;
    copy.clock = this.clock.fork();
    copy.keyCount = this.keyCount;
    copy.lastTree = this.lastTree;
    copy.renderer.continueFrom(this.renderer);
    if (this.running) {
      const { root, watcher, store } = this.running;
      const ownStore = new Store(root.router, watcher, this.loaded, store.state);
      copy.running = { root, watcher, store: ownStore };
    }
    return copy;
  }

  private app(): Running {
    if (!this.running) throw new Error('The app did not start.');
    return this.running;
  }

  /** Sessions share the library, so each puts its own clock and key counter in place. */
  private activated<T>(work: () => T): T {
    const { keys } = this.loaded.library;
    this.clock.activate();
    keys.count = this.keyCount;
    try {
      return work();
    } finally {
      this.keyCount = keys.count;
    }
  }

  private dispatch(action: RawAction): Outcome {
    const result = this.activated(() => this.app().store.dispatch(action, this.recorder.asked));
    return result === 'ignored' ? 'unhandled' : 'handled';
  }

  private emitInit(): void {
    const { store } = this.app();
    const state = store.state ?? undefined;
    store.actionEvents = [{ type: 'action', action: INIT, state, lastState: null }];
    this.settle();
  }

  private renderAll(): void {
    for (let renders = 0; this.needsRender(); renders++) {
      if (renders === MAX_RENDERS) throw new Error('The views keep dispatching actions.');
      this.renderOnce();
    }
  }

  private needsRender(): boolean {
    const store = this.running?.store;
    if (!store) return false;
    return store.actionEvents.length > 0 || (!store.state && this.renderer.mounted !== undefined);
  }

  private renderOnce(): void {
    const { root, store } = this.app();
    const events = store.actionEvents.splice(0);
    if (!store.state) {
      this.renderer.unmountAll();
      throw new Error('The reducer returned null, so the navigator has no state to render.');
    }
    for (const { action, endsTransition } of this.renderer.render(root, store.state, events)) {
      store.dispatch(action, endsTransition ? undefined : this.recorder.asked);
    }
  }
}

import type { Call, Outcome } from '../../model/action.js';
import type { Version } from '../../model/capabilities.js';
import type { Flags } from '../../model/condition.js';
import { copyJson, type Params } from '../../model/json.js';
import { messageOf } from '../../model/problem.js';
import type { Start } from '../../model/scenario.js';
import type { LiveRoute, LiveTree } from '../../model/tree.js';
import type { Adapter, Recorder } from '../adapter.js';
import type { AppSetup } from './app-setup.js';
import { pressBack } from './back-button.js';
import { argumentsOf } from './call-arguments.js';
import type { Container, ContainerFactory, NavigatorView } from './container.js';
import { KeySource } from './keys.js';
import { followLink, tryParseLink, whyNotShown, type ParsedLink } from './links.js';
import { pressDrawerItem, pressTab, type PressResult } from './presses.js';
import { TreeReader } from './read-tree.js';
import { SessionContext } from './session-context.js';
import type { RawRoute, RawState } from './types.js';

const REF = Symbol('container ref');

const OVERRIDDEN: ParsedLink = { ignoredBecause: 'The saved state overrides the link.' };

type Caller<Navigation> = Navigation | typeof REF;

/** The life of a container of 5 to 8: launches, renders, crashes and restarts, and each call's outcome. */
export class ModernAdapter<Navigation> implements Adapter<Caller<Navigation>> {
  flags: Flags;
  private readonly context: SessionContext;
  private readonly keys: KeySource;
  private readonly reader: TreeReader;
  private container: Container<Navigation> | undefined;
  /** What a render threw. The app is gone until it restarts. */
  private crash: string | undefined;
  private state: RawState | undefined;
  private liveTree: LiveTree | undefined;
  private isRead = false;
  /** Whether the app was given a saved state. */
  private isRestored: boolean;

  constructor(
    protected readonly setup: AppSetup,
    protected readonly createContainer: ContainerFactory<Navigation>,
    protected readonly start: Start | undefined,
    private readonly recorder: Recorder,
    original?: ModernAdapter<Navigation>,
  ) {
    const { flags } = setup.app;
    this.flags = original?.flags ?? (start?.flags ? { ...flags, ...start.flags } : flags);
    this.context = original?.context.fork(recorder) ?? new SessionContext(setup, recorder);
    this.keys = original?.keys.fork() ?? KeySource.after(start?.state);
    this.reader = original?.reader.fork() ?? new TreeReader(setup);
    this.container = original?.container?.fork?.(this.context);
    this.crash = original?.crash;
    this.state = original?.state;
    this.isRestored = original?.isRestored ?? start?.state !== undefined;
  }

  get version(): Version {
    return this.setup.engine;
  }

  get defersDispatch(): boolean {
    return this.setup.defersDispatch;
  }

  get blockedBy(): string | undefined {
    return this.crash === undefined ? this.context.blocked?.name : undefined;
  }

  launch(): void {
    this.enter();
    const { core, linkingConfig } = this.setup;
    const { state, url } = this.start ?? {};
    try {
      if (linkingConfig) core.validatePathConfig?.(linkingConfig);
    } catch (error) {
      this.crash = messageOf(error);
      throw error;
    }
    let link: ParsedLink | undefined;
    if (url !== undefined) link = state ? OVERRIDDEN : tryParseLink(this.setup, url);
    this.mount(link?.state ?? (copyJson(state) as RawState | undefined));
    if (link) this.recorder.detail = whyNotShown(link, this.tree());
  }

  restart(): void {
    const saved = JSON.stringify(this.rawState()) as string | undefined;
    this.close();
    this.isRestored = saved !== undefined;
    this.mount(saved === undefined ? undefined : (JSON.parse(saved) as RawState));
  }

  close(): void {
    this.enter();
    if (this.crash === undefined) this.container?.unmount();
    this.container = undefined;
  }

  settle(): void {
    this.enter();
    if (this.crash === undefined) this.context.clock.settle(this.render);
  }

  advance(milliseconds: number): void {
    this.running();
    this.context.clock.advance(milliseconds, this.render);
    if (!this.setup.pausesScreens || milliseconds === 0) return;
    // Screens read the clock when they render, and those whose time has come pause.
    this.setFlags({ ...this.flags });
    this.settle();
  }

  setFlags(flags: Flags): void {
    this.running().setFlags(flags);
    this.flags = flags;
  }

  navigationOf(path: readonly LiveRoute[]): Navigation | undefined {
    return this.crash === undefined ? this.container?.navigationOf(path) : undefined;
  }

  detachedTreeOf(path: readonly LiveRoute[]): LiveTree | undefined {
    const view = this.container?.viewOf(path);
    return (
      view && new TreeReader(this.setup).read(view.state, this.flags, [view.config.definition])
    );
  }

  containerRef(): typeof REF {
    return REF;
  }

  call(caller: Caller<Navigation>, call: Call): Outcome {
    // Only the container has resetRoot, so there is no other object that the step could mean.
    const navigation = caller === REF || call.verb === 'resetRoot' ? undefined : caller;
    const args = argumentsOf(call, this.setup.traits);
    if (this.running().invoke(navigation, call.verb, args)) return this.outcome();
    const owner = navigation === undefined ? 'The container ref' : 'The navigation object';
    return this.because('unavailable', `${owner} has no ${call.verb} method.`);
  }

  hardwareBack(): Outcome {
    const tree = this.tree();
    // A container that has to wait for the first URL renders its navigators later.
    const hasWaited = this.setup.app.linking !== undefined && !this.isRestored;
    return pressBack(this.running(), tree, this.context, hasWaited) ? this.outcome() : 'exited';
  }

  tabPress(path: readonly LiveRoute[]): Outcome {
    return this.press(path, (tabs, route) =>
      pressTab(tabs, route, this.container?.viewOf(path), this.context),
    );
  }

  drawerItemPress(path: readonly LiveRoute[]): Outcome {
    return this.press(path, (drawer, route) => pressDrawerItem(drawer, route, this.context));
  }

  resend(): Outcome {
    const { navigation, action } = this.context.blocked ?? {};
    this.context.blocked = undefined;
    this.running().invoke(navigation as Navigation, 'dispatch', [action]);
    return this.outcome();
  }

  openUrl(url: string): Outcome {
    const ignoredBecause = followLink(this.setup, this.running(), url);
    return ignoredBecause ? this.because('unhandled', ignoredBecause) : this.outcome();
  }

  rawState(): RawState | undefined {
    this.tree();
    return this.state;
  }

  tree(): LiveTree | undefined {
    if (this.isRead) return this.liveTree;
    try {
      if (this.container) this.state = this.container.getRootState();
    } catch {
      // A faulty router's state can be too broken to read. The step has thrown already.
    }
    this.isRead = true;
    return (this.liveTree = this.reader.read(this.state, this.flags));
  }

  canGoBack(): boolean {
    return this.query((container) => container.canGoBack()) ?? false;
  }

  path(): string | undefined {
    const { core, linkingConfig } = this.setup;
    const state = this.rawState();
    return state && this.query(() => core.getPathFromState(state, linkingConfig));
  }

  options(): Params {
    return this.query((container) => container.getCurrentOptions()) ?? {};
  }

  private mount(initialState: RawState | undefined): void {
    this.crash = undefined;
    this.state = undefined;
    this.context.reset();
    this.container = this.createContainer(this.context, this.flags, initialState);
    this.settle();
  }

  private readonly render = (): void => {
    const { flags } = this;
    try {
      this.container?.render();
    } catch (error) {
      // The state is the one from before the render, so the flags that effects set go too.
      this.flags = flags;
      this.isRead = false;
      this.crash = messageOf(error);
      throw error;
    }
  };

  private enter(): void {
    this.context.clock.activate();
    this.keys.activate();
    this.isRead = false;
  }

  /** Begins an operation that may dispatch. */
  private running(): Container<Navigation> {
    if (this.crash !== undefined) throw new Error(`The app has crashed: ${this.crash}`);
    if (!this.container) throw new Error('The app is closed.');
    this.enter();
    this.context.clearOutcome();
    return this.container;
  }

  /** Reads from the container between steps. Undefined if a router or parser throws. */
  private query<T>(ask: (container: Container<Navigation>) => T): T | undefined {
    const { container } = this;
    if (!container || this.crash !== undefined) return undefined;
    this.context.clock.activate();
    this.keys.activate();
    try {
      return this.context.quietly(() => ask(container));
    } catch {
      return undefined;
    }
  }

  private press(
    path: readonly LiveRoute[],
    press: (view: NavigatorView, route: RawRoute) => PressResult,
  ): Outcome {
    const view = this.running().viewOf(path.slice(0, -1));
    const route = view?.state.routes.find(({ key }) => key === path.at(-1)?.key);
    if (!view || !route) return this.because('unavailable', 'That item has gone.');
    const result = press(view, route);
    if (result === 'dispatched') return this.outcome();
    if (result === 'nothing') return 'handled';
    return this.because('prevented', `A listener of ${route.name} prevented the press.`);
  }

  private outcome(): Outcome {
    const { unhandled } = this.context;
    const prevented = this.context.whyPrevented();
    if (prevented !== undefined) return this.because('prevented', prevented);
    // Early releases of 5 report nothing, so the routers' answers count too.
    const taken = this.recorder.asked.some(
      ({ after, action, before }) => after || action.target === (before as RawState).key,
    );
    return taken && !unhandled ? 'handled' : 'unhandled';
  }

  private because(outcome: Outcome, detail: string): Outcome {
    this.recorder.detail = detail;
    return outcome;
  }
}

export class ForkableAdapter<Navigation> extends ModernAdapter<Navigation> {
  fork(recorder: Recorder): ModernAdapter<Navigation> {
    return new ForkableAdapter(this.setup, this.createContainer, this.start, recorder, this);
  }
}

import type { Call, Outcome } from '../../model/action.js';
import type { Flags } from '../../model/condition.js';
import { copyJson, type Params } from '../../model/json.js';
import { messageOf } from '../../model/problem.js';
import type { Start } from '../../model/scenario.js';
import { focusPath, type LiveRoute, type LiveTree } from '../../model/tree.js';
import type { Adapter, Recorder } from '../adapter.js';
import type { AppSetup } from './app-setup.js';
import { argumentsOf } from './call-arguments.js';
import type { Container, ContainerFactory, NavigatorView } from './container.js';
import { KeySource } from './keys.js';
import { parseLink } from './links.js';
import { TreeReader } from './read-tree.js';
import { SessionContext } from './session-context.js';
import type { RawState } from './types.js';
import { pressTab, restoreDrawer } from './views.js';

const REF = Symbol('container ref');

type Caller<Navigation> = Navigation | typeof REF;

/** Models the platform around a container of 5 to 8: back button, tab bar, links and restarts. */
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
  }

  get defersDispatch(): boolean {
    return this.setup.defersDispatch;
  }

  launch(): void {
    this.enter();
    const { core, linkingConfig } = this.setup;
    let initialState = copyJson(this.start?.state) as RawState | undefined;
    try {
      if (linkingConfig) core.validatePathConfig?.(linkingConfig);
      if (!initialState && this.start?.url !== undefined) {
        const link = parseLink(this.setup, this.start.url);
        initialState = link.state;
        if (!link.state) this.recorder.detail = link.ignoredBecause;
      }
    } catch (error) {
      this.crash = messageOf(error);
      throw error;
    }
    this.mount(initialState);
  }

  restart(): void {
    const saved = JSON.stringify(this.rawState()) as string | undefined;
    this.close();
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
  }

  setFlags(flags: Flags): void {
    this.running().setFlags(flags);
    this.flags = flags;
  }

  navigationOf(path: readonly LiveRoute[]): Navigation | undefined {
    return this.crash === undefined ? this.container?.navigationOf(path) : undefined;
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
    const views = this.focusedDrawers();
    const container = this.running();
    if (restoreDrawer(views, this.setup.traits)) return this.outcome();
    if (!this.quietly(() => container.canGoBack())) return 'exited';
    container.invoke(undefined, 'goBack', []);
    return this.outcome();
  }

  tabPress(path: readonly LiveRoute[]): Outcome {
    const container = this.running();
    const tabs = container.viewOf(path.slice(0, -1));
    const route = tabs?.state.routes.find(({ key }) => key === path.at(-1)?.key);
    if (!tabs || !route) return this.because('unavailable', 'That tab has gone.');
    const dispatched = pressTab(tabs, route, container.viewOf(path), this.setup);
    return dispatched ? this.outcome() : 'handled';
  }

  openUrl(url: string): Outcome {
    const { core, traits, linkingConfig } = this.setup;
    const container = this.running();
    const root = container.getRootState();
    const link = parseLink(this.setup, url, root);
    if (!link.state) return this.because('unhandled', link.ignoredBecause);
    const unknown = link.state.routes.find(({ name }) => !root?.routeNames.includes(name));
    if (unknown && traits.checksLinkAtRoot) {
      return this.because('unhandled', `The link leads to ${unknown.name}, which root lacks.`);
    }
    const action = core.getActionFromState(link.state, linkingConfig);
    const target = traits.checksLinkAtRoot ? undefined : { target: root?.key };
    if (action) container.invoke(undefined, 'dispatch', [{ ...target, ...action }]);
    else container.invoke(undefined, 'resetRoot', [link.state]);
    return this.outcome();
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
    try {
      this.container?.render();
    } catch (error) {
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
    this.context.unhandled = false;
    this.context.preventedBy = undefined;
    return this.container;
  }

  /** Reads from the container between steps. Undefined if a router or parser throws. */
  private query<T>(ask: (container: Container<Navigation>) => T): T | undefined {
    const { container } = this;
    if (!container || this.crash !== undefined) return undefined;
    this.context.clock.activate();
    this.keys.activate();
    try {
      return this.quietly(() => ask(container));
    } catch {
      return undefined;
    }
  }

  private quietly<T>(run: () => T): T {
    this.context.muted = true;
    try {
      return run();
    } finally {
      this.context.muted = false;
    }
  }

  private focusedDrawers(): NavigatorView[] {
    const tree = this.tree();
    const path = focusPath(tree);
    const views: NavigatorView[] = [];
    for (let depth = 0; depth < path.length && this.crash === undefined; depth++) {
      if ((depth === 0 ? tree : path[depth - 1]?.state)?.type !== 'drawer') continue;
      const view = this.container?.viewOf(path.slice(0, depth));
      if (view) views.push(view);
    }
    return views;
  }

  private outcome(): Outcome {
    const { unhandled, preventedBy } = this.context;
    if (preventedBy !== undefined) {
      return this.because('prevented', `${preventedBy} blocked its removal.`);
    }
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

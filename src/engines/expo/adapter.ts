/* Mounts the published ExpoRoot, and plays the device around it: back button, presses and links. */
import { hrefGivenTo, type Call, type Outcome } from '../../model/action.js';
import type { RawAction, ScreenEvent } from '../../model/action-result.js';
import type { ButtonStep } from '../../model/app.js';
import { attempt } from '../../model/attempt.js';
import type { Version } from '../../model/capabilities.js';
import { withLocation, type Flags } from '../../model/condition.js';
import { recordOf, type Params } from '../../model/json.js';
import { messageOf } from '../../model/problem.js';
import type { Start } from '../../model/scenario.js';
import type { HrefMatch } from '../../model/session.js';
import { focusPath, type LiveRoute, type LiveTree } from '../../model/tree.js';
import { NEVER_SETTLES } from '../adapter.js';
import type { Adapter, Recorder, ScreenEffects, ScreenRef } from '../adapter.js';
import { Clock } from '../clock.js';
import { KeySource } from '../modern/keys.js';
import type { RawState } from '../modern/types.js';
import type { Navigation } from '../react/bindings.js';
import { actionTypeOf, argumentsFor, conclude, isRouterCall, PendingCalls } from './calls.js';
import type { PendingCall } from './calls.js';
import { matchHref, protectedRouteOf, withScheme } from './hrefs.js';
import type { Instance } from './instances.js';
import { containerOf, containerRefOf, routeInfoOf } from './location.js';
import { pressItem } from './presses.js';
import { MountedRoot } from './root.js';
import { ROOT_KEY, type MountedFile, type RunningApp } from './route-files.js';

const DEFAULT_SCHEME = 'myapp';
/** One Redirect that fires more often than this in a step is in a cycle. */
const MAX_FIRINGS = 16;
/** What the router logs in place of throwing, when it gives up on a call. */
const GAVE_UP = /^(Could not generate a valid navigation state|An error occurred when trying)/;

/** The action that a screen's `preventRemove` last stopped. */
export interface Blocked {
  readonly key: string;
  readonly name: string;
  readonly action: RawAction;
}

export class ExpoAdapter implements Adapter<Navigation>, RunningApp {
  flags: Flags;
  readonly mounted = new Map<string, MountedFile>();
  /** Files keep this from one render to the next, while the recorder may change. */
  readonly effects: ScreenEffects<Navigation> = {
    run: (run) => this.recorder.effects?.run(run) ?? false,
    cleanUp: (key, effect) => this.recorder.effects?.cleanUp(key, effect),
  };
  private readonly clock = new Clock();
  private readonly pending = new PendingCalls();
  protected readonly root: MountedRoot;
  protected blocked: Blocked | undefined;
  /** Set while a Redirect's own call is being recorded. */
  private redirect: ButtonStep | undefined;
  /** The Redirects that have fired since the render began. */
  private fired: ButtonStep[] = [];
  private state: RawState | undefined;
  private isRead = false;
  private isRendering = false;

  constructor(
    readonly version: Version,
    protected readonly instance: Instance,
    private readonly start: Start | undefined,
    public recorder: Recorder,
    private readonly keys = new KeySource(),
  ) {
    this.root = new MountedRoot(instance.library);
    this.flags = this.located({ ...instance.app.flags, ...start?.flags });
  }

  get blockedBy(): string | undefined {
    const { blocked } = this;
    return blocked && this.root.isRunning && this.mounted.has(blocked.key)
      ? blocked.name
      : undefined;
  }

  launch(): void {
    const { device, reports } = this.instance.library;
    const url = this.start?.url;
    device.scheme = this.instance.app.scheme ?? DEFAULT_SCHEME;
    device.initialUrl = url === undefined ? null : withScheme(url, device.scheme);
    device.onExternalUrl = (external) =>
      conclude(this.pending.last, 'handled', `${external} opens outside the app.`);
    reports.onUnhandledAction = (action) => conclude(this.pending.causeOf(action), 'unhandled');
    reports.onWarning = (text) =>
      void (GAVE_UP.test(text) && conclude(this.pending.last, 'unhandled', text));
    this.setFlags(this.flags);
    this.settle();
  }

  restart(): void {
    throw new Error('Expo Router does not restore its state.');
  }

  close(): void {
    if (this.root.isClosed) return;
    this.rawState();
    this.activate();
    const isReusable = this.root.isRunning;
    this.root.close();
    if (isReusable) this.instance.release();
  }

  settle(): void {
    this.advance(0);
  }

  advance(milliseconds: number): void {
    if (!this.root.isRunning) return;
    this.activate();
    try {
      this.fired = [];
      this.isRendering = true;
      this.isRead = false;
      this.clock.advance(milliseconds, () => this.root.flush());
    } finally {
      this.isRendering = false;
    }
    for (const call of this.pending.take()) this.explainGuard(call);
  }

  setFlags(flags: Flags): void {
    this.enter();
    this.flags = this.located(flags);
    this.root.render(this.instance.render(this, this.flags));
  }

  navigationOf(path: readonly LiveRoute[]): Navigation | undefined {
    return this.root.isRunning ? this.fileAt(path)?.navigation : undefined;
  }

  containerRef(): Navigation {
    return containerRefOf(this.instance.library) as unknown as Navigation;
  }

  call(navigation: Navigation, call: Call): Outcome {
    this.enter();
    const isRouters = isRouterCall(call);
    const ref = call.verb === 'resetRoot' || navigation === this.containerRef();
    const { library } = this.instance;
    const owner = isRouters ? library.expo.router : ref ? containerOf(library) : navigation;
    const method = owner?.[call.verb];
    if (typeof method !== 'function') {
      const name = isRouters ? 'router' : ref ? 'container ref' : 'navigation object';
      return this.unavailable(`The ${name} has no ${call.verb} method.`);
    }
    return this.tracked({ type: actionTypeOf(call), href: hrefGivenTo(call) }, () => {
      if (call !== this.redirect) method(...argumentsFor(call));
    });
  }

  hardwareBack(): Outcome {
    this.enter();
    const listeners = [...this.instance.library.device.backListeners].reverse();
    return this.tracked({ type: 'GO_BACK' }, () =>
      listeners.some((one) => one()) ? undefined : 'exited',
    );
  }

  tabPress(path: readonly LiveRoute[]): Outcome {
    this.enter();
    const [level, route] = [path.at(-2)?.state ?? this.tree(), path.at(-1)];
    const items = this.fileAt(path.slice(0, -1))?.items;
    return this.tracked({ type: 'NAVIGATE' }, () => {
      const outcome = level && route && pressItem(items, level, route, this.instance.library);
      if (outcome) return outcome === 'handled' ? undefined : outcome;
      return this.unavailable(`The layout shows no item for ${route?.name}.`);
    });
  }

  drawerItemPress(path: readonly LiveRoute[]): Outcome {
    return this.tabPress(path);
  }

  resend(): Outcome {
    this.enter();
    const screen = this.blocked && this.mounted.get(this.blocked.key);
    if (!this.blocked || !screen) return 'unavailable';
    const { action } = this.blocked;
    const dispatch = screen.navigation.dispatch as (action: RawAction) => void;
    return this.tracked({ type: action.type }, () => void dispatch(action));
  }

  openUrl(given: string): Outcome {
    this.enter();
    const { scheme, urlListeners } = this.instance.library.device;
    const url = withScheme(given, scheme);
    return this.tracked({ type: 'NAVIGATE', href: url.replace(/^[\w+.-]+:\/\/\/?/, '/') }, () => {
      for (const listener of [...urlListeners]) listener({ url });
    });
  }

  rawState(): RawState | undefined {
    if (!this.isRead && this.root.isRunning) {
      this.activate();
      this.state = containerOf(this.instance.library)?.getRootState();
      this.isRead = !this.isRendering;
    }
    return this.state;
  }

  tree(): LiveTree | undefined {
    return this.instance.reader.read(this.rawState());
  }

  canGoBack(): boolean {
    return this.query(() => containerOf(this.instance.library)?.canGoBack()) ?? false;
  }

  path(): string | undefined {
    return this.routeInfo()?.unstable_globalHref;
  }

  pathname(): string | undefined {
    return this.routeInfo()?.pathname;
  }

  match(href: string, options = {}): HrefMatch | undefined {
    return this.query(() => matchHref(this.instance, this.rawState(), href, options));
  }

  options(): Params {
    return recordOf(this.query(() => containerOf(this.instance.library)?.getCurrentOptions?.()));
  }

  emit(type: ScreenEvent['type'], { name, key }: ScreenRef<Navigation>): void {
    if (this.root.isRunning) this.recorder.events.push({ type, screen: name, key });
  }

  onRedirect(step: ButtonStep, screen: ScreenRef<Navigation>): void {
    this.redirect = step;
    try {
      this.fired.push(step);
      if (this.fired.filter((one) => one === step).length > MAX_FIRINGS)
        throw new Error(NEVER_SETTLES);
      this.effects.run({ screen, hook: 'Redirect', steps: [step] });
    } catch (error) {
      // Redirect catches what is thrown here, and makes no call.
      this.root.fail(error);
      throw error;
    } finally {
      this.redirect = undefined;
    }
  }

  onPrevented(action: RawAction, screen: ScreenRef<Navigation>): void {
    this.emit('beforeRemove', screen);
    this.blocked = { key: screen.key, name: screen.name, action };
    conclude(this.pending.last, 'prevented', `${screen.name} blocked its removal.`);
  }

  /** Some SDKs call an href that Protected keeps out unhandled, and others drop it in silence. */
  private explainGuard(call: PendingCall): void {
    const { href } = call;
    if (href === undefined) return;
    const kept = this.query(() =>
      protectedRouteOf(this.instance, this.rawState(), href, this.flags),
    );
    if (!kept || focusPath(this.tree()).some(({ screen }) => screen === kept.screen)) return;
    conclude(call, 'prevented', `Protected keeps ${kept.name} out of its navigator.`);
  }

  /** Runs a call whose outcome the next render may change. */
  private tracked(call: PendingCall, run: () => unknown): Outcome {
    const before = this.tree();
    this.isRead = false;
    this.pending.add(call);
    const outcome = (run() as Outcome | undefined) ?? call.outcome ?? 'handled';
    this.recorder.detail ??= call.detail;
    this.recorder.onRecord = (record) => (call.record = Object.assign(record, { before }));
    return outcome;
  }

  private fileAt(path: readonly LiveRoute[]): MountedFile | undefined {
    const route = path.at(-1);
    return this.mounted.get(route?.localName === undefined ? ROOT_KEY : route.key);
  }

  routeInfo() {
    return this.query(() => routeInfoOf(this.instance.library, this.rawState()));
  }

  private located(flags: Flags): Flags {
    return withLocation(flags, () => this.routeInfo());
  }

  /** A question to which an app that has stopped, or a router that throws, gives no answer. */
  private query<Answer>(ask: () => Answer): Answer | undefined {
    if (!this.root.isRunning) return undefined;
    this.activate();
    return attempt(ask);
  }

  private activate(): void {
    this.clock.activate();
    this.keys.activate();
  }

  /** Begins an operation that may change the state. */
  protected enter(): void {
    if (this.root.isClosed) throw new Error('The app is closed.');
    if (this.root.crash)
      throw new Error(`The app has crashed: ${messageOf(this.root.crash.error)}`);
    this.activate();
  }

  private unavailable(detail: string): Outcome {
    this.recorder.detail = detail;
    return 'unavailable';
  }
}

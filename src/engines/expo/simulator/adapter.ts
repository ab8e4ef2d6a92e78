/*
 * Expo Router for the searches. A session is only a snapshot, so it forks in constant time. To take
 * a step, the one mounted app is reset to that snapshot, which costs far less than a replay. From
 * SDK 58 most steps need no render at all, and go through the published reducer alone.
 */
import type { Call, Outcome } from '../../../model/action.js';
import type { Version } from '../../../model/capabilities.js';
import { withLocation, type Flags } from '../../../model/condition.js';
import type { Start } from '../../../model/scenario.js';
import type { LiveRoute } from '../../../model/tree.js';
import type { Adapter, Recorder } from '../../adapter.js';
import type { Navigation } from '../../react/bindings.js';
import { keyOfNavigation, ROOT_KEY } from '../route-files.js';
import type { Input } from './reducer-steps.js';
import type { RestorableAdapter, Snapshot } from './restorable.js';
import type { SharedApp } from './shared-app.js';

/** Stands for a screen's navigation object, which a reset may replace. No key is the container. */
class Handle {
  found: Navigation | undefined;
  constructor(readonly key?: string) {}
}

type Operation = (app: RestorableAdapter) => Outcome;

export class SimulatedAdapter implements Adapter<Handle | Navigation> {
  readonly version: Version;
  /** Set in the middle of a step that renders, and for good once the app has crashed. */
  private app: RestorableAdapter | undefined;
  /** The step's first call, if the reducer took it. A second call needs both to be queued. */
  private reduced: { readonly from: Snapshot; readonly operation: Operation } | undefined;
  private located: { readonly from: Flags; readonly flags: Flags } | undefined;

  constructor(
    private readonly shared: SharedApp,
    private readonly recorder: Recorder,
    private readonly start: Start | undefined,
    private snapshot: Snapshot = { state: undefined, flags: {}, mounted: new Set() },
  ) {
    this.version = shared.version;
  }

  get flags(): Flags {
    const from = (this.app ?? this.snapshot).flags;
    if (this.located?.from !== from) {
      this.located = { from, flags: withLocation(from, () => this.view().routeInfo()) };
    }
    return this.located.flags;
  }

  get blockedBy(): string | undefined {
    const { blocked, mounted } = this.snapshot;
    return blocked && mounted.has(blocked.key) ? blocked.name : undefined;
  }

  launch(): void {
    const app = (this.app = this.shared.replace(this.start, this.recorder));
    this.rendering(() => app.launch());
  }

  fork(recorder: Recorder): SimulatedAdapter {
    const copy = new SimulatedAdapter(this.shared, recorder, this.start, this.snapshot);
    copy.app = this.app;
    return copy;
  }

  close(): void {}

  restart(): void {
    this.change().restart();
  }

  settle(): void {
    this.reduced = undefined;
    if (this.app) this.rendering(() => this.app?.settle());
  }

  /** The mounted app is wanted for the effects whose time may have come. */
  advance(milliseconds: number): void {
    const app = this.change();
    this.rendering(() => app.advance(milliseconds));
  }

  setFlags(flags: Flags): void {
    this.change().setFlags(flags);
  }

  navigationOf(path: readonly LiveRoute[]): Handle | undefined {
    const route = path.at(-1);
    const key = route?.localName === undefined ? ROOT_KEY : route.key;
    return (this.app ?? this.snapshot).mounted.has(key) ? new Handle(key) : undefined;
  }

  containerRef(): Handle {
    return new Handle();
  }

  call(navigation: Handle | Navigation, call: Call): Outcome {
    return this.perform({ call }, (app) => app.call(currentOf(navigation, app), call));
  }

  hardwareBack(): Outcome {
    return this.perform({ isBack: true }, (app) => app.hardwareBack());
  }

  tabPress(path: readonly LiveRoute[]): Outcome {
    return this.perform({ pressed: path }, (app) => app.tabPress(path));
  }

  drawerItemPress(path: readonly LiveRoute[]): Outcome {
    return this.change().drawerItemPress(path);
  }

  resend(): Outcome {
    return this.change().resend();
  }

  openUrl(url: string): Outcome {
    return this.perform({ url }, (app) => app.openUrl(url));
  }

  rawState() {
    return this.app ? this.app.rawState() : this.snapshot.state;
  }

  tree() {
    return this.shared.reader.read(this.rawState());
  }

  canGoBack(): boolean {
    return this.view().canGoBack();
  }

  path() {
    return this.view().path();
  }

  pathname() {
    return this.view().pathname();
  }

  match(href: string, options?: object) {
    return this.view().match(href, options);
  }

  options() {
    return this.view().options();
  }

  private perform(input: Input, operation: Operation): Outcome {
    const { snapshot: from, recorder } = this;
    const step = this.app || this.reduced ? undefined : this.shared.reducer?.step(from, input);
    if (!step) return operation(this.change());
    const before = this.tree();
    this.reduced = { from, operation };
    this.snapshot = step.snapshot;
    recorder.events.push(...step.events);
    recorder.onRecord = (record) => (record.before = before);
    return step.outcome;
  }

  private view(): RestorableAdapter {
    return this.app ?? this.shared.at(this.snapshot);
  }

  private change(): RestorableAdapter {
    if (this.app) return this.app;
    const { reduced, shared, recorder } = this;
    const app = (this.app = shared.at(reduced?.from ?? this.snapshot));
    shared.leave();
    app.recorder = recorder;
    if (reduced) {
      recorder.events = [];
      reduced.operation(app);
      recorder.onRecord = this.reduced = undefined;
    }
    return app;
  }

  private rendering(work: () => void): void {
    try {
      work();
    } finally {
      const { app } = this;
      if (app) this.snapshot = app.snapshot();
      if (app?.isRunning) {
        this.shared.arrive(this.snapshot);
        this.app = undefined;
      }
    }
  }
}

/** An effect's timer may hold a navigation object from before a reset. */
function currentOf(navigation: Handle | Navigation, app: RestorableAdapter): Navigation {
  const lookUp = (key?: string) => (key === undefined ? undefined : app.mounted.get(key));
  if (!(navigation instanceof Handle))
    return lookUp(keyOfNavigation(navigation))?.navigation ?? navigation;
  return (navigation.found ??= lookUp(navigation.key)?.navigation ?? app.containerRef());
}

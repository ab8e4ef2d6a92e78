import type { ScreenEvent } from '../../model/action-result.js';
import type { AddListener, EventPayload, Exports, State, Subscription } from './library.js';
import type { Mounted, Scene } from './mounting.js';

type Report = (event: ScreenEvent) => void;
type Listener = (payload: EventPayload) => void;

/** One route's subscription to the library's events. */
interface Channel {
  readonly addListener: AddListener;
  readonly emit?: (type: string, payload: EventPayload) => void;
  readonly upstream: Subscription[];
  /** Set while the screen is mounted, and so receives events. */
  scene?: Scene;
  relay?: FocusRelay;
}

/**
 * Connects one mounted navigator to the library's own focus events. A screen's `didFocus` is
 * reported as focus and its `willBlur` as blur, the pair that `withNavigationFocus` used up to 3.
 */
class FocusRelay {
  private readonly channels = new Map<string, Channel>();
  private readonly subscriptions: Subscription[] = [];
  private hasLeavingScreens = false;

  constructor(
    private readonly exports: Exports,
    private readonly report: Report,
    private mounted: Mounted,
    private readonly addListener: AddListener,
    private readonly parent?: { readonly relay: FocusRelay; readonly key: string },
  ) {
    this.mountEventManager();
    this.connect([]);
  }

  /** Follows a render. The screens in `leaving` go on listening until the next call. */
  update(mounted: Mounted, leaving: readonly Scene[]): boolean {
    if (mounted !== this.mounted || this.hasLeavingScreens) {
      this.mounted = mounted;
      this.connect(leaving);
    }
    return this.hasLeavingScreens;
  }

  private connect(leaving: readonly Scene[]): void {
    const { state, scenes } = this.mounted;
    this.hasLeavingScreens = false;
    for (const { key } of state.routes) {
      if (!this.channels.has(key)) this.channels.set(key, this.openChannel(key));
    }
    for (const [key, channel] of this.channels) {
      const scene = scenes.get(key);
      if (!scene && channel.scene && leaving.includes(channel.scene)) {
        this.hasLeavingScreens = true;
        continue;
      }
      this.show(key, channel, scene, leaving);
      if (scene || this.hasRoute(key)) continue;
      for (const subscription of channel.upstream) subscription.remove();
      this.channels.delete(key);
    }
  }

  private show(key: string, channel: Channel, scene: Scene | undefined, leaving: readonly Scene[]) {
    channel.scene = scene;
    const nested = scene?.nested;
    if (nested && channel.relay?.mounted.node === nested.node) {
      if (channel.relay.update(nested, leaving)) this.hasLeavingScreens = true;
      return;
    }
    channel.relay?.close();
    const parent = { relay: this, key };
    channel.relay =
      nested && new FocusRelay(this.exports, this.report, nested, channel.addListener, parent);
  }

  private openChannel(key: string): Channel {
    const { getChildEventSubscriber, getEventManager } = this.exports;
    const upstream: Subscription[] = [];
    const source =
      getEventManager?.(key) ?? getChildEventSubscriber?.(this.listenInto(upstream), key);
    const channel: Channel =
      typeof source === 'function'
        ? { addListener: source, upstream }
        : { addListener: () => ({ remove: () => undefined }), ...source, upstream };
    const tell = (type: 'focus' | 'blur') => () => {
      const { scene } = channel;
      if (scene?.isScreen) this.report({ type, screen: scene.route.routeName, key });
    };
    channel.addListener('didFocus', tell('focus'));
    channel.addListener('willBlur', tell('blur'));
    return channel;
  }

  /** From core 3.6 on, each navigator renders a component that emits its children's events. */
  private mountEventManager(): void {
    const { NavigationFocusEvents } = this.exports;
    if (!NavigationFocusEvents) return;
    const navigation = {
      addListener: this.listenInto(this.subscriptions),
      isFocused: () => this.isFocused(),
      dangerouslyGetParent: () => this.parent,
    };
    Object.defineProperty(navigation, 'state', { get: () => this.mounted.state });
    const onEvent = (key: string, type: string, payload: EventPayload) => {
      if (this.hasRoute(key)) this.channels.get(key)?.emit?.(type, payload);
    };
    new NavigationFocusEvents({ navigation, onEvent }).componentDidMount();
  }

  /** Keeps the subscriptions for later removal, and keeps broken states from the listeners. */
  private listenInto(subscriptions: Subscription[]): AddListener {
    return (type, listener) => {
      const subscription = this.addListener(type, (payload) => this.pass(payload, listener));
      subscriptions.push(subscription);
      return subscription;
    };
  }

  private pass(payload: EventPayload, listener: Listener): void {
    if (isBroken(payload.state) || isBroken(this.mounted.state)) return;
    listener(isBroken(payload.lastState) ? { ...payload, lastState: null } : payload);
  }

  private hasRoute(key: string): boolean {
    return this.mounted.state.routes.some((route) => route.key === key);
  }

  private isFocused(): boolean {
    if (!this.parent) return true;
    const { relay, key } = this.parent;
    const { routes, index } = relay.mounted.state;
    return routes[index]?.key === key && relay.isFocused();
  }

  private close(): void {
    const upstream = [...this.channels.values()].flatMap((channel) => channel.upstream);
    for (const subscription of [...this.subscriptions, ...upstream]) subscription.remove();
  }
}

function isBroken(state: State | null | undefined): boolean {
  return state?.routes !== undefined && state.routes[state.index] === undefined;
}

/** The container's part: it emits every action, after the render that the action caused. */
export class FocusEvents {
  private readonly listeners = new Set<Listener>();
  private readonly root: FocusRelay;

  constructor(exports: Exports, mounted: Mounted, report: Report) {
    this.root = new FocusRelay(exports, report, mounted, (type, listener) => {
      if (type === 'action') this.listeners.add(listener);
      return { remove: () => this.listeners.delete(listener) };
    });
  }

  update(mounted: Mounted, leaving: readonly Scene[] = []): void {
    this.root.update(mounted, leaving);
  }

  emitAction(payload: EventPayload): void {
    for (const listener of this.listeners) listener(payload);
  }
}

import type { Navigator, Screen } from '../../model/app.js';
import type { PressEvent } from '../../model/effects.js';
import { holds, type Flags } from '../../model/condition.js';
import type { RouterCall, RawAction, ScreenEvent } from '../../model/action-result.js';
import { Clock } from '../clock.js';
import type { Recorder, ScreenEffects, ScreenRef } from '../adapter.js';
import type { NavigatorView, PressEventResult } from './container.js';
import { stockRouter, type AppSetup } from './app-setup.js';
import { asRouterFactory } from './router-override.js';
import type { RawRoute, RawState, Router, RouterFactory, RouterOptions } from './types.js';

/** What a container gets from its session: the app, the clock, and where to record events. */
export class SessionContext {
  /** Set when the container reports an unhandled action. */
  unhandled = false;
  /** The screen whose guard blocked a removal. */
  private preventedBy: string | undefined;
  /** The last action that a guard blocked, until it is sent again or its screen unmounts. */
  blocked: (ScreenRef<unknown> & { readonly action: unknown }) | undefined;
  /** Until the effects of the app's first render have run. */
  isFirstCommit = true;
  /** While `canGoBack` tries an action that nobody dispatched, or a crashed app unmounts. */
  muted = false;
  /** Evaluated again at each launch, so that their module variables start fresh. */
  private customRouters: ReadonlyMap<string, RouterFactory> | undefined;

  constructor(
    readonly setup: AppSetup,
    readonly recorder: Recorder,
    readonly clock = new Clock(),
  ) {}

  /** For a new launch of the app. */
  reset(): void {
    this.muted = false;
    this.isFirstCommit = true;
    this.blocked = undefined;
    this.customRouters = undefined;
    this.clock.clearAll();
  }

  fork(recorder: Recorder): SessionContext {
    const copy = new SessionContext(this.setup, recorder, this.clock.fork());
    copy.customRouters = this.customRouters;
    copy.blocked = this.blocked;
    copy.isFirstCommit = this.isFirstCommit;
    return copy;
  }

  routerFactoryOf({ router, type }: Navigator): RouterFactory {
    const { core, customRouters } = this.setup;
    if (!router) return stockRouter(core, type);
    this.customRouters ??= new Map(
      [...customRouters].map(([path, run]) => [path, run() as RouterFactory]),
    );
    const custom = this.customRouters.get(router.path) as RouterFactory;
    return asRouterFactory(custom, stockRouter(core, type));
  }

  emit(type: ScreenEvent['type'], screen: string, key: string): void {
    if (!this.muted) this.recorder.events.push({ type, screen, key });
    if (type === 'unmount' && key === this.blocked?.key) this.blocked = undefined;
  }

  /** Only for an app that has effects or listeners. */
  effects<Navigation>(): ScreenEffects<Navigation> {
    return this.recorder.effects as ScreenEffects<Navigation>;
  }

  /** What becomes of the listeners' own calls is not the outcome of the press. */
  emitPress(view: NavigatorView, type: PressEvent, key: string): PressEventResult {
    const result = view.emit(type, key);
    this.clearOutcome();
    return result;
  }

  /** Runs a query, such as `canGoBack`, and records nothing of it. */
  quietly<T>(run: () => T): T {
    this.muted = true;
    try {
      return run();
    } finally {
      this.muted = false;
    }
  }

  whyPrevented(): string | undefined {
    return this.preventedBy && `${this.preventedBy} blocked its removal.`;
  }

  clearOutcome(): void {
    this.unhandled = false;
    this.preventedBy = undefined;
  }

  /** A screen's `beforeRemove` listener. Returns whether it blocks. */
  beforeRemove(screen: Screen, route: RawRoute, flags: Flags): boolean {
    this.emit('beforeRemove', screen.name, route.key);
    if (!screen.preventRemove || !holds(screen.preventRemove, flags, route)) return false;
    this.preventedBy = screen.name;
    return true;
  }

  /** Calls the router's `getStateForAction`, and records the call even if it throws. */
  ask(
    { router, definition, host }: RouterInfo,
    before: RawState,
    action: RawAction,
    options: RouterOptions,
  ): RawState | null {
    let after: RawState | null = null;
    try {
      return (after = router.getStateForAction(before, action, options));
    } finally {
      if (!this.muted) {
        this.recorder.asked.push({
          host,
          type: definition.type,
          action,
          routeNames: options.routeNames,
          before,
          after: Array.isArray(after?.routes) ? after : undefined,
        });
      }
    }
  }
}

export interface RouterInfo {
  readonly router: Router;
  readonly definition: Navigator;
  readonly host: RouterCall['host'];
}

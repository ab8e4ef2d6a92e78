import type { Navigator, Screen } from '../../model/app.js';
import { holds, type Flags } from '../../model/condition.js';
import type { RouterCall, RawAction, ScreenEvent } from '../../model/action-result.js';
import { Clock } from '../clock.js';
import type { Recorder } from '../adapter.js';
import { stockRouter, type AppSetup } from './app-setup.js';
import type { RawState, Router, RouterFactory, RouterOptions } from './types.js';

/** What a container gets from its session: the app, the clock, and where to record events. */
export class SessionContext {
  /** Set when the container reports an unhandled action. */
  unhandled = false;
  /** The screen whose guard blocked a removal. */
  preventedBy: string | undefined;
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
    this.customRouters = undefined;
    this.clock.clearAll();
  }

  fork(recorder: Recorder): SessionContext {
    const copy = new SessionContext(this.setup, recorder, this.clock.fork());
    copy.customRouters = this.customRouters;
    return copy;
  }

  routerFactoryOf({ router, type }: Navigator): RouterFactory {
    const { core, customRouters } = this.setup;
    if (!router) return stockRouter(core, type);
    this.customRouters ??= new Map(
      [...customRouters].map(([path, run]) => [path, run() as RouterFactory]),
    );
    return this.customRouters.get(router.path) as RouterFactory;
  }

  emit(type: ScreenEvent['type'], screen: string, key: string): void {
    if (!this.muted) this.recorder.events.push({ type, screen, key });
  }

  /** A screen's `beforeRemove` listener. Returns whether it blocks. */
  beforeRemove(screen: Screen, key: string, flags: Flags): boolean {
    this.emit('beforeRemove', screen.name, key);
    if (!screen.preventRemove || !holds(screen.preventRemove, flags)) return false;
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

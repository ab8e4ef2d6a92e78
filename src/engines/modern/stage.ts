import type { Navigator, Screen } from '../../model/app.js';
import { holds, type Flags } from '../../model/condition.js';
import type { RouterCall, RawAction, ScreenEvent } from '../../model/action-result.js';
import type { Clock } from '../clock.js';
import type { Recorder } from '../machine.js';
import { stockRouter, type Blueprint } from './blueprint.js';
import type { RawState, Router, RouterFactory, RouterOptions } from './types.js';

/** Where a container tells what it sees, and finds what its session gives it. */
export class Stage {
  /** Set when the container reports an unhandled action. */
  unhandled = false;
  /** The screen whose guard blocked a removal. */
  preventedBy: string | undefined;
  /** While `canGoBack` tries an action that nobody dispatched, or a crashed app unmounts. */
  muted = false;
  /** The users' modules as this life of the app has run them, so their variables start fresh. */
  private customRouters: ReadonlyMap<string, RouterFactory> | undefined;

  constructor(
    readonly blueprint: Blueprint,
    readonly recorder: Recorder,
    readonly clock: Clock,
  ) {}

  /** For a new life of the app. */
  reset(): void {
    this.muted = false;
    this.customRouters = undefined;
    this.clock.clearAll();
  }

  fork(recorder: Recorder): Stage {
    const copy = new Stage(this.blueprint, recorder, this.clock.fork());
    copy.customRouters = this.customRouters;
    return copy;
  }

  routerFactoryOf({ router, type }: Navigator): RouterFactory {
    const { core, customRouters } = this.blueprint;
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

  /** Puts an action to a router, and records the question even if the router throws. */
  ask(
    { router, definition, host }: Answerer,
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

export interface Answerer {
  readonly router: Router;
  readonly definition: Navigator;
  readonly host: RouterCall['host'];
}

import type { Flags } from '../../model/condition.js';
import type { SessionContext } from '../modern/session-context.js';
import type { RawState } from '../modern/types.js';
import { ConsumedParams } from './consumed.js';
import type { UnhandledActions } from './last-unhandled.js';
import type { Instance, Mounted, Unmounted } from './mounted.js';
import type { CoreTraits } from './traits.js';

/** A simulated container's variables. Their values are immutable, so a shallow copy is a fork. */
export class Simulation {
  root: Mounted | undefined;
  renderedStore: RawState | undefined;
  /** Undefined before the first render. */
  renderedFlags: Flags | undefined;
  /** Whether the store has changed outside a transition since the last render. */
  urgent = true;
  /** Whether a render has left a screen for a later one. Never so between steps. */
  hasDeferred = false;
  /** The navigators that an unhandled action will render in the next transition. Never between steps. */
  awaitingTransition: readonly Instance[] | undefined;
  /** Numbers passes, mounts, subscriptions and drawer toggles. */
  sequence = 0;
  /** The navigators that have unmounted since the current handler began. */
  unmounted: Unmounted[] = [];
  /** For `lastUnhandled`: what navigators will remember from their next render on. */
  unhandledActions: UnhandledActions | undefined;
  /**
   * During the commit of an app with effects: the navigators whose own effects are still to run,
   * with their previous render, and the screens that have not subscribed yet.
   */
  waiting: Map<Instance | string, Mounted | undefined> | undefined;

  constructor(
    readonly context: SessionContext,
    readonly traits: CoreTraits,
    public flags: Flags,
    /** The container's state, in which a navigator that was never touched has none. */
    public store: RawState | undefined,
    readonly consumed = new ConsumedParams(),
  ) {}

  fork(context: SessionContext): Simulation {
    const copy = new Simulation(context, this.traits, this.flags, this.store, this.consumed.fork());
    copy.root = this.root;
    copy.renderedStore = this.renderedStore;
    copy.renderedFlags = this.renderedFlags;
    copy.urgent = this.urgent;
    copy.sequence = this.sequence;
    copy.unhandledActions = this.unhandledActions;
    return copy;
  }
}

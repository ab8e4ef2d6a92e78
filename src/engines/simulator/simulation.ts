import type { Flags } from '../../model/condition.js';
import type { SessionContext } from '../modern/session-context.js';
import type { RawState } from '../modern/types.js';
import type { ConsumedParams } from './consumed.js';
import type { Unmounted, Mounted } from './mounted.js';
import type { CoreTraits } from './traits.js';

/** A simulated container's variables. Their values are immutable, so a shallow copy is a fork. */
export interface Simulation {
  readonly context: SessionContext;
  readonly traits: CoreTraits;
  readonly consumed: ConsumedParams;
  /** The container's state, in which a navigator that was never touched has none. */
  store: RawState | undefined;
  flags: Flags;
  root: Mounted | undefined;
  renderedStore: RawState | undefined;
  /** Undefined before the first render. */
  renderedFlags: Flags | undefined;
  /** Whether the store has changed outside a transition since the last render. */
  urgent: boolean;
  /** Numbers passes, mounts and drawer toggles. */
  sequence: number;
  /** The navigators that have unmounted since the current handler began. */
  unmounted: Unmounted[];
}

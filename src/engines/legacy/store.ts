import type { RouterCall, RawAction } from '../../model/action-result.js';
import { stateOf, type EventPayload, type Router, type State } from './library.js';
import type { RouterWatcher } from './router-watcher.js';
import type { Traits } from './traits.js';

export type Reducer = (
  state: State | null | undefined,
  action: RawAction,
  router: Router,
) => unknown;

/** `absorbed`: a router answered null, which means handled with nothing to change. */
export type DispatchResult = 'changed' | 'absorbed' | 'ignored';

/** Holds the root state: the container's part, or that of a Redux store if there is a reducer. */
export class Store {
  /** The actions since the last render, which the container emits after the next. */
  actionEvents: EventPayload[] = [];

  constructor(
    private readonly router: Router,
    private readonly watcher: RouterWatcher,
    private readonly app: { readonly reducer?: Reducer; readonly traits: Traits },
    /** Null once a reducer has wiped it. */
    public state?: State | null,
  ) {}

  /** Records in `asked` which routers the action reached. */
  dispatch(action: RawAction, asked?: RouterCall[]): DispatchResult {
    const { state: lastState, watcher } = this;
    watcher.asked = asked;
    watcher.rootAnswer = undefined;
    try {
      this.state = this.reduce(action);
    } finally {
      watcher.asked = undefined;
    }
    const isAbsorbed = this.state === lastState && watcher.rootAnswer === null;
    const { reducer, traits } = this.app;
    const state = isAbsorbed && !reducer && !traits.containerKnowsNull ? null : this.state;
    if (this.state) this.actionEvents.push({ type: 'action', action, state, lastState });
    if (this.state !== lastState) return 'changed';
    return isAbsorbed ? 'absorbed' : 'ignored';
  }

  private reduce(action: RawAction): State | null {
    const { state, router } = this;
    const { reducer } = this.app;
    const next = reducer ? reducer(state, action, router) : router.getStateForAction(action, state);
    if (next === null && reducer) return null;
    const kept = stateOf(reducer ? next : (next ?? state));
    if (kept) return kept;
    const what = next === undefined || next === null ? `${next}` : 'something with no "routes"';
    const who = reducer ? 'The reducer' : 'The router';
    throw new Error(`${who} returned ${what} for ${action.type}, where a state was needed.`);
  }
}

/* A mounted app that can be put back into an earlier state, with its effects held still meanwhile. */
import { isDeepStrictEqual } from 'node:util';
import type { RawAction } from '../../../model/action-result.js';
import type { ButtonStep } from '../../../model/app.js';
import type { Flags } from '../../../model/condition.js';
import { Recorder, type ScreenRef } from '../../adapter.js';
import type { RawState } from '../../modern/types.js';
import type { Navigation } from '../../react/bindings.js';
import { ExpoAdapter, type Blocked } from '../adapter.js';
import { RESTORE } from '../library.js';
import { containerOf } from '../location.js';

/** An app between two steps. */
export interface Snapshot {
  readonly state: RawState | undefined;
  readonly flags: Flags;
  /** The tree's keys of the files that are mounted. */
  readonly mounted: ReadonlySet<string>;
  readonly blocked?: Blocked;
}

/** A navigator that has just mounted may act on its params, which a second reset undoes. */
const MAX_RESETS = 2;

export class RestorableAdapter extends ExpoAdapter {
  private isRestoring = false;

  get isRunning(): boolean {
    return this.root.isRunning;
  }

  snapshot(): Snapshot {
    const { flags, blocked } = this;
    return { state: this.rawState(), flags, mounted: new Set(this.mounted.keys()), blocked };
  }

  /** Returns whether the app is now as it was then. */
  restore(snapshot: Snapshot): boolean {
    return this.quietly(snapshot, () => {
      const isSame = (name: string) => snapshot.flags[name] === this.flags[name];
      if (!Object.keys(this.flags).every(isSame)) {
        this.setFlags(snapshot.flags);
        this.settle();
      }
      for (let resets = 0; resets < MAX_RESETS && !this.isAt(snapshot); resets++) {
        this.reset(snapshot.state);
        this.settle();
      }
      this.blocked = snapshot.blocked;
      return this.isAt(snapshot);
    });
  }

  launchInto(snapshot: Snapshot): void {
    this.quietly({ ...snapshot, mounted: new Set() }, () => void this.launch());
    this.restore(snapshot);
  }

  override onRedirect(step: ButtonStep, screen: ScreenRef<Navigation>): void {
    // Redirect catches this, and makes no call.
    if (this.isRestoring) throw new Error('The app is being restored.');
    super.onRedirect(step, screen);
  }

  private isAt({ state, mounted }: Snapshot): boolean {
    return (
      this.isRunning &&
      this.mounted.size === mounted.size &&
      [...mounted].every((key) => this.mounted.has(key)) &&
      isDeepStrictEqual(this.rawState(), state)
    );
  }

  private reset(state: RawState | undefined): void {
    const { library } = this.instance;
    const action: RawAction = library.reducer.reduce
      ? { type: RESTORE, payload: { state } }
      : { type: 'RESET', payload: state, target: this.rawState()?.key };
    this.enter();
    if (state) containerOf(library)?.dispatch(action);
  }

  /** A recorder with no effects keeps screens from acting. */
  private quietly(snapshot: Snapshot, work: () => boolean | undefined): boolean {
    const { views } = this.instance.library;
    this.recorder = new Recorder();
    this.isRestoring = true;
    views.restoring.mounted = snapshot.mounted;
    try {
      return work() ?? true;
    } catch {
      return false;
    } finally {
      this.isRestoring = false;
      views.restoring.mounted = undefined;
    }
  }
}

import type { Version } from '../../../model/capabilities.js';
import type { Start } from '../../../model/scenario.js';
import { Recorder } from '../../adapter.js';
import { KeySource } from '../../modern/keys.js';
import type { Instance } from '../instances.js';
import { ReducerSteps } from './reducer-steps.js';
import { RestorableAdapter, type Snapshot } from './restorable.js';

/** The one mounted copy of an app, which all its simulated sessions take turns on. */
export class SharedApp {
  /** Absent until a launch, and in an SDK whose routing is not one reducer. */
  reducer: ReducerSteps | undefined;
  private app: RestorableAdapter | undefined;
  private instance: Instance;
  /** What the mounted app shows. Absent in the middle of a step. */
  private current: Snapshot | undefined;
  /** Kept across launches, so that no two routes ever share a key. */
  private readonly keys = new KeySource();

  constructor(
    readonly version: Version,
    private readonly takeInstance: () => Instance,
  ) {
    this.instance = takeInstance();
    this.instance.release();
  }

  get reader() {
    return this.instance.reader;
  }

  /** Unmounts the app, and gives a new one that has yet to be launched. */
  replace(start: Start | undefined, recorder: Recorder): RestorableAdapter {
    this.app?.close();
    this.current = undefined;
    this.instance = this.takeInstance();
    this.app = new RestorableAdapter(this.version, this.instance, start, recorder, this.keys);
    return this.app;
  }

  /** The mounted app, in this state. Use it only to ask, or else call `leave` too. */
  at(snapshot: Snapshot): RestorableAdapter {
    if (this.app && this.current === snapshot) return this.app;
    let { app } = this;
    // A screen that blocks its removal blocks a reset too.
    if (!app?.isRunning || !app.restore(snapshot)) {
      app = this.replace({ flags: snapshot.flags }, new Recorder());
      app.launchInto(snapshot);
    }
    this.arrive(snapshot);
    return app;
  }

  /** The mounted app is about to change. */
  leave(): void {
    this.current = undefined;
  }

  /** The mounted app has settled in this state. */
  arrive(snapshot: Snapshot): void {
    const { instance } = this;
    this.current = snapshot;
    if (!instance.library.reducer.reduce) return;
    if (this.reducer?.instance !== instance) this.reducer = new ReducerSteps(instance);
    this.reducer.learn(snapshot);
  }
}

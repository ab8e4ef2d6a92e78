import type { Call, Outcome } from '../model/action.js';
import type { Flags } from '../model/condition.js';
import type { RouterCall, ScreenEvent } from '../model/action-result.js';
import type { AppView } from '../model/session.js';
import type { LiveRoute } from '../model/tree.js';

/** Collects what an adapter observes during a call. The driver empties it. */
export class Recorder {
  asked: RouterCall[] = [];
  events: ScreenEvent[] = [];
  /** A sentence that goes with the outcome of the current call. */
  detail: string | undefined;
}

/**
 * The part of an engine that differs between versions. The driver builds `tap`, `from`, `times`,
 * `batch` and `debounce` on top of it. Only `launch`, `settle`, `restart` and `advance` render.
 * A method may throw whatever the library throws.
 */
export interface Adapter<Navigation> extends Omit<AppView, 'mounted'> {
  /** Whether the library puts off a dispatch until the render, which then decides its outcome. */
  readonly defersDispatch?: boolean;
  launch(): void;
  /** The navigation object of the last route of a path from the root, if its screen is mounted. */
  navigationOf(path: readonly LiveRoute[]): Navigation | undefined;
  containerRef(): Navigation;
  /** Copies the call's params. The navigation object's screen may have gone since. */
  call(navigation: Navigation, call: Call): Outcome;
  hardwareBack(): Outcome;
  /** The path ends in the pressed tab's route. */
  tabPress(path: readonly LiveRoute[]): Outcome;
  openUrl(url: string): Outcome;
  /** Takes every flag, not only the changed ones. */
  setFlags(flags: Flags): void;
  restart(): void;
  /** Runs the timers that fall due in this much virtual time. */
  advance(milliseconds: number): void;
  /** Runs renders and zero-delay timers until nothing is left. */
  settle(): void;
  fork?(recorder: Recorder): Adapter<Navigation>;
  close(): void;
}

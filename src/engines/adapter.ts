import type { Call, Outcome } from '../model/action.js';
import type { Version } from '../model/capabilities.js';
import type { Flags } from '../model/condition.js';
import type { RouterCall, ScreenEvent } from '../model/action-result.js';
import type { Effect, EffectStep, Trigger } from '../model/effects.js';
import type { AppView } from '../model/session.js';
import type { LiveRoute, LiveTree } from '../model/tree.js';
import type { OpenRecord } from './call-record.js';

/** The message of what a render throws when it keeps causing another. */
export const NEVER_SETTLES = 'The app never stops rendering.';

/** A screen and its navigation object, as one render had them. */
export interface ScreenRef<Navigation> {
  readonly name: string;
  readonly key: string;
  readonly navigation: Navigation;
  /** The screen that holds its navigator. */
  readonly parent?: ScreenRef<Navigation>;
}

export interface EffectRun<Navigation> extends Trigger {
  readonly screen: ScreenRef<Navigation>;
  /** Absent for a listener. */
  readonly effect?: Effect;
  /** Only those whose conditions hold. */
  readonly steps: readonly EffectStep[];
}

/** What an adapter calls when a screen's effect or listener runs. */
export interface ScreenEffects<Navigation> {
  /** Returns whether a step prevented the default. Throws what a call throws, or NEVER_SETTLES. */
  run(run: EffectRun<Navigation>): boolean;
  /** Cancels the steps that the effect has put off. */
  cleanUp(key: string, effect: Effect): void;
}

/** Collects what an adapter observes during a call. The driver empties it. */
export class Recorder {
  asked: RouterCall[] = [];
  events: ScreenEvent[] = [];
  /** A sentence that goes with the outcome of the current call. */
  detail: string | undefined;
  /** For a call whose outcome is known only after the render. */
  lateOutcome: { readonly outcome: Outcome; readonly detail?: string } | undefined;
  /** Set during a call whose outcome the next render may change. It gets the call's record. */
  onRecord: ((record: OpenRecord) => void) | undefined;
  /** Set by the driver, if the app has effects or listeners. */
  effects: ScreenEffects<unknown> | undefined;
}

/**
 * The part of an engine that differs between versions. The driver builds `tap`, `from`, `times`,
 * `batch` and `debounce` on top of it. Only `launch`, `settle`, `restart` and `advance` render.
 * A method may throw whatever the library throws.
 */
export interface Adapter<Navigation> extends Omit<AppView, 'mounted'> {
  readonly version: Version;
  /** Whether the library puts off a dispatch until the render, which then decides its outcome. */
  readonly defersDispatch?: boolean;
  /** The mounted screen whose guard last blocked an action. */
  readonly blockedBy?: string | undefined;
  launch(): void;
  /** The navigation object of the last route of a path from the root, if its screen is mounted. */
  navigationOf(path: readonly LiveRoute[]): Navigation | undefined;
  /** The state of a navigator that is mounted in the last route, but is not in the app's state. */
  detachedTreeOf?(path: readonly LiveRoute[]): LiveTree | undefined;
  containerRef(): Navigation;
  /** Copies the call's params. The navigation object's screen may have gone since. */
  call(navigation: Navigation, call: Call): Outcome;
  hardwareBack(): Outcome;
  /** The path ends in the pressed tab's route. */
  tabPress(path: readonly LiveRoute[]): Outcome;
  drawerItemPress?(path: readonly LiveRoute[]): Outcome;
  /** Dispatches the blocked action again. Called only while `blockedBy` is set. */
  resend?(): Outcome;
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

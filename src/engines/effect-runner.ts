/*
 * Takes the steps of screens' effects and listeners. An adapter decides when an effect runs; this
 * makes its calls, holds back the steps after a `wait`, and stops effects that never settle.
 */
import { CONTAINER_REF, isCall, type Action, type Call, type Outcome } from '../model/action.js';
import type { ActionResult, EffectCall } from '../model/action-result.js';
import type { Flags } from '../model/condition.js';
import type { Effect, EffectStep } from '../model/effects.js';
import { messageOf } from '../model/problem.js';
import { NEVER_SETTLES, type Adapter, type EffectRun, type Recorder } from './adapter.js';
import type { ScreenEffects, ScreenRef } from './adapter.js';
import { addFollowUps, recordCall, type OpenRecord } from './call-record.js';
import { routesWhere } from './route-search.js';

/** The driver's part: a call may be debounced. */
type MakeCall<Navigation> = (navigation: Navigation, call: Call) => Outcome;

interface Timer<Navigation> {
  readonly due: number;
  readonly run: EffectRun<Navigation>;
}

type OpenEffectCall = OpenRecord & EffectCall;

/** How many effects may run with no time passing, beyond those of screens that were there before. */
const MAX_RUNS = 100;
const MAX_RUNS_PER_SCREEN = 10;
/** For one step, however much time passes in it. */
const MAX_CALLS = 10_000;

export class EffectRunner<Navigation> implements ScreenEffects<Navigation> {
  private calls: OpenEffectCall[] = [];
  private cycle: EffectCall[] | undefined;
  /** Never changed in place, so forks share it. The earliest is first. */
  private timers: readonly Timer<Navigation>[];
  private now: number;
  /** The latest call, to which what a render dispatches belongs. */
  private cause: OpenRecord | undefined;
  /** Since `settle` began: the route key of each run, and how many calls and events came before. */
  private runs: string[] = [];
  private before = { calls: 0, events: 0 };
  /** How many events there were when an effect threw. React goes on to other effects meanwhile. */
  private stoppedAt: number | undefined;

  constructor(
    private readonly adapter: Adapter<Navigation>,
    private readonly recorder: Recorder,
    private readonly makeCall: MakeCall<Navigation>,
    original?: EffectRunner<Navigation>,
  ) {
    this.timers = original?.timers ?? [];
    this.now = original?.now ?? 0;
  }

  /** Milliseconds until the next step that an effect has put off. */
  get nextTimer(): number | undefined {
    const [timer] = this.timers;
    return timer && timer.due - this.now;
  }

  get hasLooped(): boolean {
    return this.cycle !== undefined;
  }

  /** Before each of the step's own calls. */
  begin(): void {
    this.cause = undefined;
    this.stoppedAt = undefined;
  }

  /**
   * Does some work that renders, and then takes the steps whose time has come. `cause` is the call
   * that it follows. Effects that never settle are stopped, and are no exception.
   */
  settle(work: () => void, milliseconds: number, cause?: OpenRecord): void {
    this.now += milliseconds;
    this.runs = [];
    this.before = { calls: this.calls.length, events: this.recorder.events.length };
    this.stoppedAt = undefined;
    this.cause = cause;
    try {
      work();
      this.runTimers();
    } catch (error) {
      if (!this.stop(error)) throw error;
    }
    if (this.cause && this.cause !== cause) addFollowUps(this.cause, this.recorder);
  }

  run(run: EffectRun<Navigation>): boolean {
    if (run.steps.length === 0 || this.stoppedAt !== undefined) return false;
    const { recorder, cause } = this;
    if (cause) addFollowUps(cause, recorder);
    // A listener runs in the middle of a press, whose own record is still open.
    const { asked, detail } = recorder;
    recorder.asked = [];
    recorder.detail = undefined;
    try {
      this.runs.push(run.screen.key);
      if (this.isEndless()) throw new Error(NEVER_SETTLES);
      return this.takeSteps(run);
    } catch (error) {
      this.stoppedAt = recorder.events.length;
      throw error;
    } finally {
      recorder.asked = asked;
      recorder.detail = detail;
    }
  }

  cleanUp(key: string, effect: Effect): void {
    if (this.timers.length === 0) return;
    this.timers = this.timers.filter(({ run }) => run.effect !== effect || run.screen.key !== key);
  }

  clearTimers(): void {
    this.timers = [];
  }

  /** Moves the effects' calls into the step's result. */
  addTo(result: ActionResult): ActionResult {
    const { calls: effectCalls, cycle } = this;
    if (effectCalls.length === 0) return result;
    this.calls = [];
    this.cycle = undefined;
    return { ...result, effectCalls, ...(cycle && { cycle }) };
  }

  private runTimers(): void {
    for (let timer; (timer = this.timers[0]) && timer.due <= this.now;) {
      this.timers = this.timers.slice(1);
      const { run } = timer;
      // A listener has no cleanup that would cancel its timer.
      if (run.event && !this.hasRoute(run.screen.key)) continue;
      this.run(run);
      this.adapter.settle();
    }
  }

  /** Takes what a render threw. Returns whether it only means that effects never settled. */
  private stop(error: unknown): boolean {
    const { events } = this.recorder;
    this.clearTimers();
    if (messageOf(error) !== NEVER_SETTLES || this.runs.length === 0) {
      events.length = Math.min(events.length, this.stoppedAt ?? Infinity);
      return false;
    }
    // Where the loop was cut off is arbitrary, so only its first round is kept.
    const start = this.calls.length > MAX_CALLS ? 0 : this.before.calls;
    const cycle = (this.cycle = cycleIn(this.calls.slice(start)));
    this.calls.length = this.calls.lastIndexOf(cycle.at(-1) as OpenEffectCall) + 1;
    events.length = Math.min(events.length, this.before.events);
    this.recorder.asked = [];
    return true;
  }

  private takeSteps(run: EffectRun<Navigation>): boolean {
    let isPrevented = false;
    for (const [position, step] of run.steps.entries()) {
      if (step.verb === 'preventDefault') isPrevented = true;
      else if (step.verb !== 'wait') this.perform(step, run.screen, run);
      else {
        this.putOff(run, run.steps.slice(position + 1), step.milliseconds * (step.times ?? 1));
        break;
      }
    }
    return isPrevented;
  }

  private putOff(run: EffectRun<Navigation>, steps: readonly EffectStep[], delay: number): void {
    if (steps.length === 0) return;
    const timer = { due: this.now + delay, run: { ...run, steps } };
    this.timers = [...this.timers, timer].sort((a, b) => a.due - b.due);
  }

  private perform(
    action: Action,
    inherited: ScreenRef<Navigation> | undefined,
    run: EffectRun<Navigation>,
  ): void {
    const { screen, hook, event } = run;
    const caller = action.from === undefined ? inherited : this.callerNamed(action.from, screen);
    for (let left = action.times ?? 1; left > 0; left--) {
      if (action.verb === 'batch') {
        for (const inner of action.actions) this.perform(inner, caller, run);
        continue;
      }
      const record = recordCall(this.recorder, action, caller?.name, () => {
        if (action.verb === 'set') return this.setFlags(action.flags);
        if (caller && isCall(action)) return this.makeCall(caller.navigation, action);
        this.recorder.detail = `An effect of ${screen.name} can call only its own navigation object, a parent's or ${CONTAINER_REF}.`;
        return 'unavailable';
      });
      const trigger = { screen: screen.name, key: screen.key, hook, event };
      this.calls.push(Object.assign(record, { trigger }));
      this.cause = record;
      if (record.outcome === 'threw') throw new Error(record.detail);
    }
  }

  private callerNamed(name: string, screen: ScreenRef<Navigation>) {
    if (name === CONTAINER_REF) return { name, key: '', navigation: this.adapter.containerRef() };
    let caller: ScreenRef<Navigation> | undefined = screen;
    while (caller && caller.name !== name) caller = caller.parent;
    return caller;
  }

  /** As with `useState`, setting the same value renders nothing. */
  private setFlags(values: Flags): void {
    const { flags } = this.adapter;
    const isChange = Object.entries(values).some(([name, value]) => flags[name] !== value);
    if (isChange) this.adapter.setFlags({ ...flags, ...values });
  }

  private hasRoute(key: string): boolean {
    return routesWhere(this.adapter.tree(), () => true).some((route) => route.key === key);
  }

  /** In a deep stack, one flag can run an effect on each of many screens, and that is no loop. */
  private isEndless(): boolean {
    if (this.calls.length > MAX_CALLS) return true;
    if (this.runs.length <= MAX_RUNS) return false;
    const earlier = new Set(this.runs);
    for (const { type, key } of this.recorder.events.slice(this.before.events)) {
      if (type === 'mount') earlier.delete(key);
    }
    return this.runs.length > MAX_RUNS + earlier.size * MAX_RUNS_PER_SCREEN;
  }
}

/** The first call of each step that was still being repeated when the loop was stopped. */
function cycleIn(calls: readonly OpenEffectCall[]): OpenEffectCall[] {
  const repeated = new Set(calls.slice(Math.floor(calls.length / 2)).map(({ action }) => action));
  return calls.filter(({ action }) => repeated.delete(action));
}

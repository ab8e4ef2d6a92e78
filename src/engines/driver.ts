/*
 * Runs a session on any version's adapter: makes a step's calls, renders after each, moves virtual
 * time, and collects what happened into the step's result.
 */
import type { Action, Call, Outcome } from '../model/action.js';
import type { ActionResult } from '../model/action-result.js';
import type { App } from '../model/app.js';
import type { Flags } from '../model/condition.js';
import { hasEffects } from '../model/effects.js';
import type { Params } from '../model/json.js';
import { messageOf } from '../model/problem.js';
import type { HrefMatch, OfferedButton, Session } from '../model/session.js';
import type { LiveRoute, LiveTree } from '../model/tree.js';
import { ActionBinder, type CallDriver } from './action-binder.js';
import { Recorder, type Adapter } from './adapter.js';
import { offeredButtons } from './buttons.js';
import { addFollowUps, recordCall, type OpenRecord } from './call-record.js';
import { blockedAfter, callSignature, type Blocked } from './debounce.js';
import { EffectRunner } from './effect-runner.js';
import { routesWhere, type RoutePath } from './route-search.js';

const LAUNCH: Action = { verb: 'restart' };

/** Starts an app on a version's adapter, and adds the verbs that every version shares. */
export function startSession<Navigation>(
  app: App,
  createAdapter: (recorder: Recorder) => Adapter<Navigation>,
): Session {
  const recorder = new Recorder();
  return new Driver(app, createAdapter(recorder), recorder);
}

class Driver<Navigation> implements CallDriver<Navigation> {
  readonly launch: ActionResult;
  restarts = 0;
  private calls: OpenRecord[] = [];
  private readonly binder: ActionBinder<Navigation>;
  private blocked: Blocked | undefined;
  private readonly effects: EffectRunner<Navigation> | undefined;

  constructor(
    private readonly app: App,
    private readonly adapter: Adapter<Navigation>,
    private readonly recorder: Recorder,
    original?: Driver<Navigation>,
  ) {
    this.binder = new ActionBinder(app, adapter, this);
    this.blocked = original?.blocked;
    if (original ? original.effects : hasEffects(app)) {
      const call = (navigation: Navigation, made: Call) => this.call(navigation, made);
      recorder.effects = this.effects = new EffectRunner(
        adapter,
        recorder,
        call,
        original?.effects,
      );
    }
    if (!original) this.attempt(LAUNCH, undefined, () => this.rendering(() => adapter.launch()));
    this.launch = original?.launch ?? this.takeResult();
  }

  get nextTimer(): number | undefined {
    return this.effects?.nextTimer;
  }

  get blockedBy(): string | undefined {
    return this.adapter.blockedBy;
  }

  get flags(): Flags {
    return this.adapter.flags;
  }

  get hasThrown(): boolean {
    return this.calls.at(-1)?.outcome === 'threw';
  }

  get canFork(): boolean {
    return this.adapter.fork !== undefined;
  }

  tree(): LiveTree | undefined {
    return this.adapter.tree();
  }

  rawState(): unknown {
    return this.adapter.rawState();
  }

  mounted(): LiveRoute[] {
    const { adapter } = this;
    const isMounted = (path: RoutePath) => adapter.navigationOf(path) !== undefined;
    return routesWhere(this.tree(), isMounted, (path) => adapter.detachedTreeOf?.(path));
  }

  canGoBack(): boolean {
    return this.adapter.canGoBack();
  }

  path(): string | undefined {
    return this.adapter.path();
  }

  pathname(): string | undefined {
    return this.adapter.pathname?.();
  }

  match(href: string, options?: { readonly relativeToDirectory?: boolean }): HrefMatch | undefined {
    return this.adapter.match?.(href, options);
  }

  options(): Params {
    return this.adapter.options();
  }

  buttons(): OfferedButton[] {
    return offeredButtons(this.app, this);
  }

  perform(action: Action): ActionResult {
    const handler = this.binder.bind(action);
    for (let left = action.times ?? 1; left > 0; left--) {
      handler();
      this.render();
    }
    return this.takeResult();
  }

  fork(): Session {
    const recorder = new Recorder();
    const adapter = this.adapter.fork?.(recorder);
    if (!adapter) throw new Error('A session on a mounted React tree cannot be forked.');
    return new Driver(this.app, adapter, recorder, this);
  }

  close(): void {
    this.adapter.close();
  }

  call(navigation: Navigation, call: Call): Outcome {
    if (this.app.debounce) {
      const signature = callSignature(call);
      if (this.blocked?.has(signature)) return 'debounced';
      this.blocked = new Map(this.blocked).set(signature, this.app.debounce);
    }
    return this.adapter.call(navigation, call);
  }

  /** Stops at each step that an effect has put off. */
  wait(milliseconds: number): void {
    this.rendering(() => this.adapter.settle());
    let left = milliseconds;
    do {
      const passed = Math.min(left, this.nextTimer ?? left);
      left -= passed;
      this.blocked = blockedAfter(passed, this.blocked);
      this.rendering(() => this.adapter.advance(passed), passed);
    } while (left > 0 && !this.effects?.hasLooped);
  }

  restart(): void {
    this.restarts++;
    this.blocked = undefined;
    this.effects?.clearTimers();
    this.rendering(() => this.adapter.restart());
  }

  attempt(action: Action, caller: string | undefined, run: () => unknown): void {
    this.effects?.begin();
    this.calls.push(recordCall(this.recorder, action, caller, run));
  }

  refuse(action: Action, detail: string): void {
    this.calls.push({ action, outcome: 'unavailable', detail, asked: [] });
  }

  private rendering(work: () => void, milliseconds = 0): void {
    if (this.effects) this.effects.settle(work, milliseconds);
    else work();
  }

  /** What a render dispatches or throws belongs to the call that caused it. */
  private render(): void {
    const { recorder, effects } = this;
    const last = this.calls[this.calls.length - 1];
    try {
      if (effects) effects.settle(() => this.adapter.settle(), 0, last);
      else this.adapter.settle();
      if (last && recorder.lateOutcome) Object.assign(last, recorder.lateOutcome);
    } catch (error) {
      if (last) Object.assign(last, { outcome: 'threw', detail: messageOf(error) });
    }
    recorder.detail = recorder.lateOutcome = undefined;
    if (recorder.asked.length === 0) return;
    const isDeferred = this.adapter.defersDispatch && last?.outcome === 'unhandled' && !last.detail;
    if (isDeferred && last.asked.length === 0) {
      if (recorder.asked.some(({ after }) => after)) last.outcome = 'handled';
      last.asked = recorder.asked;
    } else if (last) addFollowUps(last, recorder);
    recorder.asked = [];
  }

  private takeResult(): ActionResult {
    const { calls, recorder } = this;
    const { events } = recorder;
    this.calls = [];
    recorder.events = [];
    const result = { outcome: calls[calls.length - 1]?.outcome ?? 'handled', calls, events };
    return this.effects ? this.effects.addTo(result) : result;
  }
}

/*
 * Runs one app on two engines, action by action. The scenario diff and the app diff build on this:
 * state/ says whether two results differ, and divergence/ says which call is to blame, why, and
 * what fixes it.
 */
import type { Action, Outcome } from '../model/action.js';
import { runsUserCode, type App } from '../model/app.js';
import { cached } from '../model/cached.js';
import type { Flags } from '../model/condition.js';
import type { ActionResult } from '../model/action-result.js';
import type { Scenario, Start } from '../model/scenario.js';
import type { Engine, EngineInfo, LoadedApp, Session } from '../model/session.js';
import type { LiveTree } from '../model/tree.js';
import { PathReplayer, type Path } from '../moves/path.js';
import { compareResults, type Mismatch } from './state/compare-states.js';
import { cannotTellUnhandled } from './state/ignored-differences.js';

export interface Both<Value> {
  readonly from: Value;
  readonly to: Value;
}

/** Actions in order, linked backwards. */
export interface ActionPath extends Path<Action> {
  /** The link from which the app was started cold, if it was. */
  readonly url?: string;
}

/** What one engine did with one action. */
export interface StepResult {
  readonly result: ActionResult;
  readonly before: LiveTree | undefined;
  readonly after: LiveTree | undefined;
  /** As they are afterwards. */
  readonly flags: Flags;
}

export interface Comparison extends Both<StepResult> {
  readonly agrees: boolean;
  /** Absent if the states are the same, though the outcomes may not be. */
  readonly mismatch?: Mismatch<LiveTree>;
}

export interface Disagreement {
  /** How many actions ran, the one that differs included. */
  readonly count: number;
  readonly comparison: Comparison;
  /** Of the actions before that one. */
  readonly outcomes: readonly Both<Outcome>[];
}

export interface ComparedApp extends Pick<Scenario, 'app' | 'start'> {
  /** What `to` runs in place of `app`, with the same buttons. */
  readonly fixedApp?: App;
  /** Take a call that changes nothing for the same, whether a navigator took it or not. */
  readonly ignoresUnhandled?: boolean;
}

export function actionPathOf(actions: readonly Action[]): ActionPath {
  return actions.reduce((before: ActionPath, step) => ({ before, step }), {});
}

/** One app on two engines, which are started alike and given the same actions. */
export class Lockstep {
  readonly versions: Both<EngineInfo>;
  private readonly replayers: Both<PathReplayer<Action, Session>>;
  private readonly coldStarts = new Map<string, Lockstep>();

  private constructor(
    readonly engines: Both<Engine>,
    readonly loaded: Both<LoadedApp>,
    readonly start: Start | undefined,
    private readonly ignoresUnhandled: boolean,
    private readonly counter = { work: 0 },
  ) {
    this.versions = { from: loaded.from.engine, to: loaded.to.engine };
    this.replayers = { from: this.replayerOn(loaded.from), to: this.replayerOn(loaded.to) };
  }

  static async load(compared: ComparedApp, engines: Both<Engine>): Promise<Lockstep> {
    const { app, start, fixedApp = app } = compared;
    const loaded = { from: await engines.from.load(app), to: await engines.to.load(fixedApp) };
    const { ignoresUnhandled = cannotTellUnhandled([engines.from.info, engines.to.info]) } =
      compared;
    return new Lockstep(engines, loaded, start, ignoresUnhandled);
  }

  get app(): App {
    return this.loaded.from.app;
  }

  /** How many actions and launches the engines have run, replays included. */
  get work(): number {
    return this.counter.work;
  }

  startingAt(start: Start): Lockstep {
    return new Lockstep(this.engines, this.loaded, start, this.ignoresUnhandled, this.counter);
  }

  /** The app as this link starts it. */
  coldStart(url: string | undefined): Lockstep {
    if (url === undefined || url === this.start?.url) return this;
    return cached(this.coldStarts, url, () => this.startingAt({ flags: this.start?.flags, url }));
  }

  /** The same comparison, with `to` running another app. */
  async withFixedApp(fixedApp: App): Promise<Lockstep> {
    const loaded = { from: this.loaded.from, to: await this.engines.to.load(fixedApp) };
    return new Lockstep(this.engines, loaded, this.start, this.ignoresUnhandled);
  }

  /** Lends a fresh session on each engine at the end of the path. */
  at<Result>(path: ActionPath, use: (sessions: Both<Session>) => Result): Result {
    return this.on('from', path, (from) => this.on('to', path, (to) => use({ from, to })));
  }

  on<Result>(
    side: keyof Both<unknown>,
    path: ActionPath,
    use: (session: Session) => Result,
  ): Result {
    return this.coldStart(path.url).replayers[side].visit(path, use);
  }

  /** What one engine does with an action at the end of the path. Without one, the launch. */
  resultAt(side: keyof Both<unknown>, path: ActionPath, action: Action | undefined): StepResult {
    return this.on(side, path, (session) => stepResultOf(session, action));
  }

  /** Without an action, compares the launches of two sessions that have done nothing since. */
  compare(sessions: Both<Session>, action?: Action): Comparison {
    if (action) this.counter.work += 2;
    return this.judge(stepResultOf(sessions.from, action), stepResultOf(sessions.to, action));
  }

  judge(from: StepResult, to: StepResult): Comparison {
    const observed = ({ result, after, flags }: StepResult) => ({
      outcome: result.outcome,
      state: after,
      flags,
    });
    return { from, to, ...compareResults(observed(from), observed(to), this.ignoresUnhandled) };
  }

  /** Runs actions from the start until the engines disagree. The launch counts as number 0. */
  firstDisagreement(actions: readonly Action[]): Disagreement | undefined {
    return this.at({}, (sessions) => {
      const outcomes: Both<Outcome>[] = [];
      for (let count = 0; count <= actions.length; count++) {
        const comparison = this.compare(sessions, actions[count - 1]);
        if (!comparison.agrees) return { count, comparison, outcomes };
        const { from, to } = comparison;
        if (count > 0) outcomes.push({ from: from.result.outcome, to: to.result.outcome });
      }
      return undefined;
    });
  }

  private replayerOn(loaded: LoadedApp): PathReplayer<Action, Session> {
    const launch = () => {
      this.counter.work++;
      return loaded.start(this.start);
    };
    const take = (session: Session, action: Action) => {
      this.counter.work++;
      session.perform(action);
    };
    return new PathReplayer(launch, take, !runsUserCode(loaded.app));
  }
}

function stepResultOf(session: Session, action: Action | undefined): StepResult {
  const before = action && session.tree();
  const result = action ? session.perform(action) : session.launch;
  return { result, before, after: session.tree(), flags: session.flags };
}

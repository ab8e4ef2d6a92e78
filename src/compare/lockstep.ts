import type { Action } from '../model/action.js';
import { runsUserCode } from '../model/app.js';
import type { Effect } from '../model/effect.js';
import type { Start } from '../model/scenario.js';
import type { LoadedApp, Session } from '../model/session.js';
import type { LiveTree } from '../model/tree.js';
import { Brancher, stepsOf, type Way } from '../search/branch.js';
import { forkOf, type Fork } from './state/fork.js';
import { sameOutcome, untouchedUnder } from './state/noise.js';

export interface Both<Value> {
  readonly from: Value;
  readonly to: Value;
}

/** A way to a state, as a scenario would have it. */
export interface Script {
  readonly start?: Start;
  readonly actions: readonly Action[];
}

/** A trail begins with a launch, and goes on with actions. */
type Leg = Action | { readonly verb: 'launch'; readonly start?: Start };
export type Trail = Way<Leg>;

/** What one engine did with one action. */
export interface Side {
  readonly effect: Effect;
  readonly before: LiveTree | undefined;
  readonly after: LiveTree | undefined;
}

export interface Comparison extends Both<Side> {
  readonly agrees: boolean;
  /** Absent if the states are the same, though the outcomes may not be. */
  readonly fork?: Fork<LiveTree>;
}

export function trailOf({ start, actions }: Script): Trail {
  return extended({ step: { verb: 'launch', start } }, actions);
}

export function extended(trail: Trail, actions: readonly Action[]): Trail {
  return actions.reduce((before, step): Trail => ({ before, step }), trail);
}

export function scriptOf(trail: Trail): Script {
  const legs = stepsOf(trail);
  const start = legs.find((leg) => leg.verb === 'launch')?.start;
  return { start, actions: legs.filter((leg) => leg.verb !== 'launch') };
}

/** Holds a session, or none until the launch, so that trails can start in different ways. */
class Slot {
  constructor(public session?: Session) {}

  get canFork(): boolean {
    return this.session?.canFork ?? false;
  }

  fork(): Slot {
    return new Slot(this.session?.fork());
  }
}

/** One app on two engines, which are given the same actions. */
export class Lockstep {
  /** How many actions and launches the engines have run, replays included. */
  work = 0;
  readonly majors: Both<number>;
  private readonly branchers: Both<Brancher<Leg, Slot>>;

  constructor(readonly loaded: Both<LoadedApp>) {
    this.majors = { from: loaded.from.engine.major, to: loaded.to.engine.major };
    this.branchers = { from: this.brancherOn(loaded.from), to: this.brancherOn(loaded.to) };
  }

  /** Lends a fresh session on each engine at the end of the trail. */
  at<Result>(trail: Trail, use: (sessions: Both<Session>) => Result): Result {
    const sessions = { from: this.open('from', trail), to: this.open('to', trail) };
    try {
      return use(sessions);
    } finally {
      sessions.from.close();
      sessions.to.close();
    }
  }

  /** Without an action, compares the launches of two sessions that have done nothing since. */
  compare(sessions: Both<Session>, action?: Action): Comparison {
    if (action) this.work += 2;
    const [from, to] = [sideOf(sessions.from, action), sideOf(sessions.to, action)];
    return this.judge({ from, to }, sessions.from);
  }

  judge({ from, to }: Both<Side>, { flags }: Pick<Session, 'flags'>): Comparison {
    const fork = forkOf(from.after, to.after, untouchedUnder(flags));
    const majors = [this.majors.from, this.majors.to];
    const agrees = !fork && sameOutcome(from.effect.outcome, to.effect.outcome, majors);
    return { from, to, fork, agrees };
  }

  private open(side: keyof Both<unknown>, trail: Trail): Session {
    const { session } = this.branchers[side].at(trail);
    if (!session) throw new Error('A trail must begin with a launch.');
    return session;
  }

  private brancherOn(loaded: LoadedApp): Brancher<Leg, Slot> {
    const take = (slot: Slot, leg: Leg) => {
      this.work++;
      if (leg.verb === 'launch') slot.session = loaded.start(leg.start);
      else slot.session?.perform(leg);
    };
    return new Brancher(() => new Slot(), take, !runsUserCode(loaded.app));
  }
}

export function sideOf(session: Session, action: Action | undefined): Side {
  if (!action) return { effect: session.launch, before: undefined, after: session.tree() };
  const before = session.tree();
  const effect = session.perform(action);
  return { effect, before, after: session.tree() };
}

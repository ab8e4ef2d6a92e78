import type { Action } from '../../model/action.js';
import type { ActionResult } from '../../model/action-result.js';
import { runsUserCode } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { groupBy } from '../../model/group-by.js';
import type { Start } from '../../model/scenario.js';
import type { LoadedApp, Session } from '../../model/session.js';
import { focusPath } from '../../model/tree.js';
import { callMove, type Move } from '../../moves/move.js';
import { PathReplayer, type Path } from '../../moves/path.js';
import { viewOf, type StateView } from '../../search/core/stepper.js';
import type { AppStep } from '../app-steps.js';
import type { MadeCall, Transition } from '../rule.js';

/** Steps from one way of launching the app. */
export interface LaunchPath extends Path<Move> {
  readonly before?: LaunchPath;
  readonly start: Start;
}

/** A launch counts as this many steps. */
const LAUNCH_COST = 3;

/** Replays paths on an engine, and shows each last step in the form that rules read. */
export class Transitions {
  /** The steps that the engine has made, replays included. */
  work = 0;
  private readonly replayers = new WeakMap<Start, PathReplayer<Move, Session>>();
  private readonly steps: ReadonlyMap<Action, readonly AppStep[]>;

  constructor(
    readonly loaded: LoadedApp,
    steps: readonly AppStep[],
  ) {
    this.steps = groupBy(steps, ({ step }) => step);
  }

  /** Runs `look` on a session of its own at the end of the path. */
  at<Result>(path: LaunchPath, look: (session: Session) => Result): Result {
    const { start } = path;
    return cached(this.replayers, start, () => this.replayerOf(start)).visit(path, look);
  }

  /** Runs `look` on the path's last step, or on the launch if it has none. */
  last<Result>(path: LaunchPath, look: (transition: Transition) => Result): Result {
    return this.at(path.before ?? path, (session) => look(this.take(session, path)));
  }

  /** Runs `look` on the launch and on each step, in one session. */
  each<Result>(
    path: LaunchPath,
    look: (transition: Transition, path: LaunchPath) => Result,
  ): Result[] {
    const paths: LaunchPath[] = [];
    for (let at: LaunchPath | undefined = path; at; at = at.before) paths.unshift(at);
    return this.at({ start: path.start }, (session) =>
      paths.map((one) => look(this.take(session, one), one)),
    );
  }

  /** Takes the path's last step, in a session that is at the one before. */
  private take(session: Session, path: LaunchPath): Transition {
    const action = path.step?.action;
    const before = action && viewOf(session);
    const result = action ? this.perform(session, action) : session.launch;
    const after = viewOf(session);
    return {
      before,
      after,
      session,
      result,
      calls: this.callsIn(result, [before, after]),
      next: (next, look) => this.last(extend(path, callMove(next)), look),
    };
  }

  private perform(session: Session, action: Action): ActionResult {
    this.work++;
    return session.perform(action);
  }

  private replayerOf(start: Start): PathReplayer<Move, Session> {
    const launch = () => {
      this.work += LAUNCH_COST;
      return this.loaded.start(start);
    };
    return new PathReplayer<Move, Session>(
      launch,
      (session, { action }) => this.perform(session, action),
      !runsUserCode(this.loaded.app),
    );
  }

  /** Screens may share a step, and then it is that of the one in view. */
  private callsIn(result: ActionResult, states: readonly (StateView | undefined)[]): MadeCall[] {
    const isInView = ({ owner }: AppStep) =>
      states.some((state) => focusPath(state?.tree).some(({ screen }) => screen === owner));
    return [...result.calls, ...(result.effectCalls ?? [])].flatMap((record) => {
      const steps = this.steps.get(record.action) ?? [];
      const step = (steps.length > 1 && steps.find(isInView)) || steps[0];
      return step ? [{ ...step, record }] : [];
    });
  }
}

export function extend(path: LaunchPath, step: Move): LaunchPath {
  return { before: path, step, start: path.start };
}

export function pathOf(start: Start, moves: readonly Move[]): LaunchPath {
  return moves.reduce(extend, { start });
}

import type { Action } from '../model/action.js';

/** Steps from the launch, linked backwards, so that paths share their beginnings. */
export interface Path<Step> {
  readonly before?: Path<Step>;
  /** Absent at the launch. */
  readonly step?: Step;
}

export function stepsOf<Step>(path: Path<Step>): Step[] {
  const steps: Step[] = [];
  for (let at: Path<Step> | undefined = path; at?.step !== undefined; at = at.before) {
    steps.push(at.step);
  }
  return steps.reverse();
}

export function actionsOf(path: Path<{ readonly action: Action }>): Action[] {
  return stepsOf(path).map(({ action }) => action);
}

interface Forkable<Session> {
  readonly canFork: boolean;
  fork(): Session;
  close(): void;
}

/**
 * Makes a fresh session at the end of any path: by forking where that works, by replaying otherwise.
 * It keeps only the sessions along the last path, so a search need store nothing but its paths, and
 * pays little for taking neighbours in turn.
 */
export class PathReplayer<Step, Session extends Forkable<Session>> {
  private readonly kept: { readonly path: Path<Step>; readonly session: Session }[] = [];

  /** Pass false for `mayFork` if the app runs a user's code, whose closures forks would share. */
  constructor(
    private readonly start: () => Session,
    private readonly take: (session: Session, step: Step) => void,
    private readonly mayFork: boolean,
  ) {}

  /** Runs `use` on a session of its own at the end of the path. */
  visit<Result>(path: Path<Step>, use: (session: Session) => Result): Result {
    const session = this.at(path);
    try {
      return use(session);
    } finally {
      session.close();
    }
  }

  private at(path: Path<Step>): Session {
    const { kept } = this;
    const last = kept.at(-1);
    if (last?.path === path) return last.session.fork();
    const chain: Path<Step>[] = [];
    for (let at: Path<Step> | undefined = path; at; at = at.before) chain.push(at);
    chain.reverse();
    const shared = kept.findIndex((entry, depth) => entry.path !== chain[depth]);
    if (shared >= 0) kept.length = shared;
    let session = kept.at(-1)?.session.fork() ?? this.start();
    for (const link of chain.slice(kept.length)) {
      if (link.step !== undefined) this.take(session, link.step);
      if (!this.mayFork || !session.canFork) continue;
      kept.push({ path: link, session });
      session = session.fork();
    }
    return session;
  }
}

/** A way from the start, as a list that is linked backwards, so that ways share their beginnings. */
export interface Way<Step> {
  readonly before?: Way<Step>;
  /** Absent at the start. */
  readonly step?: Step;
}

export function stepsOf<Step>(way: Way<Step>): Step[] {
  const steps: Step[] = [];
  for (let at: Way<Step> | undefined = way; at?.step !== undefined; at = at.before) {
    steps.push(at.step);
  }
  return steps.reverse();
}

/** A session, or anything that holds one. */
export interface Branchable<Self> {
  readonly canFork: boolean;
  fork(): Self;
}

/**
 * Makes a fresh session at the end of any way: by forking where that works, by replaying otherwise.
 * It keeps only the sessions along the last way, so a search need store nothing but its ways, and
 * pays little for taking neighbours in turn.
 */
export class Brancher<Step, Subject extends Branchable<Subject>> {
  private readonly kept: { readonly way: Way<Step>; readonly subject: Subject }[] = [];

  /** Pass false for `mayFork` if the app runs a user's code, whose closures forks would share. */
  constructor(
    private readonly start: () => Subject,
    private readonly take: (subject: Subject, step: Step) => void,
    private readonly mayFork: boolean,
  ) {}

  /** The caller may change the result, and closes it. */
  at(way: Way<Step>): Subject {
    const { kept } = this;
    const last = kept.at(-1);
    if (last?.way === way) return last.subject.fork();
    const chain: Way<Step>[] = [];
    for (let at: Way<Step> | undefined = way; at; at = at.before) chain.push(at);
    chain.reverse();
    const parting = kept.findIndex((entry, depth) => entry.way !== chain[depth]);
    if (parting >= 0) kept.length = parting;
    let subject = kept.at(-1)?.subject.fork() ?? this.start();
    for (const link of chain.slice(kept.length)) {
      if (link.step !== undefined) this.take(subject, link.step);
      if (!this.mayFork || !subject.canFork) continue;
      kept.push({ way: link, subject });
      subject = subject.fork();
    }
    return subject;
  }
}

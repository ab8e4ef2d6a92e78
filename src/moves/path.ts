/** A way from the start, as a list that is linked backwards, so that ways share their beginnings. */
export interface Path<Step> {
  readonly before?: Path<Step>;
  /** Absent at the start. */
  readonly step?: Step;
}

export function stepsOf<Step>(way: Path<Step>): Step[] {
  const steps: Step[] = [];
  for (let at: Path<Step> | undefined = way; at?.step !== undefined; at = at.before) {
    steps.push(at.step);
  }
  return steps.reverse();
}

/** A session, or anything that holds one. */
export interface Forkable<Self> {
  readonly canFork: boolean;
  fork(): Self;
}

/**
 * Makes a fresh session at the end of any way: by forking where that works, by replaying otherwise.
 * It keeps only the sessions along the last way, so a search need store nothing but its ways, and
 * pays little for taking neighbours in turn.
 */
export class PathReplayer<Step, SearchContext extends Forkable<SearchContext>> {
  private readonly kept: { readonly way: Path<Step>; readonly context: SearchContext }[] = [];

  /** Pass false for `mayFork` if the app runs a user's code, whose closures forks would share. */
  constructor(
    private readonly start: () => SearchContext,
    private readonly take: (context: SearchContext, step: Step) => void,
    private readonly mayFork: boolean,
  ) {}

  /** The caller may change the result, and closes it. */
  at(way: Path<Step>): SearchContext {
    const { kept } = this;
    const last = kept.at(-1);
    if (last?.way === way) return last.context.fork();
    const chain: Path<Step>[] = [];
    for (let at: Path<Step> | undefined = way; at; at = at.before) chain.push(at);
    chain.reverse();
    const parting = kept.findIndex((entry, depth) => entry.way !== chain[depth]);
    if (parting >= 0) kept.length = parting;
    let context = kept.at(-1)?.context.fork() ?? this.start();
    for (const link of chain.slice(kept.length)) {
      if (link.step !== undefined) this.take(context, link.step);
      if (!this.mayFork || !context.canFork) continue;
      kept.push({ way: link, context });
      context = context.fork();
    }
    return context;
  }
}

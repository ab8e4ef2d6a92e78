/*
 * Chooses the edits. It searches the app on the old version against the edited app on the new one,
 * and gives each call that differs the first edit that agrees in every state in which the call
 * has been tried. An edit opens states that were out of reach, so it searches again until nothing
 * changes. What is left is then replayed on the real library.
 */
import type { CallSite } from '../compare/app/call-sites.js';
import { movesOf, type Attempt, type DifferingMove } from '../compare/app/move-comparer.js';
import { searchApp, type AppSearch } from '../compare/app/search.js';
import { blame } from '../compare/divergence/blame-call.js';
import type { Lockstep } from '../compare/lockstep.js';
import type { Imported } from '../import/index.js';
import type { Action } from '../model/action.js';
import type { App } from '../model/app.js';
import { orError } from '../model/attempt.js';
import { cached } from '../model/cached.js';
import { groupBy } from '../model/group-by.js';
import { distinctBy } from '../model/lists.js';
import { listOf } from '../model/words.js';
import { stepText } from '../compare/app/reproduction.js';
import { yieldToEventLoop } from '../search/core/yield-to-event-loop.js';
import { fixableFor, type Candidate, type Fixable } from './candidates.js';
import { Refusal } from './refusal.js';
import type { SourceFile, TextEdit } from './source-file.js';

/** What became of one call, option or gesture that differs. */
export interface Decision {
  /** The moves in which it was to blame, the nearest of each search first. */
  readonly differing: [DifferingMove, ...DifferingMove[]];
  readonly fixable?: Fixable;
  fix?: { readonly candidate: Candidate; readonly edits: readonly TextEdit[] };
  /** Why there is no fix. This is final. */
  reason?: string;
}

export interface PlanOptions {
  readonly imported: Imported;
  /** Throws a Refusal for a file, or a line, that must be left alone. */
  open(fixable: Fixable): SourceFile;
  readonly onProgress?: (line: string) => void;
  /** Given the search of the app before any edit. */
  onFirstSearch?(search: AppSearch): Promise<void>;
}

const MOST_SEARCHES = 8;

/** `real` runs the imported app on the real engines. */
export async function planFixes(real: Lockstep, options: PlanOptions): Promise<Decision[]> {
  const planner = new Planner(real, options);
  for (let left = MOST_SEARCHES; await planner.searchAndDecide(--left === 0););
  await planner.confirm();
  return [...planner.decisions.values()];
}

export function fixedApp(app: App, decisions: Iterable<Decision>): App {
  return [...decisions].reduce((edited, { fix }) => fix?.candidate.applyTo(edited) ?? edited, app);
}

class Planner {
  readonly decisions = new Map<string, Decision>();
  /** By the app's own step objects, which every search shares. */
  private readonly attempts = new Map<Action, Attempt[]>();

  constructor(
    private readonly real: Lockstep,
    private readonly options: PlanOptions,
  ) {}

  /** True if an edit was added or replaced, which the next search must put to the test. */
  async searchAndDecide(isLast: boolean): Promise<boolean> {
    const { imported, onProgress } = this.options;
    const onCall = (site: CallSite, attempt: Attempt) => this.attemptsAt(site).push(attempt);
    const search = await searchApp(await this.withFixes(this.real), { onProgress, onCall });
    if (this.decisions.size === 0) await this.options.onFirstSearch?.(search);
    const { comparer } = search;
    const found = [...comparer.differingMoves.values()]
      .sort((a, b) => a.cost - b.cost)
      .map((move) => ({
        move,
        fixable: orError(Refusal, () => fixableFor(move, comparer, imported)),
      }));
    const groups = groupBy(found, ({ move, fixable }) => ('id' in fixable ? fixable : move).id);
    let hasChanged = false;
    for (const [id, [first, ...rest]] of groups) {
      // A path that the app is not known to have can rule an edit out, but is no reason for one.
      if (!first || (first.move.node.assumes && !this.decisions.has(id))) continue;
      const { move, fixable } = first;
      const decision: Decision = this.decisions.get(id) ?? {
        differing: [move],
        ...(fixable instanceof Refusal ? { reason: fixable.message } : { fixable }),
      };
      if (this.decisions.has(id)) decision.differing.push(move);
      this.decisions.set(id, decision);
      decision.differing.push(...rest.map((one) => one.move));
      if (decision.reason !== undefined || !decision.fixable) continue;
      decision.fix = undefined;
      onProgress?.(`Trying fixes for ${decision.fixable.source}`);
      if (isLast) decision.reason = 'Each fix that was tried led to another difference.';
      else await this.choose(decision, decision.fixable, comparer.lockstep);
      hasChanged ||= decision.fix !== undefined;
    }
    return hasChanged;
  }

  /** Replays each edit where it first differed, and from the nearest state on each screen. */
  async confirm(): Promise<void> {
    const lockstep = await this.withFixes(this.real);
    for (const decision of this.decisions.values()) {
      const { fix, fixable, differing } = decision;
      if (!fix || !fixable) continue;
      this.options.onProgress?.(`Replaying the fix for ${fixable.source} on the real library`);
      await yieldToEventLoop();
      const tried = fixable.sites.map((site) => this.attemptsAt(site));
      const made = fixable.sites.filter((_, at) => tried[at]?.length);
      const missed = fixable.sites.filter((site) =>
        fix.candidate.onlyAddsOptions
          ? !made.some(({ owner }) => owner === site.owner)
          : !made.includes(site),
      );
      const nearest = tried.flatMap((all) => all.toSorted((a, b) => a.cost - b.cost).slice(0, 1));
      const paths = distinctBy([...differing, ...nearest], pathId);
      if (missed.length > 0) {
        const screens = listOf([...new Set(missed.map(({ owner }) => owner?.name ?? 'the app'))]);
        decision.reason = `The search could not try every use of it on ${screens}.`;
      } else if (paths.some((attempt) => isToBlame(fixable, attempt, lockstep))) {
        decision.reason = 'The fix did not restore the old behaviour on the real library.';
      }
      if (decision.reason !== undefined) decision.fix = undefined;
    }
  }

  private async choose(decision: Decision, fixable: Fixable, searched: Lockstep): Promise<void> {
    const { differing } = decision;
    const all = [...differing, ...fixable.sites.flatMap((site) => this.attemptsAt(site))];
    const candidates = orError(Refusal, () => fixable.candidates(differing, searched));
    if (candidates instanceof Refusal) return void (decision.reason = candidates.message);
    let refusal: string | undefined;
    let counterexample: Attempt | undefined;
    for (const candidate of candidates) {
      await yieldToEventLoop();
      const app = candidate.applyTo(fixedApp(this.real.app, this.decisions.values()));
      const lockstep = await searched.withFixedApp(app);
      const failed = all.find((attempt) => isToBlame(fixable, attempt, lockstep));
      if (failed) {
        if (failed !== differing[0]) counterexample ??= failed;
        continue;
      }
      const edits = orError(Refusal, () => {
        const file = this.options.open(fixable);
        const planned = candidate.edit(file.text);
        file.edited(planned);
        return planned;
      });
      if (edits instanceof Refusal) refusal ??= edits.message;
      else return void (decision.fix = { candidate, edits });
    }
    decision.reason =
      refusal ??
      (counterexample
        ? `The edit that fixes it here changes what it does after: ${stepsText(counterexample)}.`
        : 'No edit that navsim knows restores the old behaviour.');
  }

  private attemptsAt({ call }: CallSite): Attempt[] {
    return cached(this.attempts, call, () => []);
  }

  private withFixes(lockstep: Lockstep): Promise<Lockstep> {
    return lockstep.withFixedApp(fixedApp(this.real.app, this.decisions.values()));
  }
}

/** Whether the engines diverge in this attempt, and not by the fault of another call. */
function isToBlame({ sites }: Fixable, { node, move }: Attempt, lockstep: Lockstep): boolean {
  const whole = lockstep.at(node, (sessions) =>
    // The path itself may pass an edit that has since been withdrawn.
    move && !lockstep.compare(sessions).agrees
      ? undefined
      : lockstep.compare(sessions, move?.action),
  );
  if (!whole || whole.agrees) return false;
  const call = blame(lockstep, node, move?.action, whole)?.blamed.call;
  const isOther = call?.source !== undefined && !sites.some((site) => site.call === call);
  return sites.length === 0 || !isOther;
}

function pathId(attempt: Attempt): string {
  return JSON.stringify([attempt.node.url, movesOf(attempt).map(({ action }) => action)]);
}

function stepsText(attempt: Attempt): string {
  const steps = movesOf(attempt)
    .slice(0, -1)
    .map(({ action }) => stepText(action));
  return [attempt.node.url ?? [], steps].flat().join(' → ') || 'the launch';
}

import type { Screen } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { groupBy } from '../../model/group-by.js';
import { focusedScreen } from '../../model/tree.js';
import type { MadeCall, Rule, RuleContext, RuleReport, Transition } from '../rule.js';
import { subjectOf } from '../targets.js';
import { childrenHandleCalls, mayHideOtherPaths, reachedUnreadNavigator } from '../unread-code.js';
import { CERTAINTY } from './certainty.js';
import type { Visit } from './search-app.js';

/** A rule's report, before it is confirmed. */
export interface Candidate {
  readonly rule: Rule;
  readonly report: RuleReport;
  /** The most certain and shortest steps to it. */
  readonly visit?: Visit;
  /** Whether a `watch` hook made it, which the real library must then repeat. */
  readonly isWatched: boolean;
  readonly guard?: string;
  readonly screens: readonly string[];
}

/** The runs of one call on one screen. */
interface Runs {
  readonly call: MadeCall;
  readonly subject: string;
  count: number;
  best: Visit;
}

interface Reported {
  readonly rule: Rule;
  readonly runs?: Runs;
  readonly screen?: Screen;
  count: number;
  report: RuleReport;
  visit: Visit;
}

/** Shows each step of the search to the rules, and keeps the best example of what they report. */
export class Observations {
  private readonly runs = new Map<string, Runs[]>();
  private readonly reported = new Map<string, Reported[]>();
  /** The sources of the calls that were run with a result that can be trusted. */
  readonly trusted = new Set<string>();
  /** The sources of those that were run at all. */
  readonly run = new Set<string>();

  constructor(
    private readonly rules: readonly Rule[],
    private readonly context: RuleContext,
  ) {}

  take(transition: Transition, visit: Visit): void {
    const made = transition.calls.map((call) => this.countRun(call, visit));
    for (const call of transition.calls) {
      this.run.add(call.source);
      if (this.canTrust(call, transition, visit)) this.trusted.add(call.source);
    }
    for (const rule of this.rules) {
      for (const report of rule.watch?.(transition, this.context) ?? []) {
        const onLine = made.filter(({ call }) => call.source === report.source);
        const runs = onLine.find(({ subject }) => subject === report.subject) ?? onLine[0];
        const screen = runs ? runs.call.owner : focusedScreen(transition.after.tree);
        this.countReport({ rule, runs, screen, report, visit, count: 1 });
      }
    }
  }

  /** What `inspect` and `watch` hooks report, with the steps that lead there. */
  candidates(): Candidate[] {
    const inspected = this.rules.flatMap((rule) =>
      (rule.inspect?.(this.context) ?? []).map((report) => this.withSteps(rule, report)),
    );
    const watched = [...this.reported.values()].flatMap((all) =>
      all.filter((one) => this.isWorthReporting(one, all)).map((one) => this.candidateOf(one)),
    );
    return [...inspected, ...watched];
  }

  private countRun(call: MadeCall, visit: Visit): Runs {
    const subject = subjectOf(call.step);
    const onLine = cached(this.runs, call.source, () => []);
    let runs = onLine.find((one) => one.call.owner === call.owner && one.subject === subject);
    if (!runs) onLine.push((runs = { call, subject, count: 0, best: visit }));
    runs.count++;
    if (compareVisits(visit, runs.best) < 0) runs.best = visit;
    return runs;
  }

  private countReport(one: Reported): void {
    const key = [one.rule.id, one.report.source, one.report.subject].join('\n');
    const all = cached(this.reported, key, () => []);
    const known = all.find(({ screen }) => screen === one.screen);
    if (!known) return void all.push(one);
    known.count++;
    const order =
      countConditions(one.report) - countConditions(known.report) ||
      compareVisits(one.visit, known.visit);
    if (order < 0) Object.assign(known, { report: one.report, visit: one.visit });
  }

  /** A screen that was opened directly lacks the navigators that would be mounted around it. */
  private canTrust({ record }: MadeCall, { after }: Transition, { certainty }: Visit): boolean {
    if (record.outcome !== 'unhandled') return record.outcome !== 'threw';
    if (reachedUnreadNavigator(record, after.tree)) return false;
    return certainty.level < CERTAINTY.direct || !childrenHandleCalls(this.context);
  }

  /** Steps that may be impossible count only against a call that never does otherwise. */
  private isWorthReporting(one: Reported, all: readonly Reported[]): boolean {
    const { report, visit, runs } = one;
    const { level } = visit.certainty;
    const canBeDirect = !report.needsStepsFromLaunch && this.trusted.has(report.source);
    if (level === CERTAINTY.direct && !canBeDirect) return false;
    if (report.onlyIfAlways === 'anywhere' || level === CERTAINTY.direct) {
      const same = this.runs.get(report.source)?.filter(({ subject }) => subject === runs?.subject);
      return total(all) >= total(same ?? []);
    }
    return isAlways(one) || (!report.onlyIfAlways && level < CERTAINTY.untimed);
  }

  private candidateOf(one: Reported): Candidate {
    const { rule, report, visit, runs, screen } = one;
    const { level, guard: onTheWay } = visit.certainty;
    // A link matters only to a call that works when the screen is reached in another way.
    const isCertain = level === CERTAINTY.link && isAlways(one) && !mayHideOtherPaths(this.context);
    const guard = isCertain ? undefined : (runs?.call.step.guard ?? onTheWay);
    const screens = screen ? [screen.name] : [];
    const guards = report.guard ? [runs?.call.step.guard ?? [], report.guard].flat() : [guard];
    const all = guards.join(', and ') || undefined;
    return { rule, report, visit, isWatched: true, guard: all, screens };
  }

  private withSteps(rule: Rule, report: RuleReport): Candidate {
    const onLine = this.runs.get(report.source) ?? [];
    const bySubject = groupBy(onLine, ({ subject }) =>
      subject.split(', ').includes(report.subject),
    );
    const runs = bySubject.get(true) ?? (report.steps ? [] : onLine);
    const [visit] = runs.map(({ best }) => best).sort(compareVisits);
    const screens = runs.flatMap(({ call }) => call.owner?.name ?? []);
    return { rule, report, visit, isWatched: false, guard: report.guard, screens };
  }
}

export function compareVisits(a: Visit, b: Visit): number {
  return a.certainty.level - b.certainty.level || a.depth - b.depth;
}

/** A report that stands by itself is a better example than one that needs more to hold. */
function countConditions({ onlyIfAlways, guard }: RuleReport): number {
  return Number(onlyIfAlways !== undefined) + Number(guard !== undefined);
}

function isAlways({ count, runs }: Reported): boolean {
  return count >= (runs?.count ?? 0);
}

function total(items: readonly { readonly count: number }[]): number {
  return items.reduce((sum, { count }) => sum + count, 0);
}

/* Turns what the rules report into findings: one for each cause, replayed on the real library. */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { nestedParams, type Action } from '../model/action.js';
import { groupBy } from '../model/group-by.js';
import type { Position } from '../model/problem.js';
import type { Scenario } from '../model/scenario.js';
import { compareSources, splitSource } from '../model/source.js';
import { focusedRoute } from '../model/tree.js';
import { callMove } from '../moves/move.js';
import { actionsOf, stepsOf } from '../moves/path.js';
import { replay } from '../run/index.js';
import { keyOf } from './baseline.js';
import { describeStep } from './describe-step.js';
import type { CheckFinding, FindingStep, Severity } from './result.js';
import type { Rule, RuleContext } from './rule.js';
import { CERTAINTY } from './search/certainty.js';
import { compareVisits, type Candidate } from './search/observations.js';
import { pathOf, type Transitions, type LaunchPath } from './search/transition.js';

export interface Confirmed {
  /** By file and line. */
  readonly findings: readonly CheckFinding[];
  /** The sources of reports that the real library did not repeat. */
  readonly disputed: readonly string[];
}

/** `transitions` are those of the real library. */
export function confirm(
  candidates: readonly Candidate[],
  rules: readonly Rule[],
  transitions: Transitions,
  context: RuleContext,
): Confirmed {
  const repeats = ({ rule, report, visit, isWatched }: Candidate) =>
    !isWatched ||
    (visit &&
      transitions
        .last(visit.path, (transition) => rule.watch?.(transition, context) ?? [])
        .some(({ source, subject }) => source === report.source && subject === report.subject));
  const causes = groupBy(candidates, ({ report }) => `${report.source}\n${report.subject}`);
  const disputed: string[] = [];
  const confirmed = [...causes.values()].flatMap((all) => {
    const best = all.toSorted((a, b) => compareCandidates(a, b, rules)).find(repeats);
    if (!best) disputed.push(...all.map(({ report }) => report.source));
    return best ? [withScreensOf(all, best)] : [];
  });
  const byCall = groupBy(confirmed, (one) =>
    one.rule.isOnePerCall || one.guard ? callKeyOf(one, context) : one,
  );
  const found = [...byCall.values()].map((all) => {
    // By name and not by steps, so that a baseline's entry outlasts changes elsewhere in the app.
    const best = all.reduce((a, b) => (rankOf(a) <= rankOf(b) ? a : b));
    return findingOf(withScreensOf(all, best), transitions, context);
  });
  found.sort((a, b) => compareSources(a.source, b.source) || (a.subject < b.subject ? -1 : 1));
  return { findings: withFingerprints(found), disputed };
}

function withScreensOf(all: readonly Candidate[], best: Candidate): Candidate {
  const screens = all.flatMap((one) => (one.rule === best.rule ? one.screens : []));
  return { ...best, screens: [...new Set(screens)] };
}

function callKeyOf({ rule, report: { source, subject } }: Candidate, context: RuleContext): string {
  return [rule.id, source, callOf(source, context, subject)?.column ?? subject].join('\n');
}

function rankOf(candidate: Candidate): string {
  return `${severityOf(candidate)} ${candidate.report.subject}`;
}

function severityOf({ rule, report, guard }: Candidate): Severity {
  return guard === undefined ? (report.severity ?? rule.severity) : 'warning';
}

function compareCandidates(a: Candidate, b: Candidate, rules: readonly Rule[]): number {
  return (
    rules.indexOf(a.rule) - rules.indexOf(b.rule) ||
    Number(a.guard !== undefined) - Number(b.guard !== undefined) ||
    (a.visit && b.visit ? compareVisits(a.visit, b.visit) : 0)
  );
}

type Unmarked = Omit<CheckFinding, 'fingerprint'>;

function findingOf(candidate: Candidate, transitions: Transitions, context: RuleContext): Unmarked {
  const { rule, report, guard, screens } = candidate;
  const { source, subject, message, fix } = report;
  const { file, line } = splitSource(source);
  const { path, isFromLaunch } = pathTo(candidate, context);
  const scenario: Scenario = {
    name: `${source}: ${message}`,
    engines: [transitions.loaded.engine.id],
    app: context.app,
    ...(Object.keys(path.start).length > 0 && { start: path.start }),
    steps: actionsOf(path).map((action) => ({ action, expect: [] })),
  };
  return {
    rule: rule.id,
    severity: severityOf(candidate),
    source,
    at: positionOf(source, context, subject),
    excerpt: context.linesOf(file)[line - 1],
    subject,
    message,
    guard,
    fix,
    screens,
    steps: isFromLaunch ? describePath(path, transitions, context) : [],
    scenario,
    trace: replay(scenario, transitions.loaded, { keepGoing: true }),
  };
}

/** A call that no steps reach is made at launch instead, so that it can still be played. */
function pathTo({ visit, report }: Candidate, { callsAt, start = {} }: RuleContext) {
  const further = (report.steps ?? []).map(callMove);
  if (visit) {
    const path = pathOf(visit.path.start, [...stepsOf(visit.path), ...further]);
    return { path, isFromLaunch: visit.certainty.level < CERTAINTY.direct };
  }
  if (report.steps) return { path: pathOf(start, further), isFromLaunch: true };
  const [name, ...nested] = report.subject.split(' > ');
  const isCall = callsAt(report.source).some(({ targets }) =>
    targets.some(([first]) => first === name),
  );
  const alone: Action[] = isCall ? [{ verb: 'navigate', name, params: nestedParams(nested) }] : [];
  return { path: pathOf(start, alone.map(callMove)), isFromLaunch: false };
}

function describePath(path: LaunchPath, transitions: Transitions, context: RuleContext) {
  return transitions.each(path, ({ after, calls }, at): FindingStep => ({
    action: describeStep(at, context.app),
    screen: focusedRoute(after.tree)?.name,
    source: calls[0]?.source,
    at: calls[0] && positionOf(calls[0].source, context),
    guard: calls.find(({ step }) => step.guard)?.step.guard,
  }));
}

/** Of the calls on a line, the one with this target. */
function callOf(source: string, { callsAt }: RuleContext, subject?: string) {
  const onLine = callsAt(source);
  const name = subject?.split(/ > |, /)[0];
  return onLine.find(({ targets }) => targets.some(([first]) => first === name)) ?? onLine[0];
}

/** At the call, or the option that is wrong, or else the start of the line's text. */
function positionOf(source: string, context: RuleContext, subject?: string): Position {
  const { file, line } = splitSource(source);
  const call = callOf(source, context, subject);
  const text = context.linesOf(file)[line - 1] ?? '';
  const [key = ''] = subject?.split(' > ').at(-1)?.split(' ') ?? [];
  const offset = key && text.includes(key) ? text.indexOf(key) : Math.max(text.search(/\S/), 0);
  return { file: join(context.folder, file), line, column: call?.column ?? offset + 1 };
}

/** Findings that differ only in their line are numbered in the order of the file. */
function withFingerprints(findings: readonly Unmarked[]): CheckFinding[] {
  const counts = new Map<string, number>();
  return findings.map((finding) => {
    const key = keyOf({ ...finding, file: splitSource(finding.source).file });
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    const hash = createHash('sha256').update(key).digest('hex').slice(0, 16);
    return { ...finding, fingerprint: `${hash}:${count}` };
  });
}

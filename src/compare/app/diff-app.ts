/*
 * The app diff. It searches an app on two engines at once, going on only from states in which they
 * agree, so that each difference is the doing of one move. It then confirms each on the real engines.
 */
import { allScreens } from '../../model/app.js';
import { InputError } from '../../model/problem.js';
import type { Engine } from '../../model/session.js';
import type { Move } from '../../moves/move.js';
import { yieldToEventLoop } from '../../search/core/yield-to-event-loop.js';
import { whyIncomparable } from '../divergence/find-divergence.js';
import { Lockstep, type Both, type ComparedApp } from '../lockstep.js';
import { isNavigation } from './call-sites.js';
import { Confirmer } from './confirm.js';
import { compareDetours, originOf, ranked, type Difference, type Guard } from './difference.js';
import { movesOf, type DifferingMove, type MoveComparer } from './move-comparer.js';
import { detourOf, detourToGesture, type Detour } from './path-cost.js';
import { reviewEntryFor, reviewOf, type ReviewEntry } from './review.js';
import { searchApp, type AppSearch, type Extent } from './search.js';
import { shrinkPath } from './shrink-path.js';

export interface AppDiff {
  /** The real engines, on which each difference has been confirmed. */
  readonly lockstep: Lockstep;
  readonly differences: readonly Difference[];
  readonly review: readonly ReviewEntry[];
  readonly extent: Extent;
  readonly moves: number;
  readonly calls: { readonly judged: number; readonly total: number };
  readonly screens: { readonly total: number; readonly missed: readonly string[] };
}

interface Candidate {
  readonly differing: DifferingMove;
  /** The last one differs. */
  readonly moves: readonly Move[];
  readonly detour: Detour;
}

/** Searches for each button and gesture that differs from the same state. `engines` are real. */
export async function diffApp(
  compared: ComparedApp,
  engines: Both<Engine>,
  onProgress?: (line: string) => void,
): Promise<AppDiff> {
  const real = await loadOnBoth(compared, engines);
  return diffOfSearch(real, await searchApp(real, { onProgress }), onProgress);
}

/** Throws an InputError if one of the engines cannot run the app. */
export function loadOnBoth(compared: ComparedApp, engines: Both<Engine>): Promise<Lockstep> {
  const reason = whyIncomparable(compared, engines);
  if (reason !== undefined) {
    throw new InputError({ message: `This app ${reason}.`, suggestion: 'Choose other engines.' });
  }
  return Lockstep.load({ ...compared, ignoresUnhandled: true }, engines);
}

/** Confirms and ranks what the search has found. */
export async function diffOfSearch(
  real: Lockstep,
  { comparer, extent }: AppSearch,
  onProgress: (line: string) => void = () => {},
): Promise<AppDiff> {
  const { app, engines } = real;
  const differences: Difference[] = [];
  const entries: ReviewEntry[] = [];
  const candidates = await candidatesOf(comparer);
  const confirmer = new Confirmer(real, comparer.lockstep);
  for (const [position, candidate] of candidates.entries()) {
    onProgress(`Confirming ${position + 1} of ${candidates.length} on the real engines`);
    await yieldToEventLoop();
    const difference = await confirmed(candidate, confirmer);
    // A second tap that the app's debounce drops is no difference.
    if (!difference && app.debounce && candidate.differing.move?.kind === 'doubleTap') continue;
    const entry = reviewEntryOf(candidate.differing, difference);
    if (entry) entries.push(entry);
    else if (difference && !candidate.differing.node.assumes) differences.push(difference);
  }
  const listed = new Set(candidates.map(({ differing }) => differing.id));
  const isOneRelease = engines.from.info.release === engines.to.info.release;
  const screens = allScreens(app);
  return {
    lockstep: real,
    differences: ranked(differences),
    // No call can differ between a release and itself, seen or not.
    review: isOneRelease ? entries : reviewOf(comparer, entries, listed),
    extent,
    moves: comparer.moves,
    calls: callCounts(comparer),
    screens: {
      total: screens.length,
      missed: screens.filter((screen) => !comparer.reached.has(screen)).map(({ name }) => name),
    },
  };
}

/** One for each line of code and each kind of gesture: the one with the least detour. */
async function candidatesOf(comparer: MoveComparer): Promise<Candidate[]> {
  const best = new Map<string, Candidate>();
  for (const differing of comparer.differingMoves.values()) {
    const { node, site, cost, id } = differing;
    const shortest = (site && comparer.tried.get(site)) ?? differing;
    const all = movesOf(differing);
    const isDirect = shortest.cost === cost && !all.some(({ kind }) => kind === 'flags');
    const moves = node.assumes || isDirect ? all : await shrinkPath(differing, comparer.lockstep);
    const path = { url: node.url, moves };
    const own = site
      ? detourOf(path, { url: shortest.node.url, moves: movesOf(shortest) })
      : detourToGesture(path);
    const isElsewhere = own.steps === 0 && isMeantForAnotherNavigator(differing, comparer);
    const detour = isElsewhere ? { ...own, steps: 1, isElsewhere } : own;
    const [candidate, rival] = [{ differing, moves, detour }, best.get(id)];
    if (!rival || compareCandidates(candidate, rival) < 0) best.set(id, candidate);
  }
  return [...best.values()].sort(compareCandidates);
}

/**
 * A screen that several navigators share can have a call whose target only one of them has. If the
 * call has a guard, that may be the very thing that keeps it out of the others.
 */
function isMeantForAnotherNavigator(
  { site, cause }: DifferingMove,
  comparer: MoveComparer,
): boolean {
  if (site?.guard === undefined || cause.id !== 'navigate-into-child') return false;
  return [...comparer.tried.keys()].some(
    (other) =>
      other.id === site.id &&
      other.owner !== site.owner &&
      other.owner?.name === site.owner?.name &&
      comparer.differingMoves.get(other)?.cause.id !== cause.id,
  );
}

function compareCandidates(a: Candidate, b: Candidate): number {
  const isAssumed = ({ differing }: Candidate) => Number(differing.node.assumes !== undefined);
  return (
    isAssumed(a) - isAssumed(b) ||
    compareDetours(a.detour, b.detour) ||
    guardsOf(a).length - guardsOf(b).length ||
    a.moves.length - b.moves.length
  );
}

function guardsOf({ differing: { site }, moves }: Candidate): Guard[] {
  // The later calls of the button itself come too late to matter.
  const earlier = site?.button ? moves.slice(0, -1) : moves;
  const steps = [...(site ? [site] : []), ...earlier.flatMap(({ button }) => button?.steps ?? [])];
  const guards = steps.flatMap(({ guard, source }) =>
    guard === undefined ? [] : { guard, source },
  );
  return guards.filter(({ guard }, at) => guards.findIndex((one) => one.guard === guard) === at);
}

async function confirmed(
  candidate: Candidate,
  confirmer: Confirmer,
): Promise<Difference | undefined> {
  const { differing, moves, detour } = candidate;
  const { node, site, option } = differing;
  const actions = moves.map(({ action }) => action);
  const found = await confirmer.confirm(actions, node.url);
  if (!found) return undefined;
  const { mismatch } = found.divergence.comparison;
  const navigator = (mismatch?.from ?? mismatch?.to)?.definition;
  const at = (site ? (site.button ?? site.owner) : (option ?? navigator))?.at;
  return { ...originOf(differing), ...found, at, detour, guards: guardsOf(candidate) };
}

function reviewEntryOf(
  { node, move, site }: DifferingMove,
  found: Difference | undefined,
): ReviewEntry | undefined {
  if (found) {
    const reason = `The search found no path to ${node.assumes}. If the app opens it, this call differs.`;
    return node.assumes && site
      ? { ...reviewEntryFor(site, 'suspected', reason), suspicion: found }
      : undefined;
  }
  const reason = 'This differed in the search, but not when it was replayed on the real engines.';
  return site
    ? reviewEntryFor(site, 'unconfirmed', reason)
    : { kind: 'unconfirmed', reason, call: move?.action.verb, screens: [], mayDiffer: true };
}

function callCounts({ sites, judged }: MoveComparer) {
  const calls = [...sites.values()].filter(isNavigation);
  const ids = new Set(calls.map(({ id }) => id));
  return { judged: [...ids].filter((id) => judged.has(id)).length, total: ids.size };
}

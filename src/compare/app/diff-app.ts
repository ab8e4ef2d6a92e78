/*
 * The app diff. It searches an app on two engines at once, going on only from states in which they
 * agree, so that each difference is the doing of one move. It then confirms each on the real engines.
 */
import { openEngine } from '../../engines/index.js';
import { allScreens } from '../../model/app.js';
import { InputError } from '../../model/problem.js';
import type { Engine, EngineInfo } from '../../model/session.js';
import { focusedRoute } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import { yieldToEventLoop } from '../../search/core/yield-to-event-loop.js';
import { findDivergence, whyIncomparable } from '../divergence/find-divergence.js';
import { Lockstep, type Both, type ComparedApp } from '../lockstep.js';
import { Confirmer } from './confirm.js';
import {
  compareDetours,
  compareDifferences,
  detourToGesture,
  type Difference,
} from './difference.js';
import { MoveComparer, movesTo, type DifferingMove } from './move-comparer.js';
import { detourOf, type Detour } from './path-cost.js';
import { reviewEntryFor, reviewOf, type ReviewEntry } from './review.js';
import { replayPaths, search, type Extent } from './search.js';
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
  readonly path: readonly Move[];
  readonly detour: Detour;
}

const DIRECT: Detour = { steps: 0, isInterrupted: false };

/** Searches for each button and gesture that differs from the same state. `engines` are real. */
export async function diffApp(
  compared: ComparedApp,
  engines: Both<Engine>,
  onProgress: (line: string) => void = () => {},
): Promise<AppDiff> {
  const reason = whyIncomparable(compared, engines);
  if (reason !== undefined) {
    throw new InputError({ message: `This app ${reason}.`, suggestion: 'Choose other engines.' });
  }
  const real = await Lockstep.load({ ...compared, ignoresUnhandled: true }, engines);
  const { comparer, extent } = await searchOn(real, onProgress);
  const differences: Difference[] = [];
  const entries: ReviewEntry[] = [];
  const candidates = await candidatesOf(comparer);
  const confirmer = new Confirmer(real, comparer.lockstep);
  for (const [position, candidate] of candidates.entries()) {
    onProgress(`Confirming ${position + 1} of ${candidates.length} on the real engines`);
    await yieldToEventLoop();
    const difference = await confirmed(candidate, confirmer);
    // A second tap that the app's debounce drops is no difference.
    if (!difference && compared.app.debounce && candidate.differing.move.kind === 'doubleTap')
      continue;
    const entry = reviewEntryOf(candidate.differing, difference);
    if (entry) entries.push(entry);
    else if (difference && !candidate.differing.node.assumes) differences.push(difference);
  }
  const atLaunch = await findDivergence([], real);
  if (atLaunch) differences.push({ actions: [], divergence: atLaunch, detour: DIRECT });
  const listed = new Set(candidates.map(({ differing }) => differing.id));
  const isOneRelease = engines.from.info.release === engines.to.info.release;
  const screens = allScreens(compared.app);
  return {
    lockstep: real,
    differences: differences.sort(compareDifferences),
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

/** The bundled release of each major stands in for an exact one while paths are looked for. */
async function searchOn(real: Lockstep, onProgress: (line: string) => void) {
  const { from, to } = real.engines;
  const standIn = ({ major }: EngineInfo) => openEngine(String(major), { simulate: true });
  const fast = { from: await standIn(from.info), to: await standIn(to.info) };
  const comparerOn = (lockstep: Lockstep) => {
    const comparer: MoveComparer = new MoveComparer(lockstep, () =>
      onProgress(`Searching: ${comparer.moves} moves tried, ${comparer.judged.size} calls judged`),
    );
    return comparer;
  };
  const app = { ...real.app, debounce: undefined };
  const withoutDebounce = { app, start: real.start, ignoresUnhandled: true };
  const simulated = comparerOn(await Lockstep.load(withoutDebounce, fast));
  const launch = simulated.launch();
  const searched = launch
    ? await search(simulated, launch)
    : { extent: 'none' as const, paths: [] };
  if (fast.from.info.release === from.info.release && fast.to.info.release === to.info.release) {
    return { comparer: simulated, extent: searched.extent };
  }
  const comparer = comparerOn(await Lockstep.load(withoutDebounce, real.engines));
  const start = comparer.launch();
  return {
    comparer,
    extent: start ? await replayPaths(comparer, start, searched) : ('none' as const),
  };
}

/** One for each line of code and each kind of gesture: the one with the least detour. */
async function candidatesOf(comparer: MoveComparer): Promise<Candidate[]> {
  const best = new Map<string, Candidate>();
  for (const differing of comparer.differingMoves.values()) {
    const { node, site, move, id } = differing;
    const shortest = site && comparer.tried.get(site);
    const isDirect = shortest?.cost === node.cost;
    const needsAll = node.assumes || (isDirect && !movesTo(node).some((m) => m.kind === 'flags'));
    const path = needsAll ? movesTo(node) : await shrinkPath(differing, comparer.lockstep);
    const detour = site
      ? detourOf(path, shortest ? movesTo(shortest) : path)
      : detourToGesture(path, move);
    const [candidate, rival] = [{ differing, path, detour }, best.get(id)];
    if (!rival || compareCandidates(candidate, rival) < 0) best.set(id, candidate);
  }
  return [...best.values()].sort(compareCandidates);
}

function compareCandidates(a: Candidate, b: Candidate): number {
  const isAssumed = ({ differing }: Candidate) => Number(differing.node.assumes !== undefined);
  return (
    isAssumed(a) - isAssumed(b) ||
    compareDetours(a.detour, b.detour) ||
    a.path.length - b.path.length
  );
}

async function confirmed(
  { differing: { node, move, site }, path, detour }: Candidate,
  confirmer: Confirmer,
): Promise<Difference | undefined> {
  const found = await confirmer.confirm([...path, move].map(({ action }) => action));
  if (!found) return undefined;
  if (!site) {
    const { mismatch } = found.divergence.comparison;
    const { at } = mismatch?.from?.definition ?? mismatch?.to?.definition ?? {};
    return { ...found, detour, screen: focusedRoute(node.tree)?.name, at };
  }
  const { button, owner, source } = site;
  return { ...found, detour, button: button.label, screen: owner?.name, source, at: button.at };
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
    : { kind: 'unconfirmed', reason, call: move.action.verb, screens: [], mayDiffer: true };
}

function callCounts({ sites, judged }: MoveComparer) {
  const calls = [...sites.values()].filter(({ call }) => !['set', 'wait'].includes(call.verb));
  const ids = new Set(calls.map(({ id }) => id));
  return { judged: [...ids].filter((id) => judged.has(id)).length, total: ids.size };
}

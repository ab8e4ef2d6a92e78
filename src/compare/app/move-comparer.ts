import { isTargetCall, type Action } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import type { Session } from '../../model/session.js';
import { focusPath, type LiveTree } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import { keepCheapest } from '../../search/core/traverse.js';
import { blame } from '../divergence/blame-call.js';
import { causeOf, type Cause } from '../divergence/known-causes.js';
import { optionToBlame, type OptionSource } from '../divergence/option-fixes.js';
import type { ActionPath, Both, Comparison, Lockstep, StepResult } from '../lockstep.js';
import { callSitesOf, type CallSite } from './call-sites.js';
import { costOf, INTERRUPTION } from './path-cost.js';

/** A state in which both engines agree, with the path to it. */
export interface Node extends ActionPath {
  readonly before?: Node;
  readonly move?: Move;
  readonly cost: number;
  /** The screen that the path opens by a call that no button makes, if it does. */
  readonly assumes?: string;
  readonly tree: LiveTree | undefined;
  readonly flags: Flags;
}

/** One move from one state. With no move, it is the launch that leads to the node. */
export interface Attempt {
  readonly node: Node;
  readonly move?: Move;
  readonly cost: number;
}

/** A move that differs. */
export interface DifferingMove extends Attempt {
  /** Equal for moves that are one difference to the user. */
  readonly id: string;
  /** Absent for a gesture, and where an option is to blame. */
  readonly site?: CallSite;
  readonly cause: Cause;
  /** Where that option is written. */
  readonly option?: OptionSource;
}

export interface ComparedMove {
  readonly comparison: Comparison;
  /** Absent unless the engines agree, and the app is still running. */
  readonly next?: Node;
}

export function movesTo(node: Node): Move[] {
  const moves: Move[] = [];
  for (let at: Node | undefined = node; at?.move; at = at.before) moves.push(at.move);
  return moves.reverse();
}

export function movesOf({ node, move }: Attempt): Move[] {
  return move ? [...movesTo(node), move] : [];
}

/** Tries moves on both engines, and remembers what was tried and what differed. */
export class MoveComparer {
  readonly sites: ReadonlyMap<Action, CallSite>;
  /** For each call that has been made, the cheapest attempt that made it. */
  readonly tried = new Map<CallSite, Attempt>();
  /** The ids of the calls that a navigator took, or on which the engines disagreed. */
  readonly judged = new Set<string>();
  /** The nearest differing move of each call, and of each kind of gesture. */
  readonly differingMoves = new Map<CallSite | string, DifferingMove>();
  /** The screens that have had the focus, on a path that the app is known to have. */
  readonly reached = new Set<Screen | undefined>();
  moves = 0;

  constructor(
    readonly lockstep: Lockstep,
    readonly onProgress?: () => void,
    /** Told of every attempt that makes a call, even in a state that is only assumed. */
    private readonly onCall?: (site: CallSite, attempt: Attempt) => void,
  ) {
    this.sites = callSitesOf(lockstep.app);
  }

  /** Absent if the engines do not start alike, or do not start. */
  launch(url?: string): Node | undefined {
    const { lockstep } = this;
    const comparison = lockstep.at({ url }, (sessions) => lockstep.compare(sessions));
    const { agrees, from } = comparison;
    const cost = url === undefined ? 0 : INTERRUPTION;
    const node = { url, cost, tree: from.after, flags: from.flags };
    this.note({ node, cost }, comparison);
    return agrees && isRunning(from) ? node : undefined;
  }

  try(node: Node, move: Move): ComparedMove {
    return this.lockstep.at(node, (sessions) => this.advance(sessions, node, move));
  }

  /** Makes the moves in turn, for as long as the engines agree. */
  follow(node: Node, moves: readonly Move[]): Node | undefined {
    return this.lockstep.at(node, (sessions) =>
      moves.reduce(
        (at: Node | undefined, move) => at && this.advance(sessions, at, move).next,
        node,
      ),
    );
  }

  /** `sessions` must be at `node`. */
  advance(sessions: Both<Session>, node: Node, move: Move): ComparedMove {
    this.moves++;
    const comparison = this.lockstep.compare(sessions, move.action);
    const { from, agrees } = comparison;
    const cost = node.cost + costOf(move);
    this.note({ node, move, cost }, comparison);
    if (!agrees || !isRunning(from)) return { comparison };
    const next = {
      before: node,
      step: move.action,
      move,
      cost,
      url: node.url,
      assumes: node.assumes,
      tree: from.after,
      flags: from.flags,
    };
    return { comparison, next };
  }

  private note(attempt: Attempt, comparison: Comparison): void {
    const { from, agrees } = comparison;
    const isReal = attempt.node.assumes === undefined;
    if (isReal) for (const { screen } of focusPath(from.after)) this.reached.add(screen);
    const { calls, effectCalls = [] } = from.result;
    const own = attempt.move?.kind === 'tap' ? calls : [];
    for (const { action, outcome } of [...own, ...effectCalls]) {
      const site = this.sites.get(action);
      if (!site) continue;
      this.onCall?.(site, attempt);
      if (!isReal) continue;
      // A screen that only redirects never keeps the focus.
      if (site.effect) this.reached.add(site.owner);
      keepCheapest(this.tried, site, attempt);
      const wentNowhere =
        outcome === 'unavailable' || (outcome === 'unhandled' && isTargetCall(action));
      if (!agrees || !wentNowhere) this.judged.add(site.id);
    }
    if (!agrees) this.noteDifference(attempt, comparison);
  }

  private noteDifference(attempt: Attempt, whole: Comparison): void {
    const { node, move } = attempt;
    // The search's own calls stand in for nothing that the app does, though effects may follow.
    const isSynthetic = move?.kind === 'call' && this.sites.size > 0;
    if (isSynthetic && !whole.from.result.effectCalls?.length) return;
    if (move?.kind === 'doubleTap' && this.isKnown(whole)) return;
    const { blamed, comparison = whole } = blame(this.lockstep, node, move?.action, whole) ?? {};
    if (isSynthetic && !blamed?.effect) return;
    const cause = causeOf(blamed?.call, comparison, this.lockstep.versions);
    // Whatever leaves such a tab shows this, so it is one difference and no button's fault.
    const option = optionToBlame(cause, comparison);
    const site =
      move?.kind === 'doubleTap' || option ? undefined : blamed && this.sites.get(blamed.call);
    const gesture = move?.kind === 'call' ? move.action.verb : move?.kind;
    const isLaunch = !move && node.url === undefined;
    const id =
      site?.id ??
      JSON.stringify([cause.id, option ? (option.source ?? option.host) : gesture, isLaunch]);
    keepCheapest(this.differingMoves, site ?? id, { ...attempt, id, site, cause, option });
  }

  private isKnown({ from }: Comparison): boolean {
    return from.result.calls.some(({ action }) => {
      const site = this.sites.get(action);
      return site !== undefined && this.differingMoves.has(site);
    });
  }
}

function isRunning({ result }: StepResult): boolean {
  return result.outcome !== 'threw' && !result.cycle;
}

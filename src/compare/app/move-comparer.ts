import { isTargetCall, type Action } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import type { Session } from '../../model/session.js';
import { focusPath, type LiveTree } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import { keepCheapest } from '../../search/core/traverse.js';
import { blame } from '../divergence/blame-call.js';
import { causeOf } from '../divergence/known-causes.js';
import type { ActionPath, Both, Comparison, Lockstep } from '../lockstep.js';
import { callSitesOf, type CallSite } from './call-sites.js';
import { costOf } from './path-cost.js';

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

/** A move that differs. */
export interface DifferingMove {
  /** Equal for moves that are one difference to the user. */
  readonly id: string;
  readonly node: Node;
  readonly cost: number;
  readonly move: Move;
  /** Absent for a gesture. */
  readonly site?: CallSite;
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

/** Tries moves on both engines, and remembers what was tried and what differed. */
export class MoveComparer {
  readonly sites: ReadonlyMap<Action, CallSite>;
  /** For each call that has been made, the nearest state in which it was. */
  readonly tried = new Map<CallSite, Node>();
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
  ) {
    this.sites = callSitesOf(lockstep.app);
  }

  /** Absent if the engines do not start alike, or do not start. */
  launch(): Node | undefined {
    const { agrees, from } = this.lockstep.at({}, (sessions) => this.lockstep.compare(sessions));
    this.noteScreens(from.after);
    const isUp = agrees && from.result.outcome !== 'threw';
    return isUp ? { cost: 0, tree: from.after, flags: from.flags } : undefined;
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
    if (node.assumes === undefined) {
      this.noteScreens(from.after);
      if (move.kind === 'tap') this.noteCalls(node, comparison);
    }
    if (!agrees) this.noteDifference(node, move, comparison);
    if (!agrees || from.result.outcome === 'threw') return { comparison };
    const next = {
      before: node,
      step: move.action,
      move,
      cost: node.cost + costOf(move),
      assumes: node.assumes,
      tree: from.after,
      flags: from.flags,
    };
    return { comparison, next };
  }

  private noteScreens(tree: LiveTree | undefined): void {
    for (const { screen } of focusPath(tree)) this.reached.add(screen);
  }

  private noteCalls(node: Node, { from, agrees }: Comparison): void {
    for (const { action, outcome } of from.result.calls) {
      const site = this.sites.get(action);
      if (!site) continue;
      keepCheapest(this.tried, site, node);
      const wentNowhere =
        outcome === 'unavailable' || (outcome === 'unhandled' && isTargetCall(action));
      if (!agrees || !wentNowhere) this.judged.add(site.id);
    }
  }

  private noteDifference(node: Node, move: Move, whole: Comparison): void {
    // The search's own calls stand in for nothing that the app does.
    if (move.kind === 'call' && this.sites.size > 0) return;
    if (move.kind === 'doubleTap' && this.isKnown(whole)) return;
    const fault = blame(this.lockstep, node, move.action, whole);
    if (!fault) return;
    const { blamed, comparison } = fault;
    const cause = causeOf(blamed.call, comparison, this.lockstep.versions)?.id;
    const { mismatch } = comparison;
    // Whatever leaves such a tab shows this, so it is one difference and no button's fault.
    const isOfTab = cause === 'unmount-on-blur';
    const site = move.kind === 'doubleTap' || isOfTab ? undefined : this.sites.get(blamed.call);
    const gesture = move.kind === 'call' ? move.action.verb : move.kind;
    // Where the fix is to a navigator's setup, each navigator needs its own.
    const navigator = (isOfTab || cause === 'back-behavior') && mismatch?.hosts.at(-1);
    const id = site?.id ?? JSON.stringify([isOfTab || gesture, cause, navigator]);
    keepCheapest(this.differingMoves, site ?? id, { id, node, move, site, cost: node.cost });
  }

  private isKnown({ from }: Comparison): boolean {
    return from.result.calls.some(({ action }) => {
      const site = this.sites.get(action);
      return site !== undefined && this.differingMoves.has(site);
    });
  }
}

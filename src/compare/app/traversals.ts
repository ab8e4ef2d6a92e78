import type { App, Button } from '../../model/app.js';
import type { Session } from '../../model/session.js';
import { focusedScreen } from '../../model/tree.js';
import { Novelty } from '../../search/core/novelty.js';
import { plainCalls } from '../../moves/api-calls.js';
import { BACK, PersonMoves, type Move, type MoveKind } from '../../moves/person-moves.js';
import { stateId } from '../../search/state-id.js';
import { modeOf, freeFlags } from '../../search/context.js';
import type { Both } from '../lockstep.js';
import { Frontier } from '../../search/core/frontier.js';
import { bridge, jumps } from './synthetic-calls.js';
import type { Node, MoveComparer } from './move-comparer.js';
import { ScreenGraph } from './screen-graph.js';
import { CallNovelty } from './call-novelty.js';

/** For each setting of the flags, a sweep opens every link in this many states. */
const LINK_STATES = 10;

/** The two traversals through an app's states. Both go on only from states in which the engines agree. */
export class Traversals {
  readonly map = new ScreenGraph();
  private readonly app: App;
  private readonly person: PersonMoves;
  private readonly novelty: Novelty;
  private readonly callNovelty: CallNovelty;
  private readonly statesUnder = new Map<string, number>();

  constructor(private readonly comparer: MoveComparer) {
    const { app, majors } = comparer.lockstep;
    this.app = app;
    this.person = new PersonMoves(app, majors.from, freeFlags({ app, mode: modeOf(app) }));
    this.novelty = new Novelty(app);
    this.callNovelty = new CallNovelty(app);
  }

  /** Every state, nearest first. True if there were no more before the work ran out. */
  async visitAll(start: Node, work: number): Promise<boolean> {
    const { comparer } = this;
    const { lockstep } = comparer;
    const end = lockstep.work + work;
    const seen = new Set<string>();
    const frontier = new Frontier<Node>();
    for (let node: Node | undefined = start; node; node = frontier.take()) {
      if (lockstep.work > end) return false;
      await comparer.yieldToEvents();
      const moves = lockstep.at(node, ({ from, to }) => {
        const id = stateId(from) + stateId(to);
        return seen.size < seen.add(id).size ? this.allMoves(from) : [];
      });
      for (const move of moves) {
        const { next } = comparer.try(node, move);
        if (next && move.kind !== 'doubleTap') frontier.add(next);
      }
    }
    return true;
  }

  /** Only the states that show something new, so that it gets to the far end of a large app. */
  async sweep(start: Node, end: number): Promise<boolean> {
    this.map.visit(start);
    if (!(await this.sweepFrom(start, end))) return false;
    for (const { screen, moves } of jumps(this.app, start.flags)) {
      if (this.map.hasVisited(screen)) continue;
      const node = this.comparer.follow({ ...start, assumes: screen.name }, moves);
      if (!node) continue;
      this.map.visit(node);
      if (!(await this.sweepFrom(node, end))) return false;
    }
    return true;
  }

  private async sweepFrom(start: Node, end: number): Promise<boolean> {
    const { comparer, map } = this;
    const frontier = new Frontier<Node>();
    for (let node: Node | undefined = start; node; node = frontier.take()) {
      const appButtons = this.callNovelty.add(node);
      const newness = this.novelty.of(node);
      if (!newness && !appButtons) continue;
      if (comparer.lockstep.work > end) return false;
      await comparer.yieldToEvents();
      const moves = comparer.lockstep.on('from', node, (session) =>
        newness === 'much' ? this.sweepMoves(session) : this.localMoves(session, appButtons),
      );
      for (const move of moves) {
        const { next, comparison } = comparer.try(node, move);
        if (move.kind === 'doubleTap') continue;
        const goal = focusedScreen(comparison.from.after);
        const isCutOff = !comparison.agrees && goal && !map.hasVisited(goal);
        const reached = isCutOff ? bridge(comparer, node, comparison.from) : next;
        if (!reached) continue;
        map.visit(reached);
        frontier.add(reached);
      }
    }
    return true;
  }

  private allMoves(session: Session): Move[] {
    const { sites, lockstep } = this.comparer;
    // In an app without buttons, any call stands in for them.
    const calls = sites.size > 0 ? [] : plainCalls(session, lockstep.majors.from);
    return this.compared([...calls, ...this.person.all(session)]);
  }

  /** A link costs a parse, and leads to the same place from most screens. */
  private sweepMoves(session: Session): Move[] {
    const flags = JSON.stringify(session.flags);
    const count = (this.statesUnder.get(flags) ?? 0) + 1;
    this.statesUnder.set(flags, count);
    return this.allMoves(session).filter(({ kind }) => kind !== 'link' || count <= LINK_STATES);
  }

  private localMoves(session: Session, appButtons: ReadonlySet<Button> | undefined): Move[] {
    const { person } = this;
    const taps = person
      .taps(session)
      .filter(({ owner, button }) => owner ?? (button && appButtons?.has(button)));
    return this.compared([...taps, ...person.tabs(session), ...person.drawers(session), BACK]);
  }

  private compared(moves: readonly Move[]): Move[] {
    return moves.filter(({ kind }) => isCompared(kind, this.comparer.lockstep.majors));
  }
}

function isCompared(kind: MoveKind, { from, to }: Both<number>): boolean {
  switch (kind) {
    case 'restart':
      // Nothing says whether the app persists its state, and most do not.
      return false;
    case 'doubleTap':
      // Up to 4, what guards against them changes. Later, only what a removed screen can still do.
      return Math.min(from, to) <= 4;
    case 'drawer':
      // 1 moves a drawer by other calls than the rest, so no step is a swipe in both.
      return (from === 1) === (to === 1);
    default:
      return true;
  }
}

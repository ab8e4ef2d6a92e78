import type { App, Button } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import type { Engine, Session } from '../../model/session.js';
import { focusedScreen } from '../../model/tree.js';
import { plainCalls } from '../../moves/api-calls.js';
import { linksOf } from '../../moves/links.js';
import { BACK, type Move, type MoveKind } from '../../moves/move.js';
import { PersonMoves } from '../../moves/person-moves.js';
import { freeFlags, modeOf } from '../../search/context.js';
import { Novelty } from '../../search/core/novelty.js';
import { traverse } from '../../search/core/traverse.js';
import { stateId } from '../../search/state-id.js';
import type { Both } from '../lockstep.js';
import { DiffNovelty } from './diff-novelty.js';
import { hasDeepStack } from './stack-depth-limit.js';
import type { MoveComparer, Node } from './move-comparer.js';
import { ASSUMPTION } from './path-cost.js';
import { ScreenGraph } from './screen-graph.js';
import { bypass, entryPaths } from './synthetic-calls.js';

/** For each setting of the flags, the search by novelty opens every link in this many states. */
const LINK_STATES = 10;

/** The two traversals of an app. Both go on only from states in which the engines agree. */
export class Traversals {
  readonly graph = new ScreenGraph();
  private readonly app: App;
  private readonly person: PersonMoves;
  private readonly novelty: Novelty;
  private readonly diffNovelty: DiffNovelty;
  /** The states in which each of the app's links starts it. */
  private readonly coldStarts: readonly Node[];
  private readonly statesUnder = new Map<string, number>();

  constructor(private readonly comparer: MoveComparer) {
    const { app, engines } = comparer.lockstep;
    this.app = app;
    this.person = new PersonMoves(app, engines.from.info, freeFlags({ app, mode: modeOf(app) }));
    this.coldStarts = linksOf(app).flatMap((url) => comparer.launch(url) ?? []);
    this.novelty = new Novelty(app);
    this.diffNovelty = new DiffNovelty(app);
  }

  /** Every state, nearest first. True if there were no more before the work ran out. */
  async visitAll(start: Node, work: number): Promise<boolean> {
    const { comparer } = this;
    const { lockstep } = comparer;
    const end = lockstep.work + work;
    const seen = new Set<string>();
    let isCut = false;
    const isDone = await this.traverseUntil(end, [start, ...this.coldStarts], (node) => {
      if (hasDeepStack(node.tree)) {
        isCut = true;
        return [];
      }
      const moves = lockstep.at(node, ({ from, to }) => {
        const id = stateId(from) + stateId(to);
        return seen.size < seen.add(id).size ? this.allMoves(from) : [];
      });
      return moves.flatMap((move) => {
        const { next } = comparer.try(node, move);
        return next && move.kind !== 'doubleTap' ? next : [];
      });
    });
    return isDone && !isCut;
  }

  /** Only the states that show something new, so that it gets to the far end of a large app. */
  async visitNovel(start: Node, end: number): Promise<boolean> {
    const starts = [start, ...this.coldStarts];
    for (const node of starts) this.graph.visit(node);
    if (!(await this.visitNovelFrom(starts, end))) return false;
    for (const { screen, moves } of entryPaths(this.app, start.flags)) {
      if (this.graph.hasVisited(screen)) continue;
      const assumed = { ...start, assumes: screen.name, cost: ASSUMPTION };
      const node = this.comparer.follow(assumed, moves);
      if (!node) continue;
      this.graph.visit(node);
      if (!(await this.visitNovelFrom([node], end))) return false;
    }
    return true;
  }

  private async visitNovelFrom(starts: Node[], end: number): Promise<boolean> {
    const { comparer, graph } = this;
    return this.traverseUntil(end, starts, (node) => {
      const appButtons = this.diffNovelty.add(node);
      const newness = this.novelty.of(node);
      if (!newness && !appButtons) return [];
      const moves = comparer.lockstep.on('from', node, (session) =>
        newness === 'much' ? this.movesWithFewLinks(session) : this.localMoves(session, appButtons),
      );
      return moves.flatMap((move) => {
        const { next, comparison } = comparer.try(node, move);
        if (move.kind === 'doubleTap') return [];
        const goal = focusedScreen(comparison.from.after);
        const isCutOff = !comparison.agrees && goal && !graph.hasVisited(goal);
        const reached = isCutOff ? bypass(comparer, node, comparison.from) : next;
        if (reached) graph.visit(reached);
        return reached ?? [];
      });
    });
  }

  private async traverseUntil(end: number, starts: Node[], successorsOf: (node: Node) => Node[]) {
    const { lockstep, onProgress } = this.comparer;
    const endingAt = () => (lockstep.work > end ? 'limit' : undefined);
    return (await traverse(starts, { endingAt, successorsOf, onProgress })) === 'exhausted';
  }

  private allMoves(session: Session): Move[] {
    const { sites, lockstep } = this.comparer;
    // In an app without buttons, any call stands in for them.
    const calls =
      sites.size > 0 ? [] : plainCalls(session, lockstep.engines.from.info, lockstep.app);
    return this.compared([...calls, ...this.person.all(session)]);
  }

  /** A link costs a parse, and leads to the same place from most screens. */
  private movesWithFewLinks(session: Session): Move[] {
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
    return this.compared([
      ...taps,
      ...person.tabs(session),
      ...person.drawers(session),
      ...person.pending(session),
      BACK,
    ]);
  }

  private compared(moves: readonly Move[]): Move[] {
    return moves.filter(({ kind }) => isCompared(kind, this.comparer.lockstep.engines));
  }
}

function isCompared(kind: MoveKind, { from, to }: Both<Engine>): boolean {
  // Nothing says whether the app persists its state, and most do not.
  if (kind === 'restart') return false;
  // Up to 4, what guards against them changes. Later, only what a removed screen can still do.
  if (kind === 'doubleTap') return [from, to].some(({ info }) => supports(info, 'legacyApi'));
  // 1 moves a drawer by other calls than the rest, so no step is a swipe in both.
  const hasDrawerRouter = ({ info }: Engine) => supports(info, 'drawerRouter');
  return kind !== 'drawer' || hasDrawerRouter(from) === hasDrawerRouter(to);
}

import type { Action } from '../../model/action.js';
import type { Flags } from '../../model/condition.js';
import type { ActionResult } from '../../model/action-result.js';
import type { OfferedButton, Session } from '../../model/session.js';
import type { LiveTree } from '../../model/tree.js';
import { PathReplayer, stepsOf, type Path } from '../../moves/path.js';
import { yieldRegularly } from '../core/yield-regularly.js';
import type { Move } from '../../moves/person-moves.js';
import type { SearchContext } from '../context.js';
import { isHang, type Fault } from '../faults/fault.js';
import { CheckedSession } from '../checked-session.js';

/** What stays of a state once its session is closed. */
export interface StateView {
  readonly tree: LiveTree | undefined;
  readonly flags: Flags;
}

export interface Arrival extends StateView {
  readonly id: string;
  readonly result: ActionResult;
  readonly fault: Fault | undefined;
  /** Whether nothing can follow. */
  readonly isOver: boolean;
}

export interface Edge extends Arrival {
  readonly move: Move;
}

export interface Expansion extends StateView {
  readonly way: Path<Move>;
  readonly edges: readonly Edge[];
}

export type Identify = (session: Session) => string;

export function actionsOf(way: Path<Move>): Action[] {
  return stepsOf(way).map(({ action }) => action);
}

/** The step function of every walk: it tries moves from the end of a way. */
export class Stepper {
  transitions = 0;
  private readonly replayer: PathReplayer<Move, CheckedSession>;
  private readonly yieldNowAndThen: () => Promise<void>;

  constructor(
    readonly context: SearchContext,
    private readonly signal?: AbortSignal,
    onYield?: () => void,
  ) {
    this.replayer = new PathReplayer(() => new CheckedSession(context), play, context.mayFork);
    this.yieldNowAndThen = yieldRegularly(onYield);
  }

  /** Runs `look` on a session of its own at the end of the way. It may be run twice. */
  visit<Result>(way: Path<Move>, look: (checked: CheckedSession) => Result): Result {
    return this.context.withSharedTimeLimit(() => {
      const checked = this.replayer.at(way);
      try {
        return look(checked);
      } finally {
        checked.session.close();
      }
    });
  }

  launch(start: Path<Move>, identify: Identify): Arrival {
    return this.visit(start, (checked) =>
      arrival(checked, checked.launchFault, identify, undefined),
    );
  }

  expand(way: Path<Move>, movesOf: (session: Session) => Move[], identify: Identify): Expansion {
    const expansion = this.context.withSharedTimeLimit(() => {
      const { tree, flags, moves } = this.visit(way, ({ session }) => ({
        tree: session.tree(),
        flags: session.flags,
        moves: movesOf(session),
      }));
      const edges: Edge[] = [];
      for (const move of moves) {
        const edge = this.visit(way, (checked) =>
          arrival(checked, play(checked, move), identify, move),
        );
        edges.push(edge);
        if (edge.fault && isHang(edge.fault)) break;
      }
      return { way, tree, flags, edges };
    });
    this.transitions += expansion.edges.length;
    return expansion;
  }

  /** False once the walk should end. */
  async yieldToEvents(): Promise<boolean> {
    await this.yieldNowAndThen();
    return !this.signal?.aborted;
  }
}

export function play(checked: CheckedSession, move: Move): Fault | undefined {
  return checked.play(move.action, move.button && (move as OfferedButton));
}

function arrival<By>(
  checked: CheckedSession,
  fault: Fault | undefined,
  identify: Identify,
  move: By,
) {
  const { session, result, isOver } = checked;
  const id = isOver ? '' : identify(session);
  return { tree: session.tree(), flags: session.flags, id, result, fault, isOver, move };
}

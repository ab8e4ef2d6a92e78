import type { Action } from '../../model/action.js';
import type { Flags } from '../../model/condition.js';
import type { ActionResult } from '../../model/action-result.js';
import type { OfferedButton, Session } from '../../model/session.js';
import type { LiveTree } from '../../model/tree.js';
import { Brancher, stepsOf, type Way } from '../branch.js';
import { createBreather } from '../breath.js';
import type { Move } from '../moves/person.js';
import type { Subject } from '../subject.js';
import { isHang, type Fault } from '../trial/fault.js';
import { Trial } from '../trial/trial.js';

/** What stays of a state once its session is closed. */
export interface Sight {
  readonly tree: LiveTree | undefined;
  readonly flags: Flags;
}

export interface Arrival extends Sight {
  readonly id: string;
  readonly result: ActionResult;
  readonly fault: Fault | undefined;
  /** Whether nothing can follow. */
  readonly isOver: boolean;
}

export interface Edge extends Arrival {
  readonly move: Move;
}

export interface Expansion extends Sight {
  readonly way: Way<Move>;
  readonly edges: readonly Edge[];
}

export type Identify = (session: Session) => string;

export function actionsOf(way: Way<Move>): Action[] {
  return stepsOf(way).map(({ action }) => action);
}

/** The step function of every walk: it tries moves from the end of a way. */
export class Walker {
  transitions = 0;
  private readonly brancher: Brancher<Move, Trial>;
  private readonly takeBreath: () => Promise<void>;

  constructor(
    readonly subject: Subject,
    private readonly signal?: AbortSignal,
    onBreath?: () => void,
  ) {
    this.brancher = new Brancher(() => new Trial(subject), play, subject.mayFork);
    this.takeBreath = createBreather(onBreath);
  }

  /** Runs `look` on a trial of its own at the end of the way. It may be run twice. */
  visit<Result>(way: Way<Move>, look: (trial: Trial) => Result): Result {
    return this.subject.quickly(() => {
      const trial = this.brancher.at(way);
      try {
        return look(trial);
      } finally {
        trial.session.close();
      }
    });
  }

  launch(start: Way<Move>, identify: Identify): Arrival {
    return this.visit(start, (trial) => arrival(trial, trial.launchFault, identify, undefined));
  }

  expand(way: Way<Move>, movesOf: (session: Session) => Move[], identify: Identify): Expansion {
    const expansion = this.subject.quickly(() => {
      const { tree, flags, moves } = this.visit(way, ({ session }) => ({
        tree: session.tree(),
        flags: session.flags,
        moves: movesOf(session),
      }));
      const edges: Edge[] = [];
      for (const move of moves) {
        const edge = this.visit(way, (trial) => arrival(trial, play(trial, move), identify, move));
        edges.push(edge);
        if (edge.fault && isHang(edge.fault)) break;
      }
      return { way, tree, flags, edges };
    });
    this.transitions += expansion.edges.length;
    return expansion;
  }

  /** False once the walk should end. */
  async breathe(): Promise<boolean> {
    await this.takeBreath();
    return !this.signal?.aborted;
  }
}

export function play(trial: Trial, move: Move): Fault | undefined {
  return trial.play(move.action, move.button && (move as OfferedButton));
}

function arrival<By>(trial: Trial, fault: Fault | undefined, identify: Identify, move: By) {
  const { session, result, isOver } = trial;
  const id = isOver ? '' : identify(session);
  return { tree: session.tree(), flags: session.flags, id, result, fault, isOver, move };
}

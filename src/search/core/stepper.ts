import type { ActionResult } from '../../model/action-result.js';
import type { Flags } from '../../model/condition.js';
import type { Session } from '../../model/session.js';
import type { LiveTree } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import { PathReplayer, type Path } from '../../moves/path.js';
import { launchSession, type SearchSession } from '../checked-session.js';
import type { SearchContext } from '../context.js';
import { isHang, type Fault } from '../faults/fault.js';

/** What stays of a state once its session is closed. */
export interface StateView {
  readonly tree: LiveTree | undefined;
  readonly flags: Flags;
  /** Set while a timer runs, or a blocked action can be sent again. */
  readonly pending?: string;
}

/** The state at the end of a path, and what the last step, or the launch, did. */
export interface Arrival extends StateView, Path<Move> {
  readonly id: string;
  readonly result: ActionResult;
  readonly fault: Fault | undefined;
  /** Whether nothing can follow. */
  readonly isOver: boolean;
}

export interface Edge extends Arrival {
  readonly step: Move;
}

/** A state, and where each move from it leads. */
export interface Expansion extends StateView {
  readonly path: Path<Move>;
  readonly edges: readonly Edge[];
}

export interface StepperOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: () => void;
  readonly onArrival?: (arrival: Arrival) => void;
  readonly onExpansion?: (expansion: Expansion) => void;
}

export type Identify = (session: Session) => string;
export type MovesOf = (session: Session, isAtLaunch: boolean) => readonly Move[];

/** Tries moves from the end of a path under every check, and tells its listeners what happened. */
export class Stepper {
  transitions = 0;
  private hasHung = false;
  private readonly replayer: PathReplayer<Move, SearchSession>;

  constructor(
    readonly context: SearchContext,
    readonly options: StepperOptions = {},
  ) {
    this.replayer = new PathReplayer(
      () => launchSession(context),
      (checked, move) => checked.play(move.action, move),
      context.mayFork,
    );
  }

  /** Why no search should go on, if there is a reason. */
  endingWithin(transitions: number): 'hang' | 'transitions' | 'interrupted' | undefined {
    if (this.hasHung) return 'hang';
    if (this.options.signal?.aborted) return 'interrupted';
    return this.transitions >= transitions ? 'transitions' : undefined;
  }

  /** Runs `use` on a session of its own at the end of the path. It may be run twice. */
  visit<Result>(path: Path<Move>, use: (checked: SearchSession) => Result): Result {
    return this.context.withSharedTimeLimit(() => this.replayer.visit(path, use));
  }

  launch(identify?: Identify): Arrival {
    const launch = this.visit({}, (checked) => arrivalOf(checked, checked.launchFault, identify));
    this.announce(launch);
    return launch;
  }

  expand(path: Path<Move>, movesOf: MovesOf, identify?: Identify): Expansion {
    const expansion = this.context.withSharedTimeLimit(() => {
      const { moves, ...state } = this.visit(path, ({ session }) => ({
        tree: session.tree(),
        flags: session.flags,
        moves: movesOf(session, path.step === undefined),
      }));
      const edges: Edge[] = [];
      for (const move of moves) {
        const edge = this.visit(path, (checked) =>
          arrivalOf(checked, checked.play(move.action, move), identify, path, move),
        );
        edges.push(edge as Edge);
        if (edge.fault && isHang(edge.fault)) break;
      }
      return { path, edges, ...state };
    });
    this.transitions += expansion.edges.length;
    for (const edge of expansion.edges) this.announce(edge);
    this.options.onExpansion?.(expansion);
    return expansion;
  }

  private announce(arrival: Arrival): void {
    if (arrival.fault && isHang(arrival.fault)) this.hasHung = true;
    this.options.onArrival?.(arrival);
  }
}

function arrivalOf(
  { session, result, isOver }: SearchSession,
  fault: Fault | undefined,
  identify: Identify | undefined,
  before?: Path<Move>,
  step?: Move,
): Arrival {
  const id = identify && !isOver ? identify(session) : '';
  const { tree, flags, pending } = viewOf(session);
  return { before, step, tree, flags, pending, id, result, fault, isOver };
}

export function viewOf(session: Session): StateView {
  const { flags, nextTimer, blockedBy } = session;
  const pending = (nextTimer ?? blockedBy) === undefined ? undefined : `${nextTimer} ${blockedBy}`;
  return { tree: session.tree(), flags, pending };
}

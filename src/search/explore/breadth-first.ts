import type { Screen } from '../../model/app.js';
import type { Session } from '../../model/session.js';
import { focusedScreen, type LiveTree } from '../../model/tree.js';
import type { Path } from '../../moves/path.js';
import { backOut } from '../findings/reproduce.js';
import type { Move } from '../../moves/person-moves.js';
import { stateId } from '../state-id.js';
import type { Discoveries } from './discoveries.js';
import { actionsOf, type Arrival, type Edge, type Stepper } from './stepper.js';

/** A distinct state. It holds no session, so that a million fit in memory. */
export interface StateNode extends Path<Move> {
  readonly before?: StateNode;
  /** In the order of discovery. */
  readonly number: number;
  readonly depth: number;
  readonly screen: Screen | undefined;
  /** How many routes it has. */
  readonly size: number;
}

export interface Step {
  readonly edge: Edge;
  /** Absent if nothing can follow. */
  readonly to: StateNode | undefined;
}

/** Why a search ended. */
export type Ending = 'exhausted' | 'depth' | 'transitions' | 'arrived' | 'hang' | 'interrupted';

export interface Plan {
  readonly depth: number;
  readonly transitions: number;
  movesOf(session: Session): Move[];
  onExpanded(node: StateNode, steps: readonly Step[]): void;
  hasArrived(): boolean;
}

/** Visits states in order of their distance from the start. */
export class BreadthFirst {
  readonly nodes: StateNode[] = [];
  /** Every way of up to this many moves has been tried. */
  depth = 0;
  private readonly byId = new Map<string, StateNode>();

  constructor(
    private readonly stepper: Stepper,
    private readonly discoveries: Discoveries,
    private readonly plan: Plan,
  ) {}

  async search(): Promise<Ending> {
    const { stepper, discoveries, plan, nodes } = this;
    const launch = stepper.launch({}, stateId);
    const start = this.nodeFor(launch);
    discoveries.arrive(start ?? {}, launch);
    for (const node of nodes) {
      this.depth = node.depth;
      if (plan.hasArrived()) return 'arrived';
      if (discoveries.hasHung) return 'hang';
      if (node.depth >= plan.depth) return 'depth';
      if (stepper.transitions >= plan.transitions) return 'transitions';
      if (!(await stepper.yieldToEvents())) return 'interrupted';
      const expansion = stepper.expand(node, plan.movesOf, stateId);
      discoveries.take(expansion);
      const steps = expansion.edges.map((edge) => ({
        edge,
        to: this.nodeFor(edge, node, edge.move),
      }));
      this.checkBack(node, steps);
      plan.onExpanded(node, steps);
    }
    return discoveries.hasHung ? 'hang' : 'exhausted';
  }

  private nodeFor(arrival: Arrival, before?: StateNode, step?: Move): StateNode | undefined {
    if (arrival.isOver) return undefined;
    let node = this.byId.get(arrival.id);
    if (node) return node;
    const [number, depth] = [this.nodes.length, before ? before.depth + 1 : 0];
    node = {
      before,
      step,
      number,
      depth,
      screen: focusedScreen(arrival.tree),
      size: sizeOf(arrival.tree),
    };
    this.byId.set(arrival.id, node);
    this.nodes.push(node);
    return node;
  }

  /** Back is known to end the app from every earlier state, so a press that leads to one is enough. */
  private checkBack(node: StateNode, steps: readonly Step[]): void {
    const back = steps.find(({ edge }) => edge.move.kind === 'back');
    if (!back?.to || back.to.number < node.number || this.discoveries.examples.has('back-exits'))
      return;
    if (['exited', 'prevented'].includes(back.edge.result.outcome)) return;
    const found = this.stepper.visit(node, (checked) => backOut(checked, []));
    if (!found) return;
    const { fault, actions } = found;
    this.discoveries.addFault(fault.cause, () => ({
      fault,
      actions: [...actionsOf(node), ...actions],
    }));
  }
}

export function sizeOf(tree: LiveTree | undefined): number {
  let size = 0;
  for (const { state } of tree?.routes ?? []) size += state ? 1 + sizeOf(state) : 1;
  return size;
}

import type { Screen } from '../../model/app.js';
import { focusedScreen, type LiveTree } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import type { Path } from '../../moves/path.js';
import { stateId } from '../state-id.js';
import type { Arrival, Edge, MovesOf, Stepper } from './stepper.js';
import { traverse } from './traverse.js';

/** A distinct state. It holds no session and no tree, so that a million fit in memory. */
export interface StateNode extends Path<Move> {
  readonly before?: StateNode;
  /** In the order of discovery. */
  readonly number: number;
  /** How many moves lead here. */
  readonly cost: number;
  readonly screen: Screen | undefined;
  readonly routeCount: number;
}

export interface Transition {
  readonly edge: Edge;
  /** Absent if nothing can follow. */
  readonly to: StateNode | undefined;
}

/** Why a search ended. */
export type Ending = 'exhausted' | 'depth' | 'transitions' | 'arrived' | 'hang' | 'interrupted';

export interface BreadthFirstOptions {
  readonly depth: number;
  readonly transitions: number;
  readonly movesOf: MovesOf;
  readonly hasArrived?: () => boolean;
  readonly onExpanded?: (node: StateNode, transitions: readonly Transition[]) => void;
}

/** Visits each distinct state once, in order of its distance from the launch. */
export class BreadthFirst {
  readonly states = new Map<string, StateNode>();
  /** Every path of up to this many moves has been tried. */
  depth = 0;

  constructor(
    private readonly stepper: Stepper,
    private readonly options: BreadthFirstOptions,
  ) {}

  async search(): Promise<Ending> {
    const { stepper, options } = this;
    const start = this.nodeFor(stepper.launch(stateId));
    const ending =
      start &&
      (await traverse([start], {
        onProgress: stepper.options.onProgress,
        endingAt: ({ cost }) => {
          this.depth = cost;
          if (options.hasArrived?.()) return 'arrived';
          return cost >= options.depth ? 'depth' : stepper.endingWithin(options.transitions);
        },
        successorsOf: (node) => {
          const found: StateNode[] = [];
          const { edges } = stepper.expand(node, options.movesOf, stateId);
          const transitions = edges.map((edge) => ({ edge, to: this.nodeFor(edge, node, found) }));
          options.onExpanded?.(node, transitions);
          return found;
        },
      }));
    return stepper.endingWithin(Infinity) === 'hang' ? 'hang' : (ending ?? 'exhausted');
  }

  private nodeFor(arrival: Arrival, before?: StateNode, found?: StateNode[]) {
    const { id, isOver, step, tree } = arrival;
    if (isOver || this.states.has(id)) return this.states.get(id);
    const [number, cost] = [this.states.size, before ? before.cost + 1 : 0];
    const [screen, routeCount] = [focusedScreen(tree), countRoutes(tree)];
    const node: StateNode = { before, step, number, cost, screen, routeCount };
    this.states.set(id, node);
    found?.push(node);
    return node;
  }
}

export function countRoutes(tree: LiveTree | undefined): number {
  let count = 0;
  for (const { state } of tree?.routes ?? []) count += 1 + countRoutes(state);
  return count;
}

/*
 * The one traversal under explore, check, the shrinker and the app diff: take the cheapest node
 * from the frontier, and add its successors. With a cost of one for each move that is breadth-first
 * search, so the first path to anything is a shortest one. Callers choose which successors are worth
 * keeping: every new state (breadth-first.ts), or only those that show something new (novelty.ts).
 */
import { yieldToEventLoop } from './yield-to-event-loop.js';

interface Costed {
  readonly cost: number;
}

export interface Traversal<Node, Ending> {
  /** Asked before each node is expanded. Anything but undefined ends the traversal. */
  endingAt(node: Node): Ending | undefined;
  successorsOf(node: Node): Iterable<Node>;
  /** Called several times a second. */
  readonly onProgress?: () => void;
}

export async function traverse<Node extends Costed, const Ending>(
  starts: readonly Node[],
  { endingAt, successorsOf, onProgress }: Traversal<Node, Ending>,
): Promise<Ending | 'exhausted'> {
  const frontier = new Frontier<Node>();
  for (const start of starts) frontier.add(start);
  for (let node = frontier.take(); node; node = frontier.take()) {
    await yieldToEventLoop(onProgress);
    const ending = endingAt(node);
    if (ending !== undefined) return ending;
    for (const next of successorsOf(node)) frontier.add(next);
  }
  return 'exhausted';
}

/** Stores the node unless the key has one that costs no more. */
export function keepCheapest<Key, Node extends Costed>(map: Map<Key, Node>, key: Key, node: Node) {
  if (node.cost < (map.get(key)?.cost ?? Infinity)) map.set(key, node);
}

/** A queue that gives the cheapest first, and of equally cheap ones the earliest. */
class Frontier<Node extends Costed> {
  private readonly byCost = new Map<number, { nodes: Node[]; taken: number }>();

  add(node: Node): void {
    const bucket = this.byCost.get(node.cost);
    if (bucket) bucket.nodes.push(node);
    else this.byCost.set(node.cost, { nodes: [node], taken: 0 });
  }

  take(): Node | undefined {
    const least = Math.min(...this.byCost.keys());
    const bucket = this.byCost.get(least);
    if (!bucket) return undefined;
    if (bucket.taken === bucket.nodes.length - 1) this.byCost.delete(least);
    return bucket.nodes[bucket.taken++];
  }
}

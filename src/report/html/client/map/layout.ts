/*
 * Places the boxes of the map. Each navigator is laid out on its own, innermost first, so that a
 * large app is many small problems. In a navigator, dagre draws the tree of first calls from left to
 * right. What would make one long column, or is joined to nothing, is packed into rows.
 */
import { Graph, layout } from '@dagrejs/dagre';
import { groupBy } from '../../../../model/group-by.js';
import type { MapData } from '../../map/map-data.js';
import { pathTo } from './nodes.js';
import { GAP, moved, packed, type Layout } from './pack.js';

export const LABEL_HEIGHT = 26;
const LETTER_WIDTH = 7.3;
const LONGEST_LABEL = 40;
/** Beside a label: its padding, and a finding's sign. */
const LABEL_EXTRA = 36;
const PADDING = 12;
const ARROW_GAP = 30;
const LONGEST_COLUMN = 12;
/** Labels are wide, so a longer chain of calls goes on in a tree of its own. */
const MOST_COLUMNS = 4;

export function layOut({ nodes, calls }: MapData, folded: ReadonlySet<number>): Layout {
  const childrenOf = groupBy([...nodes.keys()], (node) => nodes[node]?.parent);
  const calledBy = new Map<number, Set<number>>();
  for (const { from, to } of calls) {
    // A call counts for the two siblings that hold its ends.
    const [callers, targets] = [pathTo(nodes, from), pathTo(nodes, to)];
    const depth = callers.findIndex((node, at) => node !== targets[at]);
    const [caller, target] = [callers[depth], targets[depth]];
    if (caller === undefined || target === undefined) continue;
    // A navigator's box is large, and would leave a tree mostly empty.
    if (nodes[caller]?.type || nodes[target]?.type) continue;
    calledBy.set(caller, (calledBy.get(caller) ?? new Set()).add(target));
  }

  function boxOf(node: number): Layout {
    const { label = '', type = '' } = nodes[node] ?? {};
    const letters = Math.min(label.length, LONGEST_LABEL) + (type ? type.length + 7 : 0);
    const own = { width: Math.ceil(letters * LETTER_WIDTH) + LABEL_EXTRA, height: LABEL_HEIGHT };
    const children = folded.has(node) ? undefined : childrenOf.get(node);
    if (!children) return { ...own, boxes: [[node, { x: 0, y: 0, ...own }]] };
    const inner = packed(treesOf(children, calledBy).map((tree) => treeLayout(tree, boxOf)));
    const width = Math.max(own.width, inner.width + 2 * PADDING);
    const height = LABEL_HEIGHT + inner.height + 2 * PADDING;
    const boxes = moved(inner, PADDING, LABEL_HEIGHT + PADDING);
    return { width, height, boxes: [[node, { x: 0, y: 0, width, height }], ...boxes] };
  }
  return boxOf(0);
}

interface Tree {
  readonly node: number;
  readonly column: number;
  readonly children: Tree[];
}

/** Breadth first, so each screen hangs under the caller that is nearest to the first screen. */
function treesOf(siblings: readonly number[], calledBy: Map<number, Set<number>>): Tree[] {
  const left = new Set(siblings);
  return siblings.flatMap((first) => {
    if (!left.delete(first)) return [];
    const queue: Tree[] = [{ node: first, column: 1, children: [] }];
    for (const { node, column, children } of queue) {
      for (const target of column < MOST_COLUMNS ? (calledBy.get(node) ?? []) : []) {
        if (left.delete(target)) children.push({ node: target, column: column + 1, children: [] });
      }
      queue.push(...children);
    }
    return queue.slice(0, 1);
  });
}

function treeLayout(tree: Tree, boxOf: (node: number) => Layout): Layout {
  if (tree.children.length === 0) return boxOf(tree.node);
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: GAP, ranksep: ARROW_GAP });
  const parts: Layout[] = [];
  const addPart = (part: Layout, parent?: string) => {
    const id = String(parts.push(part) - 1);
    graph.setNode(id, { width: part.width, height: part.height });
    if (parent !== undefined) graph.setEdge(parent, id, {});
    return id;
  };
  const addTree = ({ node, children }: Tree, parent?: string) => {
    const id = addPart(boxOf(node), parent);
    const leaves = children.filter((child) => child.children.length === 0);
    const isLong = leaves.length > LONGEST_COLUMN;
    if (isLong) addPart(packed(leaves.map((leaf) => boxOf(leaf.node))), id);
    for (const child of children) if (!isLong || !leaves.includes(child)) addTree(child, id);
  };
  addTree(tree);
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const boxes = parts.flatMap((part, id) => {
    const { x = 0, y = 0 } = graph.node(String(id));
    return moved(part, x - part.width / 2, y - part.height / 2);
  });
  return { width, height, boxes };
}

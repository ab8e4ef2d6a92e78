/* Finds the nodes of the map that states and findings speak of. */
import { focusPath } from '../../../../model/tree.js';
import type { MapNode } from '../../map/map-data.js';
import type { PageTrace } from '../../page-data.js';
import { frameAt } from '../data.js';
import type { Entry } from '../entries.js';

type Nodes = readonly MapNode[];

/** From the root to the node. */
export function pathTo(nodes: Nodes, node: number | undefined): number[] {
  return node === undefined ? [] : [...pathTo(nodes, nodes[node]?.parent), node];
}

/** The node that has the focus after each step. */
export function nodesOfSteps(nodes: Nodes, trace: PageTrace | undefined): number[] {
  return Array.from({ length: trace?.length ?? 0 }, (_, step) =>
    focusPath((trace && frameAt(trace, step)?.state) ?? undefined).reduce((outer, { name }) => {
      const inner = nodes.findIndex((node) => node.parent === outer && node.name === name);
      return inner < 0 ? outer : inner;
    }, 0),
  );
}

/** A name may stand in several navigators, and then the steps say which is meant. */
export function nodesOfEntry(nodes: Nodes, { screens, traces }: Entry): number[] {
  const visited = nodesOfSteps(nodes, traces.at(-1));
  if (!screens?.length) return visited.slice(-2).slice(0, 1);
  const around = visited.flatMap((node) => pathTo(nodes, node));
  return screens.flatMap((name) => {
    const named = [...nodes.keys()].filter((node) => nodes[node]?.name === name);
    const onPath = named.filter((node) => around.includes(node));
    return onPath.length > 0 ? onPath : named;
  });
}

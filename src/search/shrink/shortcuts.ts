/*
 * Leaving steps out cannot find a shorter path that goes through other screens. So the states
 * around a counterexample are searched too, for the same fault or for a screen that it passes later.
 */
import type { Action } from '../../model/action.js';
import type { Screen } from '../../model/app.js';
import { focusedScreen } from '../../model/tree.js';
import { isColdStart } from '../../moves/cold-start.js';
import { callMove, type Move } from '../../moves/move.js';
import { actionsOf, type Path } from '../../moves/path.js';
import { movesIn, type SearchContext } from '../context.js';
import { Stepper, type Edge } from '../core/stepper.js';
import { traverse } from '../core/traverse.js';
import { reproduce, type Counterexample } from '../findings/reproduce.js';
import { stateId } from '../state-id.js';

interface Node extends Path<Move> {
  readonly cost: number;
}

/**
 * A counterexample with the same cause and fewer steps, if one is found within so many transitions.
 * Half of them go to trying every state from the launch, which settles a small app. The rest go to
 * trying each screen once from each point of the path, which reaches further in a large one.
 */
export async function findShortcut(
  example: Counterexample,
  context: SearchContext,
  transitions: number,
): Promise<Counterexample | undefined> {
  const { actions, fault } = example;
  const stepper = new Stepper(context);
  const points: Node[] = [{ cost: 0 }];
  for (const action of actions.slice(0, -1)) {
    points.push({ before: points.at(-1), step: callMove(action), cost: points.length });
  }
  const screens = points.map((at) =>
    stepper.visit(at, ({ session }) => focusedScreen(session.tree())),
  );
  // With every call, the example's own calls have arguments that the plain ones lack.
  const own =
    context.mode === 'api' ? actions.filter((one) => !isColdStart(one)).map(callMove) : [];
  let found: Counterexample | undefined;

  function tryEnding(edge: Edge, rest: readonly Action[]): void {
    const seen = reproduce(context, { fault, actions: [...actionsOf(edge), ...rest] });
    if (seen?.fault.cause === fault.cause && seen.actions.length < actions.length) found = seen;
  }

  function searchFrom(start: Node, budget: number, identify?: typeof stateId) {
    const end = stepper.transitions + budget;
    const visited = new Set<string | Screen | undefined>();
    return traverse([start], {
      endingAt: ({ cost }) =>
        found ?? (cost + 1 >= actions.length ? 'depth' : stepper.endingWithin(end)),
      *successorsOf(node) {
        const cost = node.cost + 1;
        const { edges } = stepper.expand(
          node,
          (at, isAtLaunch) => [...own, ...movesIn(context, at, isAtLaunch)],
          identify,
        );
        for (const edge of edges) {
          const screen = focusedScreen(edge.tree);
          if (!found && edge.fault?.cause === fault.cause) tryEnding(edge, []);
          if (edge.isOver || visited.size === visited.add(edge.id || screen).size) continue;
          const later = identify ? -1 : screens.lastIndexOf(screen);
          if (!found && later > cost) tryEnding(edge, actions.slice(later));
          yield { before: node, step: edge.step, cost };
        }
      },
    });
  }

  const ending = await searchFrom(points[0] as Node, transitions / 2, stateId);
  if (ending !== 'transitions') return found;
  for (const point of points) await searchFrom(point, transitions / 2 / points.length);
  return found;
}

/* The methods of navigation objects and of the container ref. */
import type { RawAction } from '../../model/action-result.js';
import { withFields } from '../../model/json.js';
import { dispatch, focusedNode } from './dispatch.js';
import { nodeBelow, sceneOf, type TreeNode, type Scene } from './mounted.js';
import { currentNode, getState } from './store.js';
import type { Simulation } from './simulation.js';

/** A screen's navigation object, as of the render in which it was looked up. */
export interface Navigation {
  readonly node: TreeNode;
  readonly scene: Scene;
}

const identity = (action: unknown) => action as RawAction;

/** A method that the screen's own navigator lacks is inherited from the screen around it. */
export function invokeOnScreen(
  sim: Simulation,
  { node, scene }: Navigation,
  method: string,
  args: unknown[],
): boolean {
  const { instance } = node.mounted;
  const create = commonCreator(sim, method) ?? instance.router.actionCreators?.[method];
  if (!create) {
    const host = node.parent && sceneOf(node.parent.mounted, instance.host?.key);
    if (!node.parent || !host) return false;
    return invokeOnScreen(sim, { node: node.parent, scene: host }, method, args);
  }
  if (scene.placeholder) throw new Error('Actions cannot be dispatched from a placeholder screen.');
  dispatch(sim, currentNode(sim, node), { source: scene.key, ...create(...args) });
  return true;
}

export function invokeOnRef(sim: Simulation, method: string, args: unknown[]): boolean {
  const create = commonCreator(sim, method === 'resetRoot' ? 'reset' : method);
  if (!create) return false;
  const action = create(...args);
  const node = focusedNode(sim);
  if (!node || !sim.root) {
    if (sim.traits.refThrowsUnready) throw new Error('No navigator is mounted.');
  } else if (method === 'resetRoot') {
    const given = sim.traits.resetRootTrustsKey ? (args[0] as { key?: string }).key : undefined;
    const target = given ?? getState(sim, nodeBelow(undefined, sim.root)).key;
    dispatchUrgently(sim, node, withFields(action, { target }));
  } else {
    dispatch(sim, node, action);
  }
  return true;
}

/** For the dispatches that core does not wrap in a transition. */
export function dispatchUrgently(sim: Simulation, node: TreeNode, action: RawAction): void {
  const before = sim.store;
  dispatch(sim, node, action);
  sim.urgent ||= sim.store !== before;
}

function commonCreator(sim: Simulation, method: string) {
  return method === 'dispatch' ? identity : sim.context.setup.commonActions.get(method);
}

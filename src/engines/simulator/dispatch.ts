/* How an action finds its navigator: the caller's, then up, then down through mounted children. */
import type { RawAction } from '../../model/action-result.js';
import type { RawState, RouterOptions } from '../modern/types.js';
import { isRemovalPrevented } from './guards.js';
import { rememberAction } from './last-unhandled.js';
import { childNode, focusedKey, nodeBelow, type Mounted, type TreeNode } from './mounted.js';
import { getState, isRegistered, setState, stateSeenAt } from './store.js';
import type { Simulation } from './simulation.js';

export function dispatch(sim: Simulation, node: TreeNode, action: RawAction): void {
  if (onAction(sim, node, action)) return;
  sim.context.unhandled = true;
  rememberAction(sim, node.mounted, action);
}

/** The innermost focused navigator, which is where the container ref dispatches. */
export function focusedNode(sim: Simulation): TreeNode | undefined {
  let node = sim.root && nodeBelow(undefined, sim.root);
  if (node && !isRegistered(sim, node.mounted)) return undefined;
  while (node?.mounted.config.hasHosts && node.mounted.scenes.some((scene) => scene.child)) {
    const inner = childNode(node, focusedKey(stateSeenAt(sim, node)));
    if (!inner || inner.mounted.inPlaceholder || !isRegistered(sim, inner.mounted)) break;
    node = inner;
  }
  return node;
}

export function canGoBack(sim: Simulation, node: TreeNode | undefined): boolean {
  if (!node) return false;
  const state = getState(sim, node);
  const options = { routeNames: state.routeNames, routeParamList: {}, routeGetIdList: {} };
  const { router } = node.mounted.instance;
  const result = router.getStateForAction(state, { type: 'GO_BACK' }, options);
  return result !== null || canGoBack(sim, node.parent);
}

function onAction(sim: Simulation, node: TreeNode, action: RawAction, visited?: string[]): boolean {
  const { traits, context } = sim;
  const { mounted, parent } = node;
  const state = getState(sim, node);
  const { key } = state;
  const { target } = action;
  if (visited?.includes(key)) return false;
  const isTarget = target === key;
  const hasTarget = typeof target === 'string';
  if (isTarget || !hasTarget) {
    const result = context.ask(mounted.instance, state, action, routerOptionsOf(sim, mounted));
    if (result !== null || (isTarget && traits.targetAlwaysHandles)) {
      applyResult(sim, node, action, state, result === null ? state : result);
      return true;
    }
    if (isTarget) return false;
  }
  (visited ??= []).push(key);
  if (parent && onAction(sim, parent, action, visited)) return true;
  const optedIn =
    traits.optInChildSearch &&
    (context.setup.app.navigationInChildEnabled || action.type === 'NAVIGATE_DEPRECATED');
  if (node.unmounted || !(hasTarget || traits.searchesChildren || optedIn)) return false;
  for (const child of newestFirst(mounted)) {
    if (isRegistered(sim, child) && onAction(sim, nodeBelow(node, child), action, visited))
      return true;
  }
  return false;
}

function routerOptionsOf({ traits, waiting }: Simulation, mounted: Mounted): RouterOptions {
  return ((traits.optionsLag && waiting?.get(mounted.instance)) || mounted).options;
}

function newestFirst({ scenes }: Mounted): Mounted[] {
  const children: Mounted[] = [];
  for (const { child } of scenes) if (child) children.push(child);
  return children.length > 1
    ? children.sort((a, b) => b.instance.order - a.instance.order)
    : children;
}

function applyResult(
  sim: Simulation,
  node: TreeNode,
  action: RawAction,
  state: RawState,
  result: RawState,
) {
  const { instance, options } = node.mounted;
  const { router } = instance;
  const isPartial = sim.traits.rehydratesOnDispatch && result.stale !== false;
  const next = isPartial ? router.getRehydratedState(result, options) : result;
  if (next !== state) {
    if (isRemovalPrevented(sim, node, state.routes, next.routes, action)) return;
    setState(sim, node, next);
  }
  if (node.parent && router.shouldActionChangeFocus(action)) focusHosts(sim, node);
}

function focusHosts(sim: Simulation, { mounted, parent }: TreeNode): void {
  const key = mounted.instance.host?.key;
  if (!parent || key === undefined) return;
  const state = getState(sim, parent);
  const next = parent.mounted.instance.router.getStateForRouteFocus(state, key);
  if (next !== state) setState(sim, parent, next);
  focusHosts(sim, parent);
}

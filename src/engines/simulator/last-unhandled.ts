/* `routeNamesChangeBehavior: lastUnhandled`: a navigator remembers the screens that it lacked. */
import type { RawAction } from '../../model/action-result.js';
import { predates } from '../../model/core-releases.js';
import { isObject } from '../../model/json.js';
import type { NavigatorConfig } from '../modern/navigator-config.js';
import type { RawState } from '../modern/types.js';
import type { RenderInputs } from './initial-state.js';
import type { InitialState, Instance, Mounted } from './mounted.js';
import type { RenderPass } from './render.js';
import type { Simulation } from './simulation.js';

/**
 * An unhandled action renders its navigator again, which changes nothing else. So the simulator
 * keeps the action's state here until that navigator renders for some other reason.
 */
interface UnhandledAction {
  readonly state: RawState;
  /** Whether React has made that render by now. */
  readonly isRendered: boolean;
  /** That render goes back to the navigator's first state, if that was unhandled too. */
  readonly isOverruled: boolean;
}

/** Never changed in place, so forks share it. */
export type UnhandledActions = ReadonlyMap<Instance, UnhandledAction>;

export function remembersUnhandled(
  { traits, context }: Simulation,
  { definition }: Instance,
): boolean {
  if (definition.routeNamesChangeBehavior !== 'lastUnhandled') return false;
  return traits.lastUnhandled && !predates(context.setup.engine, 'lastUnhandled');
}

export function lacksAll({ byName }: NavigatorConfig, { routes }: RawState): boolean {
  return routes.every(({ name }) => !byName.has(name));
}

/** Only the navigator at which an action was dispatched hears that none took it. */
export function rememberAction(sim: Simulation, mounted: Mounted, action: RawAction): void {
  const { instance, config, initial } = mounted;
  const { type, payload } = action;
  if (!remembersUnhandled(sim, instance) || type !== 'NAVIGATE' || !isObject(payload)) return;
  const { name, params, path } = payload;
  if (typeof name !== 'string' || config.byName.has(name)) return;
  const route = { name, params: isObject(params) ? params : undefined, path };
  const state = { routes: [route] } as unknown as RawState;
  const entry = { state, isRendered: false, isOverruled: initial.unhandled !== undefined };
  sim.unhandledActions = new Map(sim.unhandledActions).set(instance, entry);
  sim.awaitingTransition = [...(sim.awaitingTransition ?? []), instance];
}

/** What the navigator remembers as a render starts. */
export function unhandledAtRender(
  { sim, skipsTransitions }: RenderPass,
  { instance, previous }: RenderInputs,
  initial: InitialState,
): RawState | undefined {
  const entry = sim.unhandledActions?.get(instance);
  if (!entry || (skipsTransitions && !entry.isRendered))
    return initial.unhandled ?? previous?.unhandled;
  const rest = new Map(sim.unhandledActions);
  rest.delete(instance);
  sim.unhandledActions = rest.size > 0 ? rest : undefined;
  return initial.unhandled ?? entry.state;
}

/** For when nothing is left to render. */
export function settleUnhandledActions(sim: Simulation): void {
  const kept = [...(sim.unhandledActions ?? [])].filter(([, { isOverruled }]) => !isOverruled);
  const entries = kept.map(
    ([instance, entry]) => [instance, { ...entry, isRendered: true }] as const,
  );
  sim.unhandledActions = entries.length > 0 ? new Map(entries) : undefined;
}

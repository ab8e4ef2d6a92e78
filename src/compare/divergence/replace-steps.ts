import type { Action } from '../../model/action.js';
import { bareCall, withNavigators, withScreens } from '../../model/app.js';
import type { App, Button, ButtonStep } from '../../model/app.js';
import { isAction, type Effect, type Listeners } from '../../model/effects.js';
import { withRoutes } from '../../model/routes.js';

interface StepOwner {
  readonly buttons: readonly Button[];
  readonly effects?: readonly Effect[];
  readonly listeners?: Listeners;
}

/** The step with another call, under the same condition and with the same source. */
export function withCall(step: ButtonStep, call: Action): ButtonStep {
  const old = bareCall(step);
  const kept = Object.entries(step).filter(([field]) => !(field in old));
  return { ...Object.fromEntries(kept), ...call, from: step.from };
}

/** A copy of the app with each step of its buttons, effects and listeners changed. */
export function withSteps(app: App, change: (step: ButtonStep) => ButtonStep): App {
  const inListeners = (listeners: Listeners): Listeners =>
    Object.fromEntries(
      Object.entries(listeners).map(([event, steps]) => [
        event,
        steps.map((step) => (isAction(step) ? change(step) : step)),
      ]),
    );
  const inOwner = <Owner extends StepOwner>(owner: Owner): Owner => ({
    ...owner,
    buttons: owner.buttons.map((button) => ({ ...button, steps: button.steps.map(change) })),
    effects: owner.effects?.map((effect) =>
      'steps' in effect
        ? { ...effect, steps: effect.steps.map(change) }
        : { ...effect, listeners: inListeners(effect.listeners) },
    ),
    listeners: owner.listeners && inListeners(owner.listeners),
  });
  if (app.routes) return withRoutes(inOwner(app), app.routes.map(inOwner));
  return withNavigators(inOwner(app), (navigator) => withScreens(navigator, inOwner));
}

import { isCall, leafActions } from '../model/action.js';
import type { App, Button, ButtonStep, Screen } from '../model/app.js';
import { isAction, screensThatAct, triggeredStepsOf } from '../model/effects.js';
import type { Position } from '../model/problem.js';
import { buttonsOf } from '../model/screen-locations.js';
import { sourceOf } from './source.js';

/** A call that a button or an effect makes, with where it comes from. */
export interface AppStep {
  readonly step: ButtonStep;
  /** `file:line`: in the app's code, or else in the app file. */
  readonly source: string;
  /** The screen whose code makes it. Absent for the app's own buttons. */
  readonly owner?: Screen;
  readonly button?: Button;
  /** The hook or event that makes it, if no tap is needed. */
  readonly effect?: string;
  /** It follows an await or a timer, so the app may have changed since the tap or the effect. */
  readonly later: boolean;
}

export function appStepsOf(
  app: App,
  calls: readonly { source: string; later?: boolean }[] = [],
): AppStep[] {
  const onButtons = buttonsOf(app).flatMap(({ button, owner }) =>
    located(button.steps, button.at).map((one) => ({
      ...one,
      owner,
      button,
      effect: button.effect,
    })),
  );
  const inEffects = screensThatAct(app).flatMap((owner) =>
    triggeredStepsOf(owner).flatMap(({ hook, event, steps }) =>
      located(steps.filter(isAction), owner.at).map((one) => ({
        ...one,
        owner,
        effect: event ?? hook,
      })),
    ),
  );
  const later = new Set(calls.flatMap((call) => (call.later ? call.source : [])));
  return [...onButtons, ...inEffects].map((one) => ({ ...one, later: later.has(one.source) }));
}

function located(steps: readonly ButtonStep[], at: Position | undefined) {
  return steps.flatMap((outer) =>
    leafActions(outer)
      .filter(isCall)
      .map((step) => ({ step, source: sourceOf({ source: outer.source, at }) })),
  );
}

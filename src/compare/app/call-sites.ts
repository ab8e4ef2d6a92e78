import { leafActions, type Action } from '../../model/action.js';
import {
  allScreens,
  type App,
  type Button,
  type ButtonStep,
  type Screen,
} from '../../model/app.js';
import { describeTrigger, isAction, triggeredStepsOf } from '../../model/effects.js';
import { buttonsOf } from '../../model/screen-locations.js';

/** One call that a button or an effect makes. */
export interface CallSite extends Pick<ButtonStep, 'source' | 'guard'> {
  readonly call: Action;
  readonly button?: Button;
  /** Such as `Splash's useEffect`, where there is no button. */
  readonly effect?: string;
  /** Absent for the app's own buttons. */
  readonly owner?: Screen;
  /** The same for the sites on several screens that run one line of the app's code. */
  readonly id: string;
}

/** Keyed by the very objects that an engine's call records hold. */
export function callSitesOf(app: App): Map<Action, CallSite> {
  const sites = new Map<Action, CallSite>();
  const add = (step: ButtonStep, where: Pick<CallSite, 'button' | 'effect' | 'owner'>) => {
    const { source, guard } = step;
    for (const call of leafActions(step)) {
      const id = source !== undefined && /:\d+$/.test(source) ? source : String(sites.size);
      sites.set(call, { call, ...where, source, guard, id });
    }
  };
  for (const where of buttonsOf(app)) for (const step of where.button.steps) add(step, where);
  for (const owner of allScreens(app)) {
    for (const { steps, ...trigger } of triggeredStepsOf(owner)) {
      const effect = describeTrigger(owner.name, trigger);
      for (const step of steps.filter(isAction)) add(step, { effect, owner });
    }
  }
  return sites;
}

export function isNavigation({ call }: CallSite): boolean {
  return call.verb !== 'set' && call.verb !== 'wait';
}

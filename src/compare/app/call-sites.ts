import { leafActions, type Action } from '../../model/action.js';
import type { App, Button, Screen } from '../../model/app.js';
import { buttonsOf } from '../../model/screen-locations.js';

/** One call that a button makes. */
export interface CallSite {
  readonly call: Action;
  readonly button: Button;
  /** Absent for the app's own buttons. */
  readonly owner?: Screen;
  readonly source?: string;
  /** The same for the buttons of several screens that run one line of the app's code. */
  readonly id: string;
}

/** Keyed by the very objects that an engine's call records hold. */
export function callSitesOf(app: App): Map<Action, CallSite> {
  const sites = new Map<Action, CallSite>();
  for (const { button, owner } of buttonsOf(app)) {
    for (const step of button.steps) {
      const { source } = step;
      for (const call of leafActions(step)) {
        const id = source !== undefined && /:\d+$/.test(source) ? source : String(sites.size);
        sites.set(call, { call, button, owner, source, id });
      }
    }
  }
  return sites;
}

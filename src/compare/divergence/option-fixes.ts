/* The changes to an app's setup that bring back what another version did. */
import { withNavigators, withScreens, type App, type Navigator } from '../../model/app.js';
import { supports, type Version } from '../../model/capabilities.js';
import type { JsonObject } from '../../model/json.js';
import type { Both, Comparison } from '../lockstep.js';
import type { Cause } from './known-causes.js';

export interface AppEdit {
  readonly advice: string;
  readonly app: App;
}

export function appEditFor(
  cause: Cause | undefined,
  app: App,
  { mismatch }: Comparison,
  versions: Both<Version>,
): AppEdit | undefined {
  switch (cause?.id) {
    case 'back-behavior': {
      const backBehavior = defaultBackBehavior(versions.from);
      const host = mismatch?.hosts.at(-1);
      const place = host === undefined ? 'the root navigator' : `the navigator in ${host}`;
      return {
        advice: `Set backBehavior="${backBehavior}" on ${place}.`,
        app: withNavigators(app, (one) =>
          one === mismatch?.from?.definition ? { ...one, backBehavior } : one,
        ),
      };
    }
    case 'unmount-on-blur':
      return {
        advice: 'Replace unmountOnBlur with popToTopOnBlur.',
        app: withNavigators(app, popToTopOnBlur),
      };
    case 'navigate-into-child':
    case 'action-into-child':
      return {
        advice: "Set the container's deprecated navigationInChildEnabled.",
        app: { ...app, navigationInChildEnabled: true },
      };
    default:
      return undefined;
  }
}

function defaultBackBehavior(version: Version): string {
  if (supports(version, 'legacyApi')) return 'initialRoute';
  return supports(version, 'backFollowsHistory') ? 'history' : 'firstRoute';
}

function popToTopOnBlur(navigator: Navigator): Navigator {
  const renamed = (options: JsonObject | undefined) =>
    options?.unmountOnBlur ? { ...options, popToTopOnBlur: true } : options;
  return withScreens({ ...navigator, screenOptions: renamed(navigator.screenOptions) }, (one) => ({
    ...one,
    options: renamed(one.options),
  }));
}

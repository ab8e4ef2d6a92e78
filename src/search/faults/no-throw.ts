import { HANG } from '../../engines/time-limit.js';
import type { CallRecord } from '../../model/action-result.js';
import { activeNavigator, activeScreens, screensOf, type App } from '../../model/app.js';
import { flagsIn, type Flags } from '../../model/condition.js';
import { conditionsOf, screenLocationsOf } from '../../model/screen-locations.js';
import { freeFlags, type Mode, type SearchContext } from '../context.js';
import { searchFault, type Fault } from './fault.js';

/** In 7 a preloaded screen refuses every call, by design. The search may pick one for a caller. */
export function isCrash({ outcome, action, detail }: CallRecord, mode: Mode): boolean {
  if (outcome !== 'threw') return false;
  return !(mode === 'api' && action.from !== undefined && detail?.includes('placeholder screen'));
}

export function thrownFault({ detail = '' }: CallRecord, app: App): Fault {
  if (detail.includes(HANG)) return searchFault('no-hang', HANG);
  // One line of code throws many messages, which differ in names, keys and numbers.
  const names = new Set(screenLocationsOf(app).map(({ screen }) => screen.name));
  const cause = detail
    .replace(/"[^"]*"|'[^']*'|[[{].*[\]}]/gs, '')
    .split(/[^\p{L}\d_]+/u)
    .filter((word) => !names.has(word) && !/\d/.test(word))
    .join(' ');
  return searchFault('no-throw', detail.split('\n')[0] || 'An error was thrown.', { cause });
}

/**
 * Whether the search itself has flipped the flags into a setting that leaves a navigator with no
 * screens. The library throws then, but nothing says that the app can get there.
 */
export function hasImpossibleFlags(context: SearchContext, flags: Flags): boolean {
  const { app, initialFlags: initial } = context;
  const free = freeFlags(context);
  const isFlipped = (name: string) => free.has(name) && flags[name] !== initial[name];
  const isEmptied = ({ navigators }: Pick<App, 'navigators'>): boolean => {
    const navigator = activeNavigator(navigators, flags);
    if (!navigator) return false;
    const active = activeScreens(navigator, flags);
    if (active.length > 0) return active.some(({ screen }) => isEmptied(screen));
    const conditions = screensOf(navigator).flatMap((screen) => conditionsOf(screen, navigator));
    return conditions.flatMap(flagsIn).some(isFlipped);
  };
  return isEmptied(app);
}

/* The hrefs of an Expo Router app, spelt from its file names. The router alone says where one leads. */
import type { App, Screen } from '../model/app.js';
import { cached } from '../model/cached.js';
import type { Condition } from '../model/condition.js';
import { groupBy } from '../model/group-by.js';
import { ROOT_LAYOUT } from '../model/routes.js';
import { negate, screenLocationsOf, type ScreenLocation } from '../model/screen-locations.js';

export interface Page extends ScreenLocation {
  readonly href: string;
}

const GROUP = /^\(.*\)$/;
const DYNAMIC = /\[[^\]]*\]/g;

const pages = new WeakMap<App['navigators'], readonly Page[]>();

/** Every file that an href can open. Groups are named only where two files would share an href. */
export function pagesOf(app: App): readonly Page[] {
  return cached(pages, app.navigators, () => findPages(app));
}

function findPages(app: App): Page[] {
  const locations = screenLocationsOf(app).filter(
    ({ screen }) => screen.file && !screen.navigators[0] && !/(^|\/)\+/.test(screen.name),
  );
  const byHref = groupBy(locations, ({ screen }) => hrefOf(screen));
  return locations.map((location) => ({
    ...location,
    href: hrefOf(location.screen, {
      withGroups: byHref.get(hrefOf(location.screen))?.length !== 1,
    }),
    conditions: [...location.conditions, ...conditionsToShow(location, app)],
  }));
}

/** `value` fills each dynamic segment. */
export function hrefOf({ name }: Screen, { withGroups = false, value = '1' } = {}): string {
  const segments = name.split('/').filter((segment) => withGroups || !GROUP.test(segment));
  if (segments.at(-1) === 'index') segments.pop();
  return `/${segments.join('/').replace(DYNAMIC, value)}`;
}

/** No file on the way to the page may redirect, or hold back its navigator. */
function conditionsToShow({ path }: ScreenLocation, { routes = [] }: App): Condition[] {
  return routes
    .filter(({ file }) => file === ROOT_LAYOUT || path.some((screen) => screen.file === file))
    .flatMap(({ layout, redirects = [] }) => [
      ...(layout?.if ? [layout.if] : []),
      ...redirects.flatMap((step) => (step.if ? negate(step.if) : [])),
    ]);
}

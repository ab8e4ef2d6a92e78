import type { App } from '../../model/app.js';
import { isDynamic, isGroup, pathnameOf } from '../../model/route-paths.js';
import { nearest } from '../../model/suggest.js';
import { pagesOf } from '../../moves/hrefs.js';
import { plainPathOf } from './computed-hrefs.js';
import { isCatchAll } from './href-verdicts.js';

/** The path of the page that was most likely meant: one in another folder, or one that is misspelt. */
export function suggestHref(href: string, app: App): string | undefined {
  const written = plainPathOf(href)
    .split('/')
    .filter((segment) => !/^(\.*|index)$/.test(segment) && !isGroup(segment));
  const pages = pagesOf(app).flatMap(({ screen: { name } }) =>
    isCatchAll(name) ? [] : [pathnameOf(name).split('/').filter(Boolean)],
  );
  const alike = (segment = '', other = '') =>
    segment === other || (isDynamic(segment) && /^(<value>|\d+)$/.test(other));
  const sharedEnd = (page: readonly string[]) => {
    const differs = written.findIndex(
      (_, back) => !alike(page.at(-1 - back), written.at(-1 - back)),
    );
    return page.slice(-(differs < 0 ? written.length : differs) || page.length);
  };
  const isNamed = (page: readonly string[]) =>
    sharedEnd(page).some((one) => !isDynamic(one)) &&
    sharedEnd(page).length >= Math.min(page.length, written.length);
  const isMisspelt = (page: readonly string[]) => {
    const wrong = page.flatMap((segment, at) => (alike(segment, written[at]) ? [] : at));
    const [at = 0] = wrong;
    const isClose = wrong.length === 1 && nearest(written[at] ?? '', page.slice(at, at + 1));
    return page.length === written.length && (wrong.length === 0 || Boolean(isClose));
  };
  const [elsewhere] = pages
    .filter(isNamed)
    .sort((a, b) => sharedEnd(b).length - sharedEnd(a).length);
  const page = pages.find(isMisspelt) ?? elsewhere;
  return page && `/${page.join('/')}`;
}

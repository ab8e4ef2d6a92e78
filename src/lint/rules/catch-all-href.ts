import { allScreens } from '../../model/app.js';
import { pathnameOf } from '../../model/route-paths.js';
import { splitSource } from '../../model/source.js';
import { hasComputedPart } from '../expo/computed-hrefs.js';
import { hrefVerdicts, isCatchAll } from '../expo/href-verdicts.js';
import { suggestHref } from '../expo/suggest-href.js';
import type { Rule, RuleContext } from '../rule.js';

const NOT_FOUND_NAME = /\[\.\.\.[^\]]*(missing|unmatched|not.?found|404|unknown|fallback)/i;
const READS_PATH = /use((Local|Global)?SearchParams|Segments|Route)\s*[(<]/;

/** A catch-all is often the page that is meant, as `docs/[...slug]` is for `/docs/intro`. */
export const catchAllHref: Rule = {
  id: 'catch-all-href',
  description: 'An href matches only a catch-all route, which hides that it is broken.',
  severity: 'warning',

  inspect: (context) =>
    hrefVerdicts(context).flatMap(({ call, href, screen, guard }) => {
      if (!screen || !isCatchAll(screen) || href.includes('[...')) return [];
      const meant = suggestHref(href, context.app);
      const folder = pathnameOf(screen).replace(/\[\.\.\..*/, '');
      const isMistake = !hasComputedPart(href) && meant?.startsWith(folder);
      if (!isMistake && !isNotFoundPage(screen, folder, context)) return [];
      return {
        source: call.source,
        subject: href,
        message: `"${href}" matches only the catch-all route ${screen}.`,
        fix: meant && `Did you mean "${meant}"?`,
        guard,
      };
    }),
};

/** By its name, or because it takes every path of the app and never asks which. */
function isNotFoundPage(name: string, folder: string, { app, linesOf }: RuleContext): boolean {
  const { source } = allScreens(app).find((screen) => screen.name === name) ?? {};
  const lines = source === undefined ? [] : linesOf(splitSource(source).file);
  return NOT_FOUND_NAME.test(name) || (folder === '/' && !READS_PATH.test(lines.join('\n')));
}

import { hrefVerdicts, matchesNothing } from '../expo/href-verdicts.js';
import { suggestHref } from '../expo/suggest-href.js';
import type { Rule } from '../rule.js';

/** Such a call fails whenever it runs, so neither its guard nor the steps to it matter. */
export const unmatchedHref: Rule = {
  id: 'unmatched-href',
  description: 'An href matches no route, so it opens the not-found screen.',
  severity: 'error',

  inspect: (context) =>
    hrefVerdicts(context)
      .filter(matchesNothing)
      .map(({ call, href, from, guard }) => {
        const meant = suggestHref(href, context.app);
        return {
          source: call.source,
          subject: href,
          message: `No route matches "${href}"${from ? ` from ${from.name}` : ''}, so it opens the not-found screen.`,
          fix: meant && `Did you mean "${meant}"?`,
          guard,
        };
      }),
};

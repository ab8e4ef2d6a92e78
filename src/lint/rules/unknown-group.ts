import { allScreens } from '../../model/app.js';
import { isGroup } from '../../model/route-paths.js';
import { pagesOf, hrefOf } from '../../moves/hrefs.js';
import { didYouMean } from '../../model/suggest.js';
import { plainPathOf } from '../expo/computed-hrefs.js';
import { hrefVerdicts, isCatchAll } from '../expo/href-verdicts.js';
import type { Rule, RuleContext } from '../rule.js';

export const unknownGroup: Rule = {
  id: 'unknown-group',
  description: 'An href names a group that the app folder does not have.',
  severity: 'error',

  inspect(context) {
    const groups = new Set(
      allScreens(context.app).flatMap(({ name }) => name.split('/').filter(isGroup)),
    );
    return hrefVerdicts(context).flatMap(({ call, href, screen, isUndecided, guard }) => {
      const segments = plainPathOf(href).split('/');
      const missing = segments.find((one) => isGroup(one) && !/[<,]/.test(one) && !groups.has(one));
      if (!missing || isUndecided || (screen && !screen.includes('['))) return [];
      const opened = screen ? `matches only ${screen}` : 'opens the not-found screen';
      return {
        source: call.source,
        subject: href,
        message: `There is no group ${missing}, so "${href}" ${opened}.`,
        fix: withRightGroups(href, context) ?? didYouMean(missing, groups),
        severity: screen ? ('warning' as const) : undefined,
        guard,
      };
    });
  },
};

/** The groups of the page that the href opens once its own are taken out. */
function withRightGroups(href: string, { app, hrefs }: RuleContext): string | undefined {
  const name = hrefs?.match({ href: href.replace(/\/\([^/]*\)/g, '') || '/' });
  const page = pagesOf(app).find(({ screen }) => screen.name === name && !isCatchAll(name));
  return page && `Did you mean "${hrefOf(page.screen, { withGroups: true, value: '$&' })}"?`;
}

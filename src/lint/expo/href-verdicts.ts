/* Where each href in the source leads, whether or not the search gets to its call. */
import { allScreens, type App, type Screen } from '../../model/app.js';
import { memoize } from '../../model/cached.js';
import { pathnameOf } from '../../model/route-paths.js';
import { BUILT_IN_SCREENS } from '../../model/routes.js';
import { pagesOf } from '../../moves/hrefs.js';
import { appStepsOf } from '../app-steps.js';
import { canRun, type AppCall } from '../input.js';
import type { RuleContext } from '../rule.js';
import { guardIfUnused } from '../unread-code.js';
import { hasComputedPart, plainPathOf, spellingsOf } from './computed-hrefs.js';
import type { HrefMatcher, HrefUse } from './href-matcher.js';

export interface HrefVerdict extends HrefUse {
  readonly call: AppCall;
  /** The screen that it opens. Absent if there is none, or if that cannot be told. */
  readonly screen?: string;
  /** Set if it depends on a value, or on a location, that is known only at run time. */
  readonly isUndecided?: boolean;
  /** What must hold for the verdict to matter. */
  readonly guard?: string;
}

/** The router gives the first to the device, takes the second for `back`, and has the third built in. */
const NOT_THE_APPS = new RegExp(
  `^([\\w+.-]+:|//)|^\\.\\./?$|^$|(^|/)(${BUILT_IN_SCREENS.join('|').replace('+', '\\+')})$`,
);
/** An app that opens one of these has no such file because it wants the not-found screen. */
const NOT_FOUND_ON_PURPOSE = /^\/(404|_?not-?found)$/i;

/** The importer cannot always see that a test keeps a missing value out of a template. */
const MISSING_VALUE = /(undefined|null)(\/|$)/;

export const hrefVerdicts = memoize(judgeAll);

function judgeAll({ app, calls, hrefs }: RuleContext): readonly HrefVerdict[] {
  if (!hrefs?.works) return [];
  const byName = new Map(allScreens(app).map((screen) => [screen.name, screen]));
  const inDirectory = new Set(
    appStepsOf(app).flatMap(({ step, source }) =>
      'relativeToDirectory' in step && step.relativeToDirectory ? source : [],
    ),
  );
  return calls
    .filter((call) => call.isHref && canRun(call))
    .flatMap((call) => {
      const screens = (call.screens ?? []).flatMap((name) => byName.get(name) ?? []);
      const relativeToDirectory = inDirectory.has(call.source);
      const all = hrefsOf(call).map((href) =>
        judge({ href, relativeToDirectory }, screens, hrefs, app),
      );
      // A wrapper that picks a page's group by a test that was not decided seems to pick each group.
      const matched = all.flatMap(({ href, screen }) =>
        screen ? pathnameOf(plainPathOf(href)) : [],
      );
      const verdicts = all.filter(
        ({ href, screen }) => screen || !matched.includes(pathnameOf(plainPathOf(href))),
      );
      const lost = verdicts.filter(matchesNothing);
      // Where several of a call's values lead nowhere, its guard may be there to sort them out.
      const guard = guardIfUnused(call) ?? (lost.length > 2 ? call.guard : undefined);
      return verdicts.map((verdict) => ({ ...verdict, call, guard: guard ?? verdict.guard }));
    });
}

function hrefsOf({ targets }: AppCall): string[] {
  const ignored = [NOT_THE_APPS, NOT_FOUND_ON_PURPOSE, MISSING_VALUE];
  return targets.flatMap(([href = '']) =>
    ignored.some((one) => one.test(plainPathOf(href))) ? [] : href,
  );
}

type Judged = Omit<HrefVerdict, 'call'>;

function judge(use: HrefUse, screens: readonly Screen[], hrefs: HrefMatcher, app: App): Judged {
  if (!use.href.startsWith('.')) return judgeFrom(use, hrefs, app);
  // A layout's relative href starts from whichever of its pages is shown.
  const pages = pagesOf(app).filter(({ path }) => path.some((one) => screens.includes(one)));
  const all = pages.map(({ screen: from }) => judgeFrom({ ...use, from }, hrefs, app));
  const lost = all.filter(matchesNothing);
  if (lost[0] && lost.length === all.length) return lost[0];
  const own = lost.find(({ from }) => from && screens.includes(from));
  if (own) return { ...own, guard: `the call is made on ${own.from?.name}` };
  return all.find(({ screen }) => screen) ?? { ...use, isUndecided: true };
}

function judgeFrom(use: HrefUse, hrefs: HrefMatcher, app: App): Judged {
  const screen = hrefs.match(use);
  if (!hasComputedPart(use.href) || (screen && !isCatchAll(screen))) return { ...use, screen };
  const mayMatch = spellingsOf(use.href, app).some((href) => {
    const other = hrefs.match({ ...use, href });
    return other !== undefined && other !== screen;
  });
  // A computed start may be a whole URL.
  return mayMatch || use.href.startsWith('<') ? { ...use, isUndecided: true } : { ...use, screen };
}

export function matchesNothing({ screen, isUndecided }: Judged): boolean {
  return !screen && !isUndecided;
}

export function isCatchAll(name: string): boolean {
  return name.includes('[...');
}

import { screensOf, type App, type Navigator } from '../../model/app.js';
import { isObject, recordOf, type JsonObject, type Params } from '../../model/json.js';
import { locationsNamed } from '../../model/screen-locations.js';
import { didYouMean } from '../../model/suggest.js';
import { linksOf } from '../../moves/links.js';
import type { Rule, RuleContext, RuleReport } from '../rule.js';
import { findLine, sourceOf } from '../source.js';
import { printTarget, type Target } from '../targets.js';

export const linkConfig: Rule = {
  id: 'link-config',
  description: 'The linking config names a screen that is not in that navigator.',
  severity: 'error',

  inspect(context) {
    const { linking, navigators, routes } = context.app;
    return linking?.config && !routes ? inspectLevel(linking.config, navigators, [], context) : [];
  },
};

/** An entry that is wrong is reported alone: those inside it share its cause. */
function inspectLevel(
  config: Params,
  navigators: readonly Navigator[],
  above: Target,
  context: RuleContext,
): RuleReport[] {
  if (navigators.some(({ incomplete }) => incomplete)) return [];
  const declared = navigators.flatMap(screensOf);
  const names = declared.map(({ name }) => name);
  const entries = Object.entries(recordOf(config.screens));
  const inEntries = entries.flatMap(([name, entry]) => {
    const screens = declared.filter((screen) => screen.name === name);
    if (screens.length === 0) return reportOn(name, name, above, names, context);
    if (!isObject(entry) || screens.some(({ unread }) => unread)) return [];
    const inside = screens.flatMap((screen) => screen.navigators);
    return inspectLevel(entry, inside, [...above, name], context);
  });
  const { initialRouteName: initial } = config;
  const isWrong = typeof initial === 'string' && navigators.length > 0 && !names.includes(initial);
  return [
    ...(isWrong ? reportOn('initialRouteName', initial, above, names, context) : []),
    ...inEntries,
  ];
}

function reportOn(
  key: string,
  name: string,
  above: Target,
  names: readonly string[],
  context: RuleContext,
): RuleReport[] {
  const { app, detachedScreens } = context;
  if (detachedScreens.includes(name)) return [];
  const host = above.at(-1);
  const subject = printTarget([...above, key]);
  const [elsewhere] = locationsNamed(name, app);
  const home = elsewhere?.path.slice(0, -1).map((screen) => screen.name);
  const lack = `${host ?? 'the root navigator'} has no screen named "${name}"`;
  const isEntry = key === name;
  const url = isEntry ? linksOf(withOnly([...above, name], app)).at(-1) : undefined;
  const move = `Move it to ${['config', ...(home ?? [])].join('.screens.')}.screens.`;
  const fallback = findLine(sourceOf(app.navigators[0] ?? {}), key, context, /^\s*linking:/);
  return [
    {
      source: context.linkSources.get(subject) ?? fallback,
      subject,
      message: isEntry
        ? `This link never opens ${name}: ${lack}.`
        : `This initialRouteName is ignored: ${lack}.`,
      fix: home && isEntry ? move : didYouMean(name, names),
      guard: hasOwnParser(app) ? "the app's own link handling uses this entry" : undefined,
      steps: url === undefined ? undefined : [{ verb: 'openUrl', url }],
    },
  ];
}

function hasOwnParser({ review = [] }: App): boolean {
  return review.some(({ reason }) => /own get(StateFromPath|ActionFromState)/.test(reason));
}

/** The app with no link but those of one entry. */
function withOnly(path: Target, app: App): App {
  const prune = (entry: unknown, [name, ...rest]: Target): unknown => {
    if (name === undefined || !isObject(entry) || !isObject(entry.screens)) return entry;
    return { ...entry, screens: { [name]: prune(entry.screens[name], rest) } };
  };
  const { prefixes = [], config } = app.linking ?? {};
  return { ...app, linking: { prefixes, config: prune(config, path) as JsonObject } };
}

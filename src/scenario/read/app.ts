import type { App, FuzzSettings, Linking, Navigator, Rule } from '../../model/app.js';
import { INVARIANT_IDS } from '../../model/expectation.js';
import { copyJson, withoutUndefined, type JsonObject } from '../../model/json.js';
import { distinctBy } from '../../model/lists.js';
import { isExpoApp, withRoutes } from '../../model/routes.js';
import type { WrittenApp } from '../definition.js';
import type { Context } from './context.js';
import { readExpectations } from './expectation.js';
import { extendNavigators, overlayButtons } from './extension.js';
import { readCondition, readFlagValues } from './flags.js';
import { readNavigators } from './navigator.js';
import { readUserModule } from './paths.js';
import { readRoutes, refuseOtherFamilysKeys } from './routes.js';
import { readAction, readButtons } from './step.js';
import { hasKey, itemsOf, originOf, valueOffset } from './written.js';

/**
 * `base` is the app that this one extends. Gives nothing if an error may have cost it screens or
 * flags, since every use of them would then be reported too.
 */
export function readApp(
  written: WrittenApp,
  base: App | undefined,
  outer: Context,
): App | undefined {
  const flags = { ...base?.flags, ...copyJson(written.flags) };
  const { hasUnknownKey, node } = originOf(written);
  const isRefused = (key: 'flags' | 'screens' | 'routes') =>
    hasKey(written, key) && written[key] === undefined;
  const isWhole =
    !hasUnknownKey &&
    !outer.source.isDamagedIn(node) &&
    !(['flags', 'screens', 'routes'] as const).some(isRefused);
  const isExpo = base ? isExpoApp(base) : hasKey(written, 'routes');
  const context = { ...outer, flags: isWhole ? flags : undefined, isExpo };
  refuseOtherFamilysKeys(written, context);
  const { routes, rootButtons = [] } = isExpo ? readRoutes(written, base?.routes, context) : {};
  let navigators: Navigator[] = [];
  if (!isExpo) {
    navigators = base
      ? extendNavigators(base.navigators, written, context)
      : readNavigators(written, context);
  }
  if (navigators.length === 0 && !isExpo && !hasUnknownKey && !hasKey(written, 'either')) {
    const suggestion = 'Add "type: stack" and "screens", or "extends" with the path of an app.';
    context.source.report(node.offset, 'The app has no navigator.', suggestion);
  }
  const review = itemsOf(written, 'review').map(([item]) =>
    withoutUndefined({
      ...copyJson(item),
      screens: item.screens === undefined ? undefined : [item.screens].flat(),
    }),
  );
  const app = withoutUndefined({
    navigators,
    flags,
    oneWayFlags: written.oneWayFlags
      ? readFlagValues(written.oneWayFlags, context)
      : base?.oneWayFlags,
    rules: distinctBy([...(base?.rules ?? []), ...readRules(written, context)], ({ name }) => name),
    buttons: overlayButtons(base?.buttons ?? [], [
      ...rootButtons,
      ...readButtons(written.buttons, context),
    ]),
    linking: readLinking(written) ?? base?.linking,
    debounce: written.debounce ?? base?.debounce,
    navigationInChildEnabled: written.navigationInChildEnabled ?? base?.navigationInChildEnabled,
    reducer: readUserModule(written, 'reducer', context) ?? base?.reducer,
    fuzz: readFuzzSettings(written, base?.fuzz, context),
    reactNavigation: written.reactNavigation ?? base?.reactNavigation,
    expoRouter: written.expoRouter ?? base?.expoRouter,
    scheme: written.scheme ?? base?.scheme,
    review: hasKey(written, 'review') ? review : base?.review,
  });
  if (routes) return isWhole ? withRoutes(app, routes) : undefined;
  return isWhole && navigators.length > 0 ? app : undefined;
}

function readRules(written: WrittenApp, context: Context): Rule[] {
  const { source } = context;
  const taken = new Set<string>(INVARIANT_IDS);
  return itemsOf(written, 'rules').map(([rule, offset]) => {
    const { name } = rule;
    if (taken.has(name)) {
      const message = `There is already a rule or an invariant named "${name}".`;
      source.report(valueOffset(rule, 'name'), message, 'Give each rule a name of its own.');
    }
    taken.add(name);
    const expect = readExpectations(rule, context);
    if (expect.some(({ violates }) => violates)) {
      const suggestion = 'Use it in a step, or list the invariant under "fuzz.ignore".';
      source.report(valueOffset(rule, 'expect'), 'A rule cannot use "violates".', suggestion);
    }
    const when = readCondition(rule, 'when', context);
    return withoutUndefined({ name, when, expect, at: source.positionAt(offset) });
  });
}

function readLinking({ linking }: WrittenApp): Linking | undefined {
  if (!linking) return undefined;
  const prefixes = itemsOf(linking, 'prefixes').map(([prefix]) => prefix);
  return withoutUndefined({ prefixes, config: copyJson(linking.config) as JsonObject | undefined });
}

function readFuzzSettings(
  { fuzz }: WrittenApp,
  base: FuzzSettings | undefined,
  context: Context,
): FuzzSettings | undefined {
  if (!fuzz) return base;
  const actions = itemsOf(fuzz, 'actions').flatMap(([node]) => readAction(node, context) ?? []);
  const ignore = itemsOf(fuzz, 'ignore').map(([name, offset]) => {
    context.names.use('invariant or rule', name, context.source, offset);
    return name;
  });
  return {
    actions: [...(base?.actions ?? []), ...actions],
    ignore: [...new Set([...(base?.ignore ?? []), ...ignore])],
  };
}

import type { ButtonStep } from '../../model/app.js';
import type { Condition, FlagValue } from '../../model/condition.js';
import { objectUnlessEmpty, type Json, type JsonObject } from '../../model/json.js';
import { unlessEmpty } from '../../model/lists.js';
import type { Layout, RouteFile } from '../../model/routes.js';
import { actionsOf, type Actions } from '../build/actions.js';
import { copyOfTaken, type TakenLabels } from '../build/buttons.js';
import type { GuardReader } from '../build/guards.js';
import { navigatorSettings } from '../build/options.js';
import { callOf, mergePaths, type Path } from '../build/paths.js';
import { all, isImpossible, unlessAlways } from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import { fieldsAsJson, textIn } from '../trace/json-values.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import type { ExpoTracer } from './expo-tracer.js';
import type { TracedLayout, TracedRoute } from './trace-routes.js';

export interface RouteContext {
  readonly tracer: ExpoTracer;
  readonly guards: GuardReader;
  readonly paths: ReadonlyMap<ScreenTrace, readonly Path[]>;
  /** A removal guard that cannot be decided adds one. */
  readonly flags: Record<string, FlagValue>;
}

/** The routes must come with each layout before the files in it. */
export function buildRoutes(routes: readonly TracedRoute[], context: RouteContext): RouteFile[] {
  const { guards, paths, flags } = context;
  const labels = new Map<ScreenTrace | undefined, TakenLabels>();
  const built = routes.map((route) => {
    const { file, trace } = route;
    const taken = copyOfTaken(labels.get(trace.parent));
    labels.set(trace, taken);
    const own = [trace, trace.inside?.shared].flatMap((each) => (each && paths.get(each)) ?? []);
    // Other code at the root is the app's own buttons, since it waits for things that are not read.
    const redirects = redirectSources(route, context.tracer);
    const isRedirect = ({ calls }: Path) =>
      calls.every((call) => redirects.has(sourceOf(callOf(call).site)));
    const acting = own.map((path) =>
      !trace.parent && isRedirect(path) ? { ...path, canRunItself: true } : path,
    );
    return {
      ...route,
      ...actionsOf(mergePaths(acting, guards), { guards, flags, taken, screen: file }),
    };
  });
  return built.map((route) => {
    const { file, trace, module, layout, isUnread, buttons, effects, preventRemove } = route;
    // The `listeners` prop is the layout's, and its calls are made for the screen.
    const screens = layout?.declared.read().map((screen) => ({
      ...screen,
      listeners: built.find(
        (child) => child.trace.parent === trace && child.declaration?.name === screen.name,
      )?.listeners,
    }));
    return {
      file,
      buttons,
      preventRemove,
      ...withRedirects(effects, redirectSources(route, context.tracer)),
      layout: layout && { ...layoutOf(route, layout, context), screens: screens ?? [] },
      unread: isUnread || undefined,
      source: module && `${module.name}:1`,
    };
  });
}

/** The Redirects that are rendered in place of the file's content. One beside a navigator is only an effect. */
function redirectSources({ trace }: TracedRoute, tracer: ExpoTracer): Set<string> {
  const layouts = tracer.layoutsIn(trace);
  const replacing = tracer
    .redirectsIn(trace)
    .filter(({ when }) => layouts.every((shown) => isImpossible([...when, ...shown.when])));
  return new Set(replacing.map(({ element }) => sourceOf(element)));
}

function withRedirects(found: Actions['effects'] = [], sources: ReadonlySet<string>) {
  const isRedirect = ({ verb, source = '' }: ButtonStep) =>
    verb === 'replace' && sources.has(source);
  const stepsOf = (effect: (typeof found)[number]) =>
    'steps' in effect && effect.steps.every(isRedirect) ? effect.steps : [];
  const redirects = found.flatMap(stepsOf).map(({ alias, ...step }) => step);
  const effects = found.filter((effect) => stepsOf(effect).length === 0);
  return { redirects: unlessEmpty(redirects), effects: unlessEmpty(effects) };
}

function layoutOf(
  route: TracedRoute,
  { type, navigator }: TracedLayout,
  context: RouteContext,
): Omit<Layout, 'screens'> {
  const { backBehavior, defaultStatus, screenOptions } = navigatorSettings(navigator);
  return {
    type,
    if: shownWhile(route, context),
    settings: settingsOf(route),
    initialRouteName: textIn(navigator.config, 'initialRouteName'),
    ...(type !== 'stack' && type !== 'slot' && { backBehavior, defaultStatus }),
    screenOptions,
  };
}

/** Such as `not loading`. What its Redirects test is left to them. */
function shownWhile(
  { trace }: TracedRoute,
  { tracer, guards }: RouteContext,
): Condition | undefined {
  const [only, ...others] = tracer.layoutsIn(trace);
  if (!only || others.length > 0) return undefined;
  const redirects = tracer.redirectsIn(trace).map(({ when }) => guards.resolve(when, trace));
  const parts = guards
    .resolve(only.when, trace)
    .filter((part) => guards.readsOnlyFlags(part))
    .filter((part) => !redirects.some((when) => isImpossible([...when, part])));
  return unlessAlways(all(parts));
}

/** The anchors in `unstable_settings`, for the layout and for each group. */
function settingsOf({ module }: TracedRoute): JsonObject | undefined {
  const given = module?.exported('unstable_settings')?.get();
  return given?.kind === 'object' ? anchorsIn(fieldsAsJson(given)) : undefined;
}

function anchorsIn(settings: JsonObject): JsonObject | undefined {
  const keep = (key: string, value: Json) => {
    if (value && typeof value === 'object') return anchorsIn(value as JsonObject);
    const isKnown = typeof value === 'string' && !value.startsWith('<');
    return isKnown && /^(anchor|initialRouteName)$/.test(key) ? value : undefined;
  };
  return objectUnlessEmpty(Object.entries(settings).map(([key, value]) => [key, keep(key, value)]));
}

// Imports an Expo Router app. Its routes come from the files of the app folder, and the importer's
// own evaluator and tracer read each file's layout, redirects and calls. No href is matched here.
import { relative } from 'node:path';
import {
  allScreens,
  withScreens,
  type App,
  type Navigator,
  type ReviewItem,
} from '../../model/app.js';
import { unlessEmpty } from '../../model/lists.js';
import { InputError } from '../../model/problem.js';
import { isLayoutFile, ROOT_LAYOUT, withRoutes, type RouteFile } from '../../model/routes.js';
import { leftOutUnder, screenNamesIn, type BuiltApp } from '../build/app.js';
import { ScreenCalls, type CallBuilder } from '../build/calls.js';
import { GuardReader } from '../build/guards.js';
import { Review } from '../build/review.js';
import { listSourceCalls } from '../build/source-calls.js';
import { StepBuilder } from '../build/steps.js';
import type { Program } from '../evaluate/program.js';
import { traceRest } from '../trace/trace-app.js';
import { buildRoutes } from './build-routes.js';
import { readRouterConfig, type RouterConfig } from './config.js';
import { ExpoTracer } from './expo-tracer.js';
import { chooseRouteFlags } from './flags.js';
import { findRouteFiles } from './route-files.js';
import { outlineOf, traceRoutes } from './trace-routes.js';
import { expoRouterVersion } from './version.js';

export { EXPO_ROUTER_EXPORTS } from './exports.js';

/** Any link can open a page with any params, so a test of one is never decided. */
const ANY_PARAMS = { namesOf: () => undefined, valuesOf: () => undefined };
const PLAIN_NAVIGATOR =
  'This is a plain React Navigation navigator inside a route. Its screens are left out, and only the hrefs of their calls are checked.';

export interface BuiltExpoApp extends BuiltApp {
  /** It is on an Expo SDK before the oldest that navsim runs, and was taken for that one. */
  readonly hasOlderSdk?: boolean;
}

/** `given` is the app's folder as the user named it. */
export function importExpoApp(program: Program, given: string): BuiltExpoApp {
  const { project } = program;
  const config = readRouterConfig(program);
  const files = findRouteFiles(config.folder, project.platform, config.usesPlatformFiles);
  const [readable] = program.loadAll([...files.values()]);
  if (!readable || [...files.keys()].every(isLayoutFile))
    throw noRoutesError(program, config.folder, given);

  const tracer = new ExpoTracer();
  const traced = traceRoutes(files, tracer, program, readable.code);
  const root = traced[0].trace;
  const plain = leftOutUnder(root);
  const found = traceRest(program, tracer, root, plain);
  // The router loads each route file, though nothing imports it.
  const imported = new Set([...found.imported, ...traced.flatMap(({ module }) => module ?? [])]);
  const appTrace = { ...found, imported };
  const review = new Review();
  for (const { reason, code } of root.descendants().flatMap(({ notes }) => notes))
    review.add(reason, code);
  for (const navigator of plain.flatMap(({ navigators }) => navigators))
    review.addNavigator(PLAIN_NAVIGATOR, navigator);
  const detachedScreens = screenNamesIn(plain);

  const flagless = new GuardReader({}, [], ANY_PARAMS);
  const { flags, conditions } = chooseRouteFlags(traced, tracer, flagless);
  const guards = new GuardReader(flags, conditions, ANY_PARAMS);
  const builder = callBuilder(outlineOf([...files.keys()]), detachedScreens);
  const { paths, visits } = new ScreenCalls(appTrace, builder, guards, review);
  const allFlags = { ...flags };
  const [outermost, ...routes] = buildRoutes(traced, { tracer, guards, paths, flags: allFlags });
  const calls = listSourceCalls(visits, appTrace, review);
  const { version, note, isOlder } = expoRouterVersion(project.root);
  const ofApp = [
    ...(note ? [{ reason: note, source: 'package.json:1' }] : []),
    ...appTrace.caveats,
  ];
  const items: ReviewItem[] = [...ofApp, ...program.unreadable, ...review.items()];
  const app = {
    expoRouter: version,
    scheme: config.scheme,
    flags: allFlags,
    buttons: outermost?.buttons ?? [],
    rules: [],
    review: unlessEmpty(items),
  };
  const own = outermost && files.has(ROOT_LAYOUT) ? [{ ...outermost, buttons: [] }] : [];
  const built = withRoutes(app, [...own, ...routes, ...configRedirects(config, files)]);
  return {
    app: isOlder ? withoutUnknownInitialRoutes(built) : built,
    hasOlderSdk: isOlder,
    calls,
    guards: guards.quoted,
    detachedScreens,
    linkSources: new Map(),
    caveats: [...ofApp, ...items.filter(({ reason }) => reason === PLAIN_NAVIGATOR)],
  };
}

/** Before SDK 52 such a prop was ignored. Since then the navigator throws. */
function withoutUnknownInitialRoutes(app: App): App {
  const names = new Set(allScreens(app).map(({ localName }) => localName));
  const routes = (app.routes ?? []).map((route) =>
    route.layout && !names.has(route.layout.initialRouteName)
      ? { ...route, layout: { ...route.layout, initialRouteName: undefined } }
      : route,
  );
  return withRoutes(app, routes);
}

/** A call of `router` is the same from anywhere. One of `navigation` names a screen as its layout does. */
function callBuilder(outline: readonly Navigator[], leftOut: readonly string[]): CallBuilder {
  const withLocalNames = (navigators: readonly Navigator[]): Navigator[] =>
    navigators.map((navigator) =>
      withScreens(navigator, (screen) => ({
        ...screen,
        name: screen.localName ?? screen.name,
        navigators: withLocalNames(screen.navigators),
      })),
    );
  const steps = new StepBuilder(withLocalNames(outline), false);
  return {
    build(found, trace) {
      const { call, reason, navigation } = found;
      if (navigation.methods) return { action: call, reason };
      const isLeftOut = call && 'name' in call && leftOut.includes(call.name ?? '');
      return isLeftOut
        ? { reason: 'Its target is in a navigator that is left out.' }
        : steps.build(found, trace);
    },
  };
}

/** The router makes a route of each entry in its `redirects` setting. */
function configRedirects(
  { redirects }: RouterConfig,
  files: ReadonlyMap<string, string>,
): RouteFile[] {
  const byFile = new Map(
    redirects.map((redirect) => [redirect.from.replace(/^\.?\/|\/$/g, '') || 'index', redirect]),
  );
  return [...byFile].flatMap(([file, { to, source }]) =>
    files.has(file)
      ? []
      : { file, buttons: [], source, redirects: [{ verb: 'replace' as const, href: to, source }] },
  );
}

function noRoutesError({ project, unreadable }: Program, folder: string, given: string) {
  return new InputError([
    ...unreadable.slice(0, 5).map(({ source, reason }) => ({ message: `${source}: ${reason}` })),
    {
      message: `${given} uses Expo Router, but no page could be read in its folder ${relative(project.folder, folder) || '.'}.`,
      suggestion:
        'Routes are looked for in src/app, in app, or in the "root" that the expo-router plugin names in app.json or app.config.js.',
    },
  ]);
}

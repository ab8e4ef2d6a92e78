/* The router of a navigator, and the options that core hands to it. */
import type { Navigator } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { copyJson, getOwn, withFields, type Params } from '../../model/json.js';
import { routerPropsOf, type AppSetup } from '../modern/app-setup.js';
import type { ScreenConfig, NavigatorConfig } from '../modern/navigator-config.js';
import type { Router, RouterOptions } from '../modern/types.js';
import type { Simulation } from './simulation.js';
import { startsFromParams } from './traits.js';

interface Declaration {
  readonly options: RouterOptions;
  /** The screens whose `initialParams` need a new object each time, since its identity counts. */
  readonly copied: readonly ScreenConfig[];
}

const stockRouters = new WeakMap<AppSetup, Map<Navigator, Map<unknown, Router>>>();
const declarations = new WeakMap<NavigatorConfig, Declaration>();

/** The screen that nested params ask a navigator to start on. */
function initialScreenOf(params: Params | undefined): string | undefined {
  if (!params || params.state != null || params.initial === false) return undefined;
  return typeof params.screen === 'string' ? params.screen : undefined;
}

export function createRouter(
  sim: Simulation,
  config: NavigatorConfig,
  params: Params | undefined,
): Router {
  const { setup } = sim.context;
  const { definition, byName } = config;
  const { initialRouteName } = definition;
  if (sim.traits.checksInitialRoute && initialRouteName && !byName.has(initialRouteName)) {
    throw new Error(`The initialRouteName ${initialRouteName} is not among the screens.`);
  }
  const override = startsFromParams(sim.traits) ? undefined : initialScreenOf(params);
  const create = () =>
    sim.context.routerFactoryOf(definition)({
      ...routerPropsOf(setup, definition),
      ...(override !== undefined && { initialRouteName: override }),
    });
  // A custom router may keep something in its closure, so each mount gets its own.
  if (definition.router) return create();
  const ofApp = cached(stockRouters, setup, () => new Map());
  const ofNavigator = cached(ofApp, definition, () => new Map());
  return cached(ofNavigator, override, create);
}

/** The options as a render of the app's own component declares them. */
export function declareOptions(config: NavigatorConfig): RouterOptions {
  const { options, copied } = cached(declarations, config, () => declare(config));
  if (copied.length === 0) return options;
  const routeParamList = { ...options.routeParamList };
  for (const { screen } of copied) routeParamList[screen.name] = copyJson(screen.initialParams);
  return withFields(options, { routeParamList });
}

/** The options for a navigator's first state, with the nested params mixed in. */
export function initialOptions(config: NavigatorConfig, declared: RouterOptions, params?: Params) {
  const { copied } = cached(declarations, config, () => declare(config));
  const name = initialScreenOf(params);
  const nested = name !== undefined && config.byName.has(name) ? params?.params : undefined;
  if (copied.length === 0 && nested === undefined) return declared;
  const routeParamList = { ...declared.routeParamList };
  for (const { screen } of copied) routeParamList[screen.name] = { ...routeParamList[screen.name] };
  if (name !== undefined && nested !== undefined) {
    routeParamList[name] = { ...getOwn(routeParamList, name), ...nested };
  }
  return withFields(declared, { routeParamList });
}

function declare({ definition, routeNames, screens, byName }: NavigatorConfig): Declaration {
  if (routeNames.length === 0) throw new Error('A navigator has no screens.');
  // Core looks for duplicates with `in`, so it takes a name such as `constructor` for one.
  if (byName.size < routeNames.length || routeNames.some((name) => name in {})) {
    throw new Error('A navigator has two screens of the same name.');
  }
  const isCustom = definition.router !== undefined;
  const withParams = screens.filter(({ screen }) => screen.initialParams);
  // Stock routers only look names up, and a short list is quick to copy.
  const listed = isCustom ? screens : withParams;
  return {
    options: {
      routeNames: [...routeNames],
      routeParamList: Object.fromEntries(
        listed.map(({ screen }) => [screen.name, screen.initialParams]),
      ),
      routeGetIdList: Object.fromEntries(screens.map(({ screen, getId }) => [screen.name, getId])),
    },
    copied: withParams.filter(({ screen }) => isCustom || screen.navigators.length > 0),
  };
}

import { allNavigators, type App, type Navigator, type NavigatorType } from '../../model/app.js';
import type { Params } from '../../model/json.js';
import { InputError } from '../../model/problem.js';
import { whyUnsupported } from '../../model/support.js';
import { TIME_GLOBALS } from '../clock.js';
import { loadUserFunction } from '../user-module.js';
import type { Library } from './library.js';
import { linkingConfigOf } from './linking-config.js';
import { viewTraits, type ViewTraits } from './traits.js';
import type { Core, RouterFactory } from './types.js';

/** An app bound to a library: all that its sessions share. */
export interface Blueprint {
  readonly app: App;
  readonly core: Core;
  readonly traits: ViewTraits;
  readonly linkingConfig: Params | undefined;
  readonly customRouters: ReadonlyMap<Navigator, RouterFactory>;
}

export async function loadBlueprint(
  app: App,
  { core }: Library,
  major: number,
): Promise<Blueprint> {
  const lacking = whyUnsupported({ app }, major);
  if (lacking) {
    throw new InputError({
      message: `This app cannot run on ${major}: ${lacking}.`,
      suggestion: 'Choose another engine.',
    });
  }
  const customRouters = new Map<Navigator, RouterFactory>();
  for (const navigator of allNavigators(app)) {
    if (!navigator.router) continue;
    const factory = await loadUserFunction(navigator.router, core, TIME_GLOBALS);
    customRouters.set(navigator, factory as RouterFactory);
  }
  const traits = viewTraits(major);
  return { app, core, traits, linkingConfig: linkingConfigOf(app), customRouters };
}

export function stockRouter(core: Core, type: NavigatorType): RouterFactory {
  if (type === 'stack') return core.StackRouter;
  return type === 'drawer' ? core.DrawerRouter : core.TabRouter;
}

export function routerFactoryOf(blueprint: Blueprint, navigator: Navigator): RouterFactory {
  return blueprint.customRouters.get(navigator) ?? stockRouter(blueprint.core, navigator.type);
}

/** The props that the view package hands on to the router. */
export function routerPropsOf({ traits }: Blueprint, navigator: Navigator): Params {
  const { id, initialRouteName, backBehavior, defaultStatus } = navigator;
  const drawer = traits.drawerDefaultStatus
    ? { defaultStatus }
    : { openByDefault: defaultStatus && defaultStatus === 'open' };
  const props = Object.entries({ id, initialRouteName, backBehavior, ...drawer });
  return Object.fromEntries(props.filter(([, value]) => value !== undefined));
}

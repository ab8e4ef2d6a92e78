import { allNavigators, type App, type Navigator, type NavigatorType } from '../../model/app.js';
import { hasEffects } from '../../model/effects.js';
import type { Params } from '../../model/json.js';
import type { EngineInfo } from '../../model/session.js';
import { refuseUnsupported } from '../../model/support.js';
import { refuseReservedNames } from '../reserved-names.js';
import { prepareUserFunction, type UserFunction } from '../user-module.js';
import type { Library } from './library.js';
import { linkingConfigOf } from './linking-config.js';
import { viewTraits, type ViewTraits } from './traits.js';
import type { Core, RouterFactory } from './types.js';

/** An app bound to a library: all that its sessions share. */
export interface AppSetup {
  readonly app: App;
  readonly engine: EngineInfo;
  readonly core: Core;
  readonly traits: ViewTraits;
  /** Seen in the first releases of 5. */
  readonly defersDispatch: boolean;
  readonly hasEffects: boolean;
  /** Pausing shows only in effects, so it is not modelled for an app that has none. */
  readonly pausesScreens: boolean;
  readonly linkingConfig: Params | undefined;
  /** By path. Each call runs the module afresh. */
  readonly customRouters: ReadonlyMap<string, () => UserFunction>;
}

export async function setUpApp(app: App, { core }: Library, engine: EngineInfo): Promise<AppSetup> {
  const { major, release } = engine;
  refuseUnsupported(app, engine);
  refuseReservedNames(app, major);
  const customRouters = new Map<string, () => UserFunction>();
  for (const { router } of allNavigators(app)) {
    if (!router || customRouters.has(router.path)) continue;
    customRouters.set(router.path, await prepareUserFunction(router, core));
  }
  const linkingConfig = linkingConfigOf(app, release);
  const defersDispatch = /^5\.[01]\./.test(release);
  const traits = viewTraits(engine);
  const effects = {
    hasEffects: hasEffects(app),
    pausesScreens: traits.inactiveBehavior && hasEffects(app),
  };
  return { app, engine, core, traits, defersDispatch, ...effects, linkingConfig, customRouters };
}

export function stockRouter(core: Core, type: NavigatorType): RouterFactory {
  if (type === 'stack') return core.StackRouter;
  return type === 'drawer' ? core.DrawerRouter : core.TabRouter;
}

/** The props that the view package hands on to the router. */
export function routerPropsOf({ traits }: AppSetup, navigator: Navigator): Params {
  const { id, initialRouteName, backBehavior, defaultStatus } = navigator;
  const drawer = traits.drawerDefaultStatus
    ? { defaultStatus }
    : { openByDefault: defaultStatus && defaultStatus === 'open' };
  const props = Object.entries({ id, initialRouteName, backBehavior, ...drawer });
  return Object.fromEntries(props.filter(([, value]) => value !== undefined));
}

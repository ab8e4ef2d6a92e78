import { allNavigators, type App, type Navigator, type NavigatorType } from '../../model/app.js';
import { hasEffects } from '../../model/effects.js';
import { withoutUndefined, type Params } from '../../model/json.js';
import type { EngineInfo } from '../../model/session.js';
import { refuseUnsupported } from '../../model/support.js';
import { refuseReservedNames } from '../reserved-names.js';
import { prepareUserFunction, type UserFunction } from '../user-module.js';
import type { Library } from './library.js';
import { linkingConfigOf } from './linking-config.js';
import { viewTraits, type ViewTraits } from './traits.js';
import type { ActionCreators, Core, RouterFactory } from './types.js';

/** An app bound to a library: all that its sessions share. */
export interface AppSetup {
  readonly app: App;
  readonly engine: EngineInfo;
  readonly core: Core;
  /** Quicker to look up than the module's getters. */
  readonly commonActions: ReadonlyMap<string, ActionCreators[string]>;
  readonly traits: ViewTraits;
  /** Seen in the first releases of 5. */
  readonly defersDispatch: boolean;
  readonly hasEffects: boolean;
  /** With no effect and no custom router, nothing can tell whether a screen rendered again. */
  readonly isPassive: boolean;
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
  const traits = viewTraits(engine);
  return {
    app,
    engine,
    core,
    commonActions: new Map(Object.entries(core.CommonActions)),
    traits,
    defersDispatch: /^5\.[01]\./.test(release),
    hasEffects: hasEffects(app),
    isPassive: !hasEffects(app) && customRouters.size === 0,
    pausesScreens: traits.inactiveBehavior && hasEffects(app),
    linkingConfig: linkingConfigOf(app, release),
    customRouters,
  };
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
  return withoutUndefined({ id, initialRouteName, backBehavior, ...drawer });
}

import {
  allNavigators,
  type App,
  type Navigator,
  type NavigatorType,
  type Screen,
  type UserModule,
} from '../model/app.js';
import type { Engine, EngineInfo } from '../model/session.js';
import { loadCatalogue, type Behaviour } from './catalogue.js';
import { checkContract, type ContractResult } from './contract/index.js';
import { observe, type Observation } from './observe.js';

export interface CustomRouter {
  readonly module: UserModule;
  readonly type: NavigatorType;
}

export interface BehaviourResult {
  readonly behaviour: Behaviour;
  readonly kept: boolean;
  readonly stock: Observation;
  readonly custom: Observation;
}

export interface RouterResult {
  readonly engine: EngineInfo;
  /** Why nothing was checked on this engine. */
  readonly skipped?: string;
  readonly contract: readonly ContractResult[];
  readonly behaviours: readonly BehaviourResult[];
}

/** Holds a router to the contract, and to what the stock router of its type does on the engine. */
export async function checkRouter(router: CustomRouter, engine: Engine): Promise<RouterResult> {
  if (!hasStockRouter(router.type, engine.info)) {
    const skipped = `React Navigation ${engine.info.id} has no ${router.type} router`;
    return { engine: engine.info, skipped, contract: [], behaviours: [] };
  }
  const behaviours: BehaviourResult[] = [];
  for (const behaviour of loadCatalogue()) {
    const navigators = behaviour.scenarios.flatMap(({ app }) => allNavigators(app));
    if (!navigators.some(({ type }) => type === router.type)) continue;
    const stock = await observe(behaviour, engine);
    if (stock.verdict === 'absent') continue;
    const custom = await observe(behaviour, engine, (app) => withRouter(app, router));
    behaviours.push({ behaviour, stock, custom, kept: sameResult(stock, custom) });
  }
  const contract = await checkContract(engine.info, router.type, router.module);
  return { engine: engine.info, contract, behaviours };
}

/** The drawer of 1 is made of tab routers. */
function hasStockRouter(type: NavigatorType, { major }: EngineInfo): boolean {
  return type === 'drawer' ? major > 1 : type !== 'switch' || major <= 4;
}

/** Where the stock router departs from a statement, the standard is to depart in the same way. */
function sameResult(stock: Observation, custom: Observation): boolean {
  return (
    stock.verdict === custom.verdict &&
    stock.note === custom.note &&
    stock.trace?.frames.length === custom.trace?.frames.length
  );
}

function withRouter<Owner extends App | Screen>(owner: Owner, router: CustomRouter): Owner {
  const inScreens = (screens: readonly Screen[]) =>
    screens.map((screen) => withRouter(screen, router));
  const inNavigator = (navigator: Navigator): Navigator => ({
    ...navigator,
    ...(navigator.type === router.type && { router: router.module }),
    screens: inScreens(navigator.screens),
    groups: navigator.groups.map((group) => ({ ...group, screens: inScreens(group.screens) })),
  });
  return { ...owner, navigators: owner.navigators.map(inNavigator) };
}

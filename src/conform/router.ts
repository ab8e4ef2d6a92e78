import { HANG, withTimeout } from '../engines/time-limit.js';
import { allNavigators, type NavigatorType, type UserModule } from '../model/app.js';
import { supports } from '../model/capabilities.js';
import type { Engine, EngineInfo } from '../model/session.js';
import { withRouter } from '../search/router-test-app.js';
import { loadCatalogue, type Behaviour } from './catalogue.js';
import { prepareContract, type ContractResult } from './contract/index.js';
import { prepare, type Observation } from './observe.js';

const KNOWN_HANG_MS = 50;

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

/** Resolves to the work of holding a router to the contract and to the engine's stock router. */
export async function prepareRouterCheck(
  router: CustomRouter,
  engine: Engine,
): Promise<() => RouterResult> {
  if (!hasStockRouter(router.type, engine.info)) {
    const skipped = `React Navigation ${engine.info.id} has no ${router.type} router`;
    return () => ({ engine: engine.info, skipped, contract: [], behaviours: [] });
  }
  const checkContract = await prepareContract(engine.info, router.type, router.module);
  const comparisons = await Promise.all(
    loadCatalogue()
      .filter((behaviour) => involves(behaviour, router.type))
      .map((behaviour) => prepareComparison(behaviour, router, engine)),
  );
  return () => {
    const contract = checkContract();
    const isRouter = contract.filter(({ status }) => status !== 'skipped').length > 1;
    const compareAll = () => (isRouter ? comparisons.flatMap((compare) => compare() ?? []) : []);
    const hangs = contract.some(({ counterExample }) => counterExample?.problem === HANG);
    const behaviours = hangs ? withTimeout(KNOWN_HANG_MS, compareAll) : compareAll();
    return { engine: engine.info, contract, behaviours };
  };
}

async function prepareComparison(behaviour: Behaviour, router: CustomRouter, engine: Engine) {
  const runStock = await prepare(behaviour, engine);
  const runCustom = await prepare(behaviour, engine, (app) =>
    withRouter(app, router.type, router.module),
  );
  return (): BehaviourResult | undefined => {
    const stock = runStock();
    if (stock.verdict === 'absent') return undefined;
    const custom = runCustom();
    return { behaviour, stock, custom, kept: sameResult(stock, custom) };
  };
}

function involves({ scenarios }: Behaviour, type: NavigatorType): boolean {
  return scenarios.some(({ app }) => allNavigators(app).some((one) => one.type === type));
}

/** The drawer of 1 is made of tab routers. */
function hasStockRouter(type: NavigatorType, engine: EngineInfo): boolean {
  if (type === 'drawer') return supports(engine, 'drawerRouter');
  return type !== 'switch' || supports(engine, 'switchNavigator');
}

/** Where the stock router departs from a statement, the standard is to depart in the same way. */
function sameResult(stock: Observation, custom: Observation): boolean {
  return (
    stock.verdict === custom.verdict &&
    stock.note === custom.note &&
    stock.trace?.frames.length === custom.trace?.frames.length
  );
}
